package dev.weft.workflow;

import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.memory.Entry;
import dev.weft.workflow.internal.memory.PairIndex;
import dev.weft.workflow.internal.update.Pairing;
import dev.weft.xliff.Content;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.module.Match;
import dev.weft.xliff.module.Matches;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an editor asks of several memories. Each keeps its own index, so one that holds the work in hand can be small, and
 * be made anew after each edit. Immutable and thread-safe.
 *
 * <pre>{@code
 * MemorySearch search = MemorySearch.in(List.of(TranslationMemory.of("guide.docx", document.units()), tmx));
 * List<Match> matches = search.matches(unit, segment, 50, 5);
 * }</pre>
 */
public final class MemorySearch {
    private final List<TranslationMemory> memories;

    private MemorySearch(List<TranslationMemory> memories) {
        this.memories = memories;
    }

    /** Among equal matches, those of an earlier memory come first. */
    public static MemorySearch in(List<TranslationMemory> memories) {
        return new MemorySearch(List.copyOf(memories));
    }

    /**
     * The best of the memories' matches and the unit's own candidates, each with another translation. A translation that
     * the segment has already is left out.
     */
    public List<Match> matches(Unit unit, Part segment, int leastSimilarity, int most) {
        Neighbours.Context context = new Neighbours.Context(Neighbours.keyOf(unit, segment), 0);
        String form = Entry.formOf(unit, segment);
        Set<String> seen = new HashSet<>(Set.of(Texts.key(segment.content(Side.TARGET))));
        Stream<Match> found = indexes(unit)
                .flatMap(index -> index.find(segment.source(), context, form, leastSimilarity, most + 1).stream());
        return Stream.concat(found, Matches.of(unit).forSegment(segment).stream())
                .sorted(Comparator.comparingDouble(match -> -match.similarity().orElse(0)))
                .filter(match -> seen.add(Texts.key(match.target())))
                .limit(most)
                .toList();
    }

    /** The source that a stale or fuzzy target was written for, if a note gives it, or a candidate or a memory has that very target. */
    public Optional<Content> formerSource(Unit unit, Part segment) {
        if (!segment.isStale() || !segment.hasTranslation()) {
            return Optional.empty();
        }
        Optional<Note> noted = unit.notes().stream()
                .filter(note -> note.category().equals(Optional.of("former-source")))
                .findFirst();
        if (noted.isPresent() && unit.segments().stream().filter(Part::isStale).count() == 1) {
            return Optional.of(Content.of(noted.get().text()));
        }
        String target = wording(segment.content(Side.TARGET));
        String source = Texts.key(segment.source());
        return Stream.concat(
                        Matches.of(unit).forSegment(segment).stream(),
                        indexes(unit)
                                .flatMap(PairIndex::entries)
                                .map(entry -> Match.of(entry.source(), entry.target())))
                .filter(match -> wording(match.target()).equals(target)
                        && !match.source().equals(segment.source()))
                .map(Match::source)
                .max(Comparator.comparingInt(former -> Pairing.similarity(Texts.key(former), source)));
    }

    /** The translations whose source or target has a text, in any letter case. */
    public List<Match> concordance(String text, String sourceLanguage, String targetLanguage, int most) {
        Pattern wanted = Pattern.compile(
                Texts.collapse(text), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Set<List<String>> seen = new HashSet<>();
        return indexes(sourceLanguage, targetLanguage)
                .flatMap(PairIndex::entries)
                .filter(entry -> wanted.matcher(wording(entry.source())).find()
                        || wanted.matcher(wording(entry.target())).find())
                .filter(entry -> seen.add(List.of(Texts.key(entry.source()), Texts.key(entry.target()))))
                .limit(most)
                .map(entry -> Match.of(entry.source(), entry.target()).withOrigin(entry.origin()))
                .toList();
    }

    private Stream<PairIndex> indexes(Unit unit) {
        return indexes(unit.sourceLanguage(), unit.targetLanguage().orElse(""));
    }

    private Stream<PairIndex> indexes(String source, String target) {
        return memories.stream().map(memory -> memory.store().between(source, target));
    }

    /** An update adds and drops codes, so only the text can tell a target. */
    private static String wording(Content content) {
        return Texts.collapse(content.text());
    }
}
