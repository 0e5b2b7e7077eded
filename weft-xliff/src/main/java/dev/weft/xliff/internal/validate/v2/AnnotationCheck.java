package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each type of annotation asks of its {@code <mrk>} or {@code <sm>}. */
final class AnnotationCheck {
    static final Rule COMMENT = error(
            "invalid-comment",
            "2.2 §3.7.3.1.3",
            "A comment annotation has either a `value`, or a `ref` to a `<note>` of its own unit.");
    static final Rule EMPTY = warning(
            "annotation-without-purpose",
            "2.2 §3.7.3.1.1",
            "A generic annotation is a translate annotation, and has `translate`. One of the type `its:generic` has an attribute of ITS.");
    static final Rule MATCH =
            error("invalid-match-annotation", "2.2 §4.1.5", "An annotation of the type `mtc:match` has no `ref`.");

    static final List<Rule> RULES = List.of(COMMENT, EMPTY, MATCH);

    private AnnotationCheck() {}

    static void check(Context context, Scope unit, CheckedContent content, XmlElement marker) {
        String type = requireNonNullElse(Trees.token(marker, "type"), "generic");
        String ref = Trees.token(marker, "ref");
        if (type.equals("comment")) {
            checkComment(context, unit, content, marker, ref);
        } else if (type.equals("mtc:match") && ref != null) {
            context.findings.add(MATCH, marker, "ref", tag(marker) + " marks what a match refers to; remove its ref");
        } else if (ref != null) {
            context.references.follow(unit, marker, content.isMatch());
        } else if ((type.equals("generic") || type.equals("its:generic")) && saysNothing(marker)) {
            context.findings.add(
                    EMPTY,
                    marker,
                    tag(marker) + " says nothing; give it "
                            + (type.equals("generic") ? "translate or a type" : "an attribute of ITS"));
        }
    }

    private static boolean saysNothing(XmlElement marker) {
        return marker.attributes()
                .filter(each ->
                        !each.localName().equals("id") && !each.localName().equals("type"))
                .isEmpty();
    }

    private static void checkComment(
            Context context, Scope unit, CheckedContent content, XmlElement marker, @Nullable String ref) {
        if ((ref == null) == (marker.attribute("value") == null)) {
            context.findings.add(
                    COMMENT,
                    marker,
                    "the comment " + tag(marker) + " needs either a value or a ref"
                            + (ref == null ? "; add one" : "; remove one"));
        } else if (ref != null) {
            FragmentId note = context.references.parse(marker);
            if (!content.isMatch()
                    && !(note != null && note.prefix().equals("n") && References.selectsWithin(note, unit))) {
                context.findings.add(
                        COMMENT,
                        marker,
                        "ref",
                        "the comment's ref=" + quote(ref)
                                + " is not a <note> of this unit; write \"#n=\" and the id of one");
            }
        }
    }
}
