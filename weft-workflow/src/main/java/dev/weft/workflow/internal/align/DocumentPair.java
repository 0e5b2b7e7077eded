package dev.weft.workflow.internal.align;

import dev.weft.workflow.AlignedPair;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Aligns two extracted documents: the units that have keys by those, and all others by what they say. */
public final class DocumentPair {
    /** The id of a unit that is only counted. Its name, such as a cell's address, shifts when a row is added. */
    private static final Pattern COUNTED = Pattern.compile("u\\d+");

    private final List<String> languages;
    private final List<Sentence> ours = new ArrayList<>();
    private final List<Sentence> theirs = new ArrayList<>();

    /** The languages are the source's and the translation's. */
    public DocumentPair(XliffDocument source, XliffDocument translation, List<String> languages) {
        this.languages = languages;
        source.units().forEach(unit -> ours.addAll(Sentence.of(unit)));
        translation.units().forEach(unit -> theirs.addAll(Sentence.of(unit)));
    }

    public static boolean hasKey(Unit unit) {
        return unit.name()
                .filter(name ->
                        name.equals(unit.id()) || !COUNTED.matcher(unit.id()).matches())
                .isPresent();
    }

    /** Fills the source's targets. {@code known} are translations to learn from, and {@code sure} is a probability. */
    public Found align(List<Map.Entry<Content, Content>> known, double sure) {
        List<Sentence> prose = withoutKeys(ours);
        List<Sentence> translated = withoutKeys(theirs);
        List<Partners> pairs = byWording(prose, translated, known);
        boolean isTranslation = !pairs.isEmpty() || prose.isEmpty() || translated.isEmpty();
        List<AlignedPair> found = new ArrayList<>();
        for (Sentence sentence : ours) {
            if (Texts.isUsable(sentence.segment())) {
                found.add(new AlignedPair(sentence.content(), sentence.segment().content(Side.TARGET), 1, true));
            }
        }
        if (isTranslation) {
            pairs.addAll(byKey());
            isTranslation = !pairs.isEmpty() || !found.isEmpty() || (ours.isEmpty() && theirs.isEmpty());
        }
        Filler filler = new Filler(languages, sure, headings());

        List<Content> unpaired = unpaired(ours, pairs, Partners::source);
        found.addAll(filler.fill(pairs));
        return new Found(
                isTranslation,
                found,
                unpaired,
                unpaired(theirs, pairs, Partners::translation),
                filler.withLostFormatting());
    }

    private Set<String> headings() {
        return Stream.concat(ours.stream(), theirs.stream())
                .filter(sentence -> sentence.unit().type().orElse("").equals("weft:heading")
                        && sentence.content().isPlain())
                .map(sentence -> Texts.collapse(sentence.content().text()))
                .collect(Collectors.toSet());
    }

    private static List<Sentence> withoutKeys(List<Sentence> sentences) {
        return sentences.stream().filter(sentence -> !hasKey(sentence.unit())).toList();
    }

    private List<Partners> byWording(
            List<Sentence> prose, List<Sentence> translated, List<Map.Entry<Content, Content>> known) {
        List<Partners> pairs = new ArrayList<>();
        if (!prose.isEmpty() && !translated.isEmpty()) {
            Edition source = new Edition(prose, languages, !known.isEmpty());
            Edition target = new Edition(translated, languages, !known.isEmpty());
            for (Bead bead : new Passes(source, target, KnownTexts.of(known, source, target)).run()) {
                pairs.add(new Partners(
                        prose.subList(bead.sourceFrom(), bead.sourceTo()),
                        translated.subList(bead.targetFrom(), bead.targetTo()),
                        bead.confidence()));
            }
        }
        return pairs;
    }

    private List<Partners> byKey() {
        Map<String, List<Sentence>> translations = keyed(theirs);
        List<Partners> pairs = new ArrayList<>();
        keyed(ours).forEach((key, source) -> {
            List<Sentence> translation = translations.get(key);
            if (translation != null) {
                pairs.add(new Partners(source, translation, 1));
            }
        });
        return pairs;
    }

    private static Map<String, List<Sentence>> keyed(List<Sentence> sentences) {
        Map<String, List<Sentence>> byKey = new LinkedHashMap<>();
        for (List<Sentence> ofUnit : Partners.byUnit(sentences)) {
            if (hasKey(ofUnit.get(0).unit())) {
                byKey.putIfAbsent(ofUnit.get(0).unit().id(), ofUnit);
            }
        }
        return byKey;
    }

    private static List<Content> unpaired(
            List<Sentence> all, List<Partners> pairs, Function<Partners, List<Sentence>> side) {
        Set<Sentence> paired =
                pairs.stream().flatMap(pair -> side.apply(pair).stream()).collect(Collectors.toSet());
        return all.stream()
                .filter(sentence -> !paired.contains(sentence) && !Texts.isUsable(sentence.segment()))
                .map(Sentence::content)
                .toList();
    }
}
