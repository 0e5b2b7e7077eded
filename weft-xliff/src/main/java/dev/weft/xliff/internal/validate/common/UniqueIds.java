package dev.weft.xliff.internal.validate.common;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;

import dev.weft.xliff.internal.model.IdIndex;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scopes within which the ids of core elements are unique. */
public final class UniqueIds {
    public static final Rule FILE =
            error("duplicate-file-id", "2.2 §3.3.1.21", "Each `<file>` of a document has its own id.");
    public static final Rule GROUP =
            error("duplicate-group-id", "2.2 §3.3.1.21; 1.2 `<group>`", "Each `<group>` of a file has its own id.");
    public static final Rule UNIT = error(
            "duplicate-unit-id",
            "2.2 §3.3.1.21; 1.2 `id`",
            "Each unit of a file has its own id, in whichever group it stands.");

    public static final Rule CONTENT = error(
            "duplicate-id",
            "2.2 §3.3.1.21",
            "Segments, ignorables, codes and annotations have ids that are unique in their unit. Only the counterpart in a target repeats one. Between the cases of a `pgs:switch`, a repeated code id is a warning.");
    public static final Rule DATA =
            error("duplicate-data-id", "2.2 §3.3.1.21", "Each `<data>` of a unit or match has its own id.");
    public static final Rule NOTE =
            error("duplicate-note-id", "2.2 §3.3.1.21", "Each `<note>` of a file, group or unit has its own id.");

    public static final List<Rule> RULES = List.of(FILE, GROUP, UNIT, CONTENT, DATA, NOTE);

    private UniqueIds() {}

    /** Adds an element's id or name to its scope, and reports it if it is there already. */
    public static void claim(
            Findings findings, Rule rule, IdIndex scope, XmlElement element, String attribute, @Nullable String value) {
        int first = value == null ? -1 : scope.add(value, element.position().line());
        if (value != null && first >= 0) {
            findings.add(
                    rule,
                    element,
                    attribute,
                    "the " + attribute + " " + quote(value) + " is used already"
                            + (first > 0 ? " on line " + first : "") + "; give this <" + element.qualifiedName()
                            + "> its own");
        }
    }
}
