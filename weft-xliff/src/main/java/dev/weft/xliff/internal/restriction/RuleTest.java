package dev.weft.xliff.internal.restriction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Holds a source and its target against a {@code <val:rule>}. */
public final class RuleTest {
    public static final List<String> TESTS = List.of("isPresent", "isNotPresent", "startsWith", "endsWith");

    private RuleTest() {}

    /** How the target misses the rule, in words that go on from "the target". A custom rule is never missed. */
    public static Optional<String> miss(XmlElement rule, String source, String target) {
        String test = TESTS.stream()
                .filter(name -> rule.attribute(name) != null)
                .findFirst()
                .orElse(null);
        String text = test == null ? "" : requireNonNull(rule.attribute(test));
        if (test == null || text.isEmpty()) {
            return Optional.empty();
        }
        String wanted = fold(text, rule);
        int inTarget = count(test, wanted, fold(target, rule));
        String duty =
                (test.equals("startsWith") ? "start with \"" : test.equals("endsWith") ? "end with \"" : "have \"")
                        + text + "\"";
        if (test.equals("isNotPresent")) {
            return inTarget == 0 ? Optional.empty() : Optional.of("must not " + duty);
        }
        boolean isMirrored = "yes".equals(rule.attribute("existsInSource"));
        int inSource = isMirrored ? count(test, wanted, fold(source, rule)) : 0;
        if (isMirrored && inSource == 0) {
            return Optional.of("and its source must both " + duty);
        }
        String occurs = requireNonNullElse(rule.attribute("occurs"), "").strip();
        int due = occurs.matches("\\+?\\d{1,9}")
                ? Integer.parseInt(occurs)
                : isMirrored ? inSource : Math.max(1, inTarget);
        if (inTarget == due) {
            return Optional.empty();
        }
        return Optional.of(inTarget == 0 ? "must " + duty : "has the wrong number of \"" + text + "\"");
    }

    private static int count(String test, String wanted, String text) {
        if (test.endsWith("With")) {
            return (test.equals("startsWith") ? text.startsWith(wanted) : text.endsWith(wanted)) ? 1 : 0;
        }
        return (text.length() - text.replace(wanted, "").length()) / wanted.length();
    }

    /** Going through both cases makes ß, ẞ and SS one, and the two small sigmas. */
    private static String fold(String text, XmlElement rule) {
        String normal = TextSizes.normalize(text, requireNonNullElse(rule.attribute("normalization"), "nfc"));
        return "no".equals(rule.attribute("caseSensitive"))
                ? normal.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT)
                : normal;
    }
}
