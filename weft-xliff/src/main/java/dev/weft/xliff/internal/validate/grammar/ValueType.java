package dev.weft.xliff.internal.validate.grammar;

import static dev.weft.xliff.internal.validate.common.Rules.quote;

import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.xml.XmlChars;
import java.net.URI;
import java.util.List;

/** The values that an attribute may have: a named kind, or choices such as {@code yes|no}. */
final class ValueType {
    /** Among choices, stands for any value of the user's that starts so. */
    private static final String USER_VALUE = "x-";

    /** Among choices, stands for any {@code prefix:value}. */
    private static final String CUSTOM_VALUE = "prefix:value";

    private static final int LONGEST_LISTING = 16;

    private enum Kind {
        TEXT("text"),
        TOKEN("letters, digits and . - _ : only"),
        TOKENS("ids with spaces between them"),
        NAME("a name that starts with a letter or _ and has no colon"),
        LANGUAGE("a language tag"),
        URI("a URI"),
        INTEGER("a whole number"),
        POSITIVE("a whole number from 1"),
        PRIORITY("a whole number from 1 to 10"),
        PERCENT("a number from 0 to 100"),
        FRACTION("a number from 0 to 1"),
        HEX("pairs of hexadecimal digits, such as 001B"),
        DATE("a date and time such as 2024-01-31T12:00:00Z"),
        COORDINATES("x;y;width;height, each a whole number or #"),
        MEDIA("a media type such as image/png"),
        MEDIA_OR_TOKEN("a media type such as image/png"),
        CHOICE(""),
        PADDED_CHOICE(""),
        CHOICES("");

        private final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    private final Kind kind;
    private final List<String> choices;

    /** Reads {@code KIND}, {@code a|b}, {@code ~a|b} (white space may surround it) or {@code *a|b} (a list). */
    ValueType(String notation) {
        char first = notation.charAt(0);
        boolean named = Character.isUpperCase(first);
        kind = named
                ? Kind.valueOf(notation)
                : first == '~' ? Kind.PADDED_CHOICE : first == '*' ? Kind.CHOICES : Kind.CHOICE;
        choices = named
                ? List.of()
                : List.of(notation.substring(kind == Kind.CHOICE ? 0 : 1).split("\\|", -1));
    }

    boolean isLanguage() {
        return kind == Kind.LANGUAGE;
    }

    boolean accepts(String value) {
        return switch (kind) {
            case TEXT, LANGUAGE -> true;
            case TOKEN -> XmlChars.isNmtoken(value.trim());
            case CHOICE -> choices.contains(value) ? !value.equals(USER_VALUE) : isOwnValue(value);
            case PADDED_CHOICE -> choices.contains(value.trim()) ? !value.trim().equals(USER_VALUE) : isOwnValue(value);
            case CHOICES -> acceptsList(value);
            default -> acceptsRare(value.trim());
        };
    }

    /** What to write instead of a value that is not accepted. */
    String remedy(String value) {
        if (choices.isEmpty()) {
            return "it must be " + kind.description;
        }
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(value.trim()) && !choice.equals(USER_VALUE)) {
                return "write " + quote(choice);
            }
        }
        List<String> named =
                choices.stream().filter(choice -> !choice.equals(USER_VALUE)).toList();
        String listed = named.size() > LONGEST_LISTING
                ? "one of the specification's values"
                : (named.size() > 1 ? "one of " : "") + String.join(", ", named);
        return "it must be " + listed + (named.size() < choices.size() ? ", or your own that starts with x-" : "");
    }

    private boolean acceptsRare(String value) {
        return switch (kind) {
            case TOKENS -> !value.isEmpty() && XmlChars.isNmtoken(String.join("", Trees.words(value)));
            case NAME ->
                XmlChars.isNmtoken(value)
                        && value.indexOf(':') < 0
                        && (Character.isLetter(value.codePointAt(0)) || value.charAt(0) == '_');
            case URI -> Lexical.isUri(value);
            case INTEGER -> !Double.isNaN(Lexical.integer(value));
            case POSITIVE -> Lexical.integer(value) >= 1;
            case PRIORITY -> Lexical.integer(value) >= 1 && Lexical.integer(value) <= 10;
            case PERCENT -> Lexical.decimal(value, false) >= 0 && Lexical.decimal(value, false) <= 100;
            case FRACTION -> Lexical.decimal(value, true) >= 0 && Lexical.decimal(value, true) <= 1;
            case HEX -> value.length() % 2 == 0 && Lexical.consistsOf(value, "0123456789abcdefABCDEF");
            case DATE -> Lexical.isDateTime(value);
            case COORDINATES -> value.matches("((-?\\d+|#);){3}(-?\\d+|#)");
            case MEDIA -> isMediaType(value);
            case MEDIA_OR_TOKEN -> isMediaType(value) || XmlChars.isNmtoken(value);
            default -> throw new IllegalStateException("Not a rare kind: " + kind);
        };
    }

    /** In {@code reformat}, yes and no stand alone. */
    private boolean acceptsList(String value) {
        for (String item : Trees.words(value)) {
            boolean known = choices.contains(item) ? !item.equals(USER_VALUE) : isOwnValue(item);
            if (!known || (!item.equals(value) && (item.equals("yes") || item.equals("no")))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isMediaType(String value) {
        return value.matches("(text|multipart|message|application|image|audio|video|model)(/.+)?");
    }

    private boolean isOwnValue(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (XmlChars.isSpace(value.charAt(i))) {
                return false;
            }
        }
        int colon = value.indexOf(':');
        return (value.startsWith(USER_VALUE) && choices.contains(USER_VALUE))
                || (colon > 0
                        && colon < value.length() - 1
                        && colon == value.lastIndexOf(':')
                        && choices.contains(CUSTOM_VALUE));
    }
}
