package dev.weft.workflow.internal.align;

import dev.weft.formats.ExtractedXliff;
import dev.weft.text.Words;
import dev.weft.text.shared.SentenceSpacing;
import dev.weft.workflow.AlignedPair;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/** Writes translations into the segments of the source, and joins those that share one. */
final class Filler {
    /** On a unit: the confidence of each of its segments in percent, or a dash for one that was not aligned. */
    private static final QName CONFIDENCE = new QName(ExtractedXliff.NAMESPACE, "confidence", "weft");

    /** A text of fewer words, such as a name, may be its own translation. */
    private static final int SENTENCE_WORDS = 5;

    /** Where this share of the sentences is left untranslated, so may the short texts be. */
    private static final double HALF_DONE = 0.2;

    private static final String JOINED = "the translation joins it with another paragraph";
    /** Prose has a smaller share of signs than this, and commands and program code a larger one. */
    private static final double LISTING = 0.04;

    private static final Pattern SIGN = Pattern.compile("[$#=/\\\\_{}<>|~*+]");
    private static final Pattern DIGITS = Pattern.compile("\\p{Nd}+");

    /** What a segment gets. {@code doubt} is empty if the pair is sure. */
    private record Fill(Partners partners, Content source, Content target, String doubt) {}

    private final List<String> languages;
    private final Function<Code, String> meanings;
    private final double sure;
    private final Map<Unit, List<Fill>> fills = new LinkedHashMap<>();
    private final List<AlignedPair> found = new ArrayList<>();
    private boolean isHalfDone;
    private int copies;
    private int withLostFormatting;

    /** A code that shows one of the {@code headings} is a reference, and shows another text in each language. */
    Filler(List<String> languages, double sure, Set<String> headings) {
        this.languages = languages;
        this.sure = sure;
        Tokenizer tokenizer = new Tokenizer(new Vocabulary(), languages);
        meanings = code -> headings.contains(code.equivalent()) ? "a heading" : tokenizer.meaningOf(code);
    }

    /** Fills in pairs that come in the order of the source. A segment that has a translation keeps it. */
    List<AlignedPair> fill(List<Partners> pairs) {
        List<Partners> sentences = pairs.stream()
                .filter(pair -> pair.source().get(0).content().length() >= 6 * SENTENCE_WORDS)
                .toList();
        isHalfDone = sentences.stream().filter(this::isCopy).count() > HALF_DONE * sentences.size();
        pairs.forEach(this::add);
        fills.forEach(Filler::write);
        return found;
    }

    private void add(Partners partners) {
        List<Sentence> source = partners.source();
        if (source.stream().anyMatch(sentence -> Texts.isUsable(sentence.segment()))) {
            return;
        }
        Fill whole = match(partners);
        if (source.get(0).sharesUnitWith(source.get(source.size() - 1))) {
            keep(whole);
        } else {
            for (Partners piece : partners.unitByUnit()) {
                Fill fill = match(piece);
                keep(new Fill(piece, fill.source(), fill.target(), JOINED));
            }
        }
        found.add(new AlignedPair(
                whole.source(),
                whole.target(),
                partners.confidence(),
                whole.doubt().isEmpty()));
    }

    private void keep(Fill fill) {
        fills.computeIfAbsent(fill.partners().source().get(0).unit(), unit -> new ArrayList<>(1))
                .add(fill);
    }

    private Fill match(Partners partners) {
        Content source = Partners.join(partners.source(), spaceOf(languages.get(0)));
        Content translation = Partners.join(partners.translation(), spaceOf(languages.get(1)));
        CodeMatch codes = new CodeMatch(source, translation, meanings, () -> "copy" + ++copies);
        withLostFormatting += codes.losesFormatting() ? 1 : 0;
        String doubt = "";
        if (partners.confidence() < sure) {
            doubt = "the confidence is " + Found.percent(partners.confidence()) + "%";
        } else if (!partners.source()
                .get(0)
                .sharesUnitWith(partners.source().get(partners.source().size() - 1))) {
            doubt = JOINED;
        } else if (codes.isDoubtful()) {
            doubt = "the translation has other links, pictures or code than the source";
        } else if (contradict(numbers(source), numbers(translation))) {
            doubt = "the translation has other numbers than the source";
        } else if (isCopy(partners) && (isHalfDone || words(partners) >= SENTENCE_WORDS)) {
            doubt = "the translation has it in the source's language";
        }
        return new Fill(partners, source, codes.target(), doubt);
    }

