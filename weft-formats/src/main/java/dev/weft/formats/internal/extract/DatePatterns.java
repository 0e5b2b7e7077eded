package dev.weft.formats.internal.extract;

import java.util.regex.Pattern;

/** Tells the patterns of strftime and its kin from printf's formats, which look alike. */
final class DatePatterns {
    static final Pattern FIELD = Pattern.compile("%[-_0^#:]{0,2}+(?:[EO](?=[a-zA-Z]))?[a-zA-Z]");

    /** Java's fields, which all take the same argument. */
    private static final Pattern OF_FORMATTER = Pattern.compile("%(?:\\d++\\$|<)[tT][a-zA-Z]");

    /** A field that printf does not have, and that is neither a percentage nor the start of a word or of an escape. */
    private static final Pattern CERTAIN =
            Pattern.compile("(?<!\\d)%[-_0^#:]{0,2}+[YyHMBImZ](?![a-zA-Z\\d](?!%))(?!\\p{XDigit}%\\p{XDigit}{2})");

    /** The names of months and days, which printf takes for a truth value and a rare kind of number. */
    private static final Pattern NAME = Pattern.compile("%[-_^]?[abA](?![a-zA-Z\\d])");

    private static final Pattern OF_PRINTF = Pattern.compile("%(?:[sf@(]|\\d++\\$|\\.\\d|ll?[du])");

    private DatePatterns() {}

    static boolean isPattern(String text) {
        if (text.indexOf('%') < 0
                || text.contains("://")
                || OF_PRINTF.matcher(text).find()) {
            return false;
        }
        String rest = FIELD.matcher(text.replace("%%", "").replace("%{", "")).replaceAll("");
        return rest.indexOf('%') < 0
                && (CERTAIN.matcher(text).find()
                        || (NAME.matcher(text).find()
                                && FIELD.matcher(text).results().count() > 1));
    }

    static boolean isFormatterField(String variable) {
        return variable.length() > 3 && OF_FORMATTER.matcher(variable).matches();
    }
}
