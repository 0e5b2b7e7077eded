package dev.weft.text;

import dev.weft.text.internal.PluralExpression;
import dev.weft.text.internal.PluralLabels;
import dev.weft.text.internal.PluralTable;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rule that picks one of a message's numbered forms, as gettext and Qt have them. Immutable.
 *
 * <pre>{@code
 * PluralForms.parse("nplurals=2; plural=(n > 1);").forms("fr"); // one: 0, 1; other: 2, 3, ...
 * }</pre>
 */
public final class PluralForms {
    private static final int MOST_FORMS = 100;
    private static final Pattern COUNT = Pattern.compile("\\bnplurals\\s*=\\s*(\\d{1,9})");
    private static final Pattern EXPRESSION = Pattern.compile("\\bplural\\s*=([^;\\n]*)");

    private final int count;
    private final String expression;
    private final LongUnaryOperator rule;

    private PluralForms(int count, String expression) {
        this.count = count;
        this.expression = expression;
        this.rule = PluralExpression.parse(expression);
    }

    /**
     * Reads the value of a {@code Plural-Forms} header.
     *
     * @throws IllegalArgumentException if it is malformed, or a template's {@code nplurals=INTEGER}
     */
    public static PluralForms parse(String header) {
        Matcher count = COUNT.matcher(header);
        int forms = count.find() ? Integer.parseInt(count.group(1)) : 0;
        if (forms < 1 || forms > MOST_FORMS) {
            throw new IllegalArgumentException("Plural-Forms needs nplurals= with a number from 1 to " + MOST_FORMS);
        }
        Matcher expression = EXPRESSION.matcher(header);
        if (!expression.find()) {
            throw new IllegalArgumentException("Plural-Forms needs plural= with an expression");
        }
        return new PluralForms(forms, expression.group(1).strip());
    }

    /** The customary gettext rule of a language, if Weft knows one. */
    public static Optional<PluralForms> forGettext(String tag) {
        return PluralTable.find("gettext", tag).map(PluralForms::parse);
    }

    /** Qt's numerus rule for a language, which is often not CLDR's. Any other language counts like English. */
    public static PluralForms forQt(String tag) {
        return parse(PluralTable.find("qt", tag).orElse("nplurals=2; plural=(n != 1);"));
    }

    /** The rule by which Laravel and Symfony choose among the forms of {@code apple|apples}, if Weft knows it. */
    public static Optional<PluralForms> forLaravel(String tag) {
        return PluralTable.find("laravel", tag).map(PluralForms::parse).or(() -> forGettext(tag));
    }

    /** The rule of i18next's older keys, {@code key_plural} and {@code key_0}, if Weft knows it. */
    public static Optional<PluralForms> forOlderI18next(String tag) {
        return PluralTable.find("i18next", tag).map(PluralForms::parse).or(() -> forGettext(tag));
    }

    /** The number of forms. */
    public int count() {
        return count;
    }

    /** The form that a number takes. As in gettext, an answer that is out of range means the first. */
    public int indexOf(long number) {
        long index = rule.applyAsLong(number);
        return index >= 0 && index < count ? (int) index : 0;
    }

    /** The forms in order, with CLDR's labels for the language if the rule agrees with CLDR, and the nearest if not. */
    public List<PluralForm> forms(String tag) {
        return PluralLabels.describe(count, this::indexOf, tag);
    }

    /** The rule as the value of a {@code Plural-Forms} header. */
    public String header() {
        return "nplurals=" + count + "; plural=" + expression + ";";
    }
}
