package dev.weft.formats.support.strings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a platform lets a string name its arguments by number. */
public enum Numbering {
    /** It has no way, or is not known to have one. */
    NONE,
    /** {@code %2$s}: C, Java, Objective-C, PHP and others. */
    DOLLAR,
    /** {@code %[2]s}: Go. */
    BRACKETS,
    /** <code>{1}</code> for the second <code>{}</code>: Python, Rust and C++. */
    BRACES;

    private static final Pattern NUMBERED =
            Pattern.compile("%([1-9]\\d?)\\$(?!\\()(.+)|%(.*)\\[([1-9]\\d?)](.+)|\\{(\\d\\d?)([}:!].*)");

    /** A numbered variable: its argument, counted from 1, and how it reads without the number. */
    public record Numbered(Numbering style, int argument, String plain) {}

    /** Takes a variable apart, if it has a number. */
    public static Optional<Numbered> parse(String variable) {
        Matcher parts = NUMBERED.matcher(variable);
        if (!parts.matches()) {
            return Optional.empty();
        }
        if (parts.group(1) != null) {
            return Optional.of(new Numbered(DOLLAR, Integer.parseInt(parts.group(1)), "%" + parts.group(2)));
        }
        return Optional.of(
                parts.group(4) != null
                        ? new Numbered(
                                BRACKETS, Integer.parseInt(parts.group(4)), "%" + parts.group(3) + parts.group(5))
                        : new Numbered(BRACES, Integer.parseInt(parts.group(6)) + 1, "{" + parts.group(7)));
    }

    /** A variable with the number of its argument. A width in an argument of its own, as in {@code %*d}, has none. */
    public Optional<String> number(String variable, int argument) {
        boolean fits = this != NONE
                && variable.startsWith(this == BRACES ? "{" : "%")
                && variable.indexOf('*') < 0
                && !variable.startsWith("%<")
                && variable.indexOf('{', 1) < 0;
        if (!fits) {
            return Optional.empty();
        }
        int last = variable.length() - 1;
        return Optional.of(
                switch (this) {
                    case BRACKETS -> variable.substring(0, last) + "[" + argument + "]" + variable.charAt(last);
                    case BRACES -> "{" + (argument - 1) + variable.substring(1);
                    default -> "%" + argument + "$" + variable.substring(1);
                });
    }
}
