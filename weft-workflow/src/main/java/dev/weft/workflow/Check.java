package dev.weft.workflow;

import dev.weft.xliff.problem.Severity;
import dev.weft.xliff.validate.Report;
import dev.weft.xliff.validate.Rule;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a {@link Checker} looks for. Errors break the product; warnings are for a person to judge. */
public enum Check {
    MISSING_TARGET(Severity.ERROR, "A segment has no target, or an empty one."),
    STALE_TARGET(Severity.WARNING, "A target is marked as stale or fuzzy, so a merge leaves it out."),
    SAME_AS_SOURCE(Severity.WARNING, "A target of three words or more is its source."),
    CODE_MISSING(Severity.ERROR, "A target lacks a code. For formatting, this is a warning."),
    CODE_ADDED(Severity.ERROR, "A target has a code that is not from the source."),
    CODE_ORDER(Severity.ERROR, "Codes end before they start, overlap, or have left an order that they must keep."),
    VARIABLE_MISSING(Severity.ERROR, "A target lacks a variable that is plain text in the source."),
    VARIABLE_ADDED(Severity.ERROR, "A target has a variable that the source does not."),
    VARIABLE_ORDER(Severity.ERROR, "Variables that take their argument by turn have changed places."),
    ICU_SYNTAX(Severity.ERROR, "A target is not a valid ICU message, though it or its source has cases."),
    PLURAL_FORMS(Severity.ERROR, "A plural lacks a form that the target language has for whole numbers."),
    NUMBERS(Severity.WARNING, "The target lacks a number of the source that words would hardly say, or has another."),
    URLS(Severity.WARNING, "The target lacks an address of the source, and has no other on its site."),
    EDGE_SPACE(Severity.WARNING, "Source and target differ in the space at their start or end."),
    DOUBLED_WORD(Severity.WARNING, "A word stands twice in a row."),
    END_PUNCTUATION(Severity.WARNING, "The target does not end as the source does."),
    INCONSISTENT(
            Severity.WARNING, "One source has several translations in a file. This is off unless it is asked for."),
    TERM(Severity.WARNING, "A term of the source has none of its translations in the target."),
    SIZE(Severity.ERROR, "A target misses a size restriction."),
    VALIDATION_RULE(Severity.ERROR, "A target misses one of the file's validation rules."),
    SENT_UNITS(Severity.ERROR, "Files or units have been lost or added since the file was sent."),
    SENT_SOURCE(Severity.ERROR, "A source has changed since the file was sent."),
    SENT_LOCK(Severity.ERROR, "A locked unit has been changed or unlocked since the file was sent."),
    SENT_SKELETON(Severity.ERROR, "The skeleton has been lost or changed since the file was sent."),
    SENT_BUILD(Severity.ERROR, "The build number or a language is not the one that was sent."),
    PROTECTED_TEXT(Severity.ERROR, "A target has emptied or changed text that the source protects."),
    EMPTY_FORM(Severity.ERROR, "A form of a plural is there, but shows nothing."),
    STRAY_SIGN(
            Severity.ERROR, "A target has a sign that its platform cannot read there, such as a bare @ in vue-i18n."),
    ACCELERATOR(Severity.WARNING, "The source marks a key with &, and the target marks none.");

    private final Severity severity;
    private final String reason;

    Check(Severity severity, String reason) {
        this.severity = severity;
        this.reason = reason;
    }

    /** All checks as rules, for a {@link Report}. */
    public static List<Rule> rules() {
        return Stream.of(values())
                .map(check -> new Rule(check.toString(), check.severity, "weft check", check.reason))
                .toList();
    }

    /** Whether a checker looks for this without being asked. In an app, one text is often rightly translated in two ways. */
    public boolean isDefault() {
        return this != INCONSISTENT;
    }

    public Severity severity() {
        return severity;
    }

    /** The rule id of its problems, such as {@code missing-target}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
