package dev.weft.workflow.internal;

import dev.weft.formats.ExtractedXliff;
import dev.weft.text.PluralCategories;
import dev.weft.xliff.Group;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the forms of a plural, as XLIFF 2.2, Weft's earlier versions and Xcode spell them. */
public final class PluralCases {
    private static final String PGS = "urn:oasis:names:tc:xliff:pgs:1.0";
    private static final Pattern XCODE =
            Pattern.compile("(?<=plural\\.|:dict/)(?:zero|one|two|few|many|other)(?=$|\\.|:dict/:string$)");

    private PluralCases() {}

    /** The cases that a segment is for, one word for each selector. */
    public static Optional<String> of(Unit unit, Part segment) {
        String stated = segment.attributes().get(PGS, "case");
        return Optional.ofNullable(stated == null ? unit.attributes().get(Texts.EXTRACTED, "case") : stated)
                .or(() -> xcodeCategory(unit.id()));
    }

    /** The selectors that go with those cases. */
    public static String selectors(Unit unit) {
        return Optional.ofNullable(unit.attributes().get(PGS, "switch"))
                .or(() -> unit.parent().map(group -> group.attributes().get(Texts.EXTRACTED, "switch")))
                .orElse("plural:");
    }

    /** Whether the platform picks the form by a rule of its own. Older files do not say so, but there only gettext and Qt count by "n". */
    public static boolean hasOwnRule(Unit unit) {
        String rule = Optional.ofNullable(unit.attributes().get(ExtractedXliff.RULE))
                .or(() -> unit.parent().map(group -> group.attributes().get(ExtractedXliff.RULE)))
                .orElse(null);
        return rule == null
                ? selectors(unit).equals("plural:n") && Texts.isExtracted(unit)
                : rule.equals(ExtractedXliff.OWN_RULE);
    }

    /** Whether a segment is a form that no everyday number takes, as French {@code many}. A merge does without it. */
    public static boolean isDispensable(Unit unit, Part segment) {
        String[] cases = of(unit, segment).orElse("").split(" ", -1);
        String[] selectors = selectors(unit).split(" ", -1);
        List<String> needed =
                PluralCategories.ofWholeNumbers(unit.targetLanguage().orElse("und"));
        return !hasOwnRule(unit)
                && IntStream.range(0, Math.min(cases.length, selectors.length))
                        .anyMatch(i -> selectors[i].startsWith("plural")
                                && cases[i].equals("many")
                                && !needed.contains("many"));
    }

    /** Whether a form is for one number, which another form names: German {@code one} beside {@code =1}. */
    public static boolean isShadowed(Unit unit, Part segment) {
        String number = Integer.toString(PluralCategories.onlyNumber(
                        unit.targetLanguage().orElse("und"), of(unit, segment).orElse("other"))
                .orElse(-1));
        List<Unit> forms = unit.parent().orElse(null) instanceof Group group
                        && unit.attributes().get(ExtractedXliff.CASE) != null
                ? group.units()
                : List.of(unit);
        return forms.stream()
                .anyMatch(form -> form.segments().stream()
                        .anyMatch(other -> of(form, other).orElse("").equals(number)));
    }

    /** What the units of one message have in common. */
    public static String message(Unit unit) {
        if (xcodeCategory(unit.id()).isPresent()) {
            return xcodeOther(unit.id());
        }
        return unit.attributes().get(Texts.EXTRACTED, "case") != null
                        && unit.parent().orElse(null) instanceof Group group
                ? group.id()
                : unit.id();
    }

    /** The id that Xcode gives to the form {@code other} of the same message. */
    public static String xcodeOther(String id) {
        return XCODE.matcher(id).replaceFirst("other");
    }

    public static Optional<String> xcodeCategory(String id) {
        return id.contains("|==|") || id.endsWith(":string")
                ? XCODE.matcher(id).results().map(MatchResult::group).findFirst()
                : Optional.empty();
    }
}