    private static String spaceOf(String language) {
        return SentenceSpacing.isSpaced(language) ? " " : "";
    }

    private boolean isCopy(Partners partners) {
        return partners.source().size() == 1
                && partners.translation().size() == 1
                && partners.source()
                        .get(0)
                        .content()
                        .text()
                        .equals(partners.translation().get(0).content().text())
                && words(partners) > 0
                && !Texts.language(languages.get(0)).equals(Texts.language(languages.get(1)));
    }

    /** Those that are meant to be translated: no numbers, nothing protected, and none in a listing. */
    private static int words(Partners partners) {
        StringBuilder text = new StringBuilder();
        String protectedBy = "";
        for (Inline inline : partners.source().get(0).content()) {
            if (inline instanceof Text run) {
                text.append(protectedBy.isEmpty() ? run.value() : " ");
            } else if (inline instanceof Tag tag && tag.id().equals(protectedBy)) {
                protectedBy = "";
            } else if (inline instanceof Tag tag && protectedBy.isEmpty() && CodeMatch.protects(tag)) {
                protectedBy = tag.id();
            }
        }
        boolean isListing = SIGN.matcher(text).results().count() > LISTING * text.length();
        return isListing ? 0 : Words.count(DIGITS.matcher(text).replaceAll(""));
    }

    /** The runs of digits, which are the same however a language groups them or orders a date. */
    private static Set<String> numbers(Content content) {
        return DIGITS.matcher(content.text())
                .results()
                .map(digits -> Tokenizer.valueOf(digits.group()))
                .collect(Collectors.toSet());
    }

    /** A translator may spell a number out or add one, so only a number in place of another counts. */
    private static boolean contradict(Set<String> ours, Set<String> theirs) {
        return !ours.containsAll(theirs) && !theirs.containsAll(ours);
    }

    int withLostFormatting() {
        return withLostFormatting;
    }

    private static void write(Unit unit, List<Fill> fills) {
        List<Part> old = List.copyOf(unit.parts());
        List<Part> parts = new ArrayList<>();
        Map<Part, Fill> filled = new HashMap<>();
        int next = 0;
        for (Fill fill : fills) {
            List<Sentence> joined = fill.partners().source();
            Sentence first = joined.get(0);
            parts.addAll(old.subList(next, first.index() + 1));
            next = joined.get(joined.size() - 1).index() + 1;
            filled.put(first.segment(), fill);
            if (joined.size() > 1) {
                first.segment().setSource(fill.source());
            }
        }
        parts.addAll(old.subList(next, old.size()));
        if (parts.size() < old.size()) {
            unit.setParts(parts);
        }
        List<String> confidences = new ArrayList<>();
        List<Note> notes = new ArrayList<>(unit.notes());
        for (Part segment : unit.segments()) {
            Fill fill = filled.get(segment);
            confidences.add(
                    fill == null
                            ? "-"
                            : Integer.toString(Found.percent(fill.partners().confidence())));
            if (fill != null) {
                segment.setTarget(fill.target());
                if (!fill.doubt().isEmpty()) {
                    Texts.markUnfit(segment, Part.FUZZY);
                    notes.add(Note.of("The alignment of segment " + confidences.size() + " is doubtful: " + fill.doubt()
                                    + ".")
                            .withCategory("alignment"));
                }
            }
        }
        unit.setAttribute(CONFIDENCE, String.join(" ", confidences));
        if (notes.size() > unit.notes().size()) {
            unit.setNotes(notes);
        }
    }
}
