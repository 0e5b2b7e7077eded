package dev.weft.formats.filter.rst;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What starts a block. */
final class Markers {
    static final Pattern BULLET = Pattern.compile("[-+*•‣⁃](?:\\s+|$)");
    static final Pattern ENUMERATOR = Pattern.compile(
            "(?:\\((?:\\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)\\)|(?:\\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)[.)])(?:\\s+|$)");
    static final Pattern FIELD = Pattern.compile(":(?![: ])((?:[^:\\\\]++|\\\\.|:(?![ `]|$))*+)(?<! ):(?:\\s+|$)");
    static final Pattern DOCTEST = Pattern.compile(">>>(?: |$)");
    static final Pattern LINE_BLOCK = Pattern.compile("\\|(?: +|$)");
    static final Pattern EXPLICIT = Pattern.compile("\\.\\.(?:\\s+|$)");
    static final Pattern ANONYMOUS_TARGET = Pattern.compile("__(?: +|$)");
    static final Pattern GRID_BORDER = Pattern.compile("\\+-[-+]+-\\+$");
    static final Pattern SIMPLE_BORDER = Pattern.compile("=++ [ =]*=$");

    private static final String ARGUMENT = "(?:[a-zA-Z][\\w-]*+|<[^<>]++>)";
    private static final String ONE_OPTION =
            "(?:(?:--|/)[a-zA-Z0-9][\\w-]*+(?:[ =]" + ARGUMENT + ")?|[-+][a-zA-Z0-9](?: ?" + ARGUMENT + ")?)";
    static final Pattern OPTION = Pattern.compile(ONE_OPTION + "(?:, " + ONE_OPTION + ")*+(?:  +| ?$)");

    private static final List<Pattern> STARTS =
            List.of(BULLET, FIELD, DOCTEST, LINE_BLOCK, EXPLICIT, ANONYMOUS_TARGET, GRID_BORDER, SIMPLE_BORDER);

    private Markers() {}

    /** Whether a line would start a block other than a paragraph or a numbered list. */
    static boolean startsBlock(String line) {
        Matcher option = OPTION.matcher(line);
        return STARTS.stream().anyMatch(marker -> marker.matcher(line).lookingAt())
                || (option.lookingAt() && option.end() < line.length())
                || (isRule(line) && line.length() > 1);
    }

    /** Whether a line is one punctuation mark, repeated. */
    static boolean isRule(String line) {
        return !line.isEmpty() && isPunctuation(line.charAt(0)) && line.chars().allMatch(c -> c == line.charAt(0));
    }

    static boolean isPunctuation(char c) {
        return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
    }
}
