package dev.weft.text.internal;

import dev.weft.text.VariableStyle;
import java.util.regex.Pattern;

/** The grammar of each style. The expressions are compiled when a string first has a sign that may start one. */
final class VariableSyntax {
    private static final String NAME = "[\\p{L}\\p{N}_$@][\\p{L}\\p{M}\\p{N}_.\\-\\[\\]]*+";
    /** Without the space flag, which would make a variable of "100% sure". */
    private static final String FLAGS_AND_WIDTH =
            "[-+#0,']*+(?:\\d++|\\*(?:\\d+\\$)?)?(?:\\.(?:\\d++|\\*(?:\\d+\\$)?))?";

    private static final Pattern PRINTF = Pattern.compile("%(?:(?:\\d++\\$)?\\(" + NAME + "\\)|\\d++\\$|<)?(?:#@\\w++@|"
            + FLAGS_AND_WIDTH
            + "(?:(?:hh?|ll?|[Lqjzt]|I64|I32|w)?[diouxXeEfFgGaAcCsS]|[@pbrn]|[tT][a-zA-Z]|\\[\\d\\d?][a-zA-Z]))");
    private static final Pattern BRACE = Pattern.compile("\\{(?:(?:![rsa])?(?::[^{}\\s;\"]++)?"
            + "| *+\\d++ *+(?:, *+-?\\d++ *+)?:[^{}\\n]*+"
            + "| *+" + NAME + " *+(?:![rsa])?(?:, *+-?\\d++ *+)?(?::[^{}\\s;\"][^{};\"\\n]*+)?"
            + "| *+" + NAME + " *+, *+(?:number|date|time|spellout|ordinal|duration|list) *+(?:,[^{}]*+)?)}");
    private static final Pattern DOUBLE_BRACE = Pattern.compile("\\{\\{\\{[^{}]++}}}|\\{\\{\\s*+[^{}\\s][^{}]*+}}");
    private static final Pattern DOLLAR_BRACE = Pattern.compile("\\$\\{[^{}\\n]++}|\\$\\([A-Z][A-Z\\d_]++\\)");
    private static final Pattern PERCENT_BRACE =
            Pattern.compile("%\\{ *+" + NAME + " *+}|%<" + NAME + ">(?:" + FLAGS_AND_WIDTH + "[a-zA-Z])?"
                    // In "%dx%d" the second sign starts a variable of printf.
                    + "|%[A-Za-z_][\\w.]++(?<!\\.)%(?![\\w%(@{]|[-+.#]\\d)");
    private static final Pattern QT =
            Pattern.compile("%[1-9]\\d?![-+#*.\\d]*+(?:hh?|ll?|w|I64|I32)?[cCdiopsSuxX]!|%L?(?:[1-9]\\d?|n)");
    private static final Pattern I18NEXT_NESTING = Pattern.compile("\\$t\\((?:[^()\\n]++|\\([^()\\n]*+\\)){1,20}+\\)");
    private static final Pattern BROWSER_EXTENSION = Pattern.compile("\\$(?:[A-Za-z_@][\\w@]*+\\$|[1-9])");

    /** The start of an ICU argument whose cases hold text. */
    static final Pattern ICU_CHOICE =
            Pattern.compile("\\{\\s*+" + NAME + "\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,");

    private VariableSyntax() {}

    static Pattern of(VariableStyle style) {
        return switch (style) {
            case PRINTF -> PRINTF;
            case BRACE -> BRACE;
            case DOUBLE_BRACE -> DOUBLE_BRACE;
            case DOLLAR_BRACE -> DOLLAR_BRACE;
            case PERCENT_BRACE -> PERCENT_BRACE;
            case QT -> QT;
            case I18NEXT_NESTING -> I18NEXT_NESTING;
            case BROWSER_EXTENSION -> BROWSER_EXTENSION;
        };
    }

    static char firstCharacter(VariableStyle style) {
        return switch (style) {
            case PRINTF, PERCENT_BRACE, QT -> '%';
            case BRACE, DOUBLE_BRACE -> '{';
            case DOLLAR_BRACE, I18NEXT_NESTING, BROWSER_EXTENSION -> '$';
        };
    }

    /** Whether a variable, as written, has neither a number nor a name. */
    static boolean isOrdered(VariableStyle style, String variable) {
        return switch (style) {
            case PRINTF ->
                variable.indexOf('$') < 0
                        && variable.indexOf('[') < 0
                        && variable.charAt(1) != '('
                        && !variable.equals("%n");
            case BRACE -> "}:!".indexOf(variable.charAt(1)) >= 0;
            default -> false;
        };
    }
}
