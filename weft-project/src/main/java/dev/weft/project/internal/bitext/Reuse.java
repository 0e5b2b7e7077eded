package dev.weft.project.internal.bitext;

import dev.weft.project.internal.config.Assignment;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.state.Cores;
import dev.weft.project.internal.state.Prints;
import dev.weft.project.internal.state.StateLine;
import dev.weft.workflow.MemorySearch;
import dev.weft.workflow.TranslationMemory;
import dev.weft.workflow.shared.Standing;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.module.Match;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Fills segments with what earlier translations give exactly. */
public final class Reuse {
    static final int EXACT = 100;

    private static final int CANDIDATES = 3;

    private Reuse() {}

    /** Fills what is missing or stale from the memory of {@code weft.yaml}. */
    public static void fromMemory(Bitext bitext) throws IOException {
        if (!bitext.surroundings.config().memory().isEmpty()) {
            fillExactly(
                    bitext.document().units().stream()
                            .flatMap(unit -> unit.segments().stream()
                                    .filter(segment ->
                                            Standing.of(unit, segment).isOpen()))
                            .toList(),
                    bitext.surroundings.memory());
        }
    }

    /**
     * Fills the new segments from the language's own translations. Only new ones, or adopting Weft would change files.
     *
     * @param language all files of the bitext's language
     */
    public static void fromProject(Bitext bitext, List<Assignment> language) throws IOException {
        List<Part> wanted = bitext.newcomers().stream()
                .filter(segment -> !segment.hasTranslation())
                .toList();
        if (wanted.isEmpty()) {
            return;
        }
        Set<String> texts = wanted.stream()
                .map(segment -> Wording.comparable(segment.source()))
                .collect(Collectors.toSet());
        List<Unit> earlier = withAny(bitext.document(), texts);
        if (bitext.hasKeys()) {
            Set<String> prints = wanted.stream()
                    .map(segment -> Prints.ofSource(Cores.spelled(segment.source())))
                    .collect(Collectors.toSet());
            for (Assignment other : language) {
                earlier.addAll(ofStrings(bitext, other, prints, texts));
            }
        } else {
            earlier.addAll(ofPages(bitext, texts));
        }
        // Another context says that the meaning differs.
        earlier.stream()
                .collect(Collectors.groupingBy(Wording::contextOf))
                .forEach((context, units) -> fillExactly(
                        wanted.stream()
                                .filter(segment -> Wording.contextOf(
                                                segment.unit().orElseThrow())
                                        .equals(context))
                                .toList(),
                        TranslationMemory.of(bitext.file.target(), units)));
    }

    /** The best match that may fill a segment. Another form of a plural may not. */
    static Optional<Match> best(MemorySearch search, Part segment, int leastSimilarity) {
        return search.matches(segment.unit().orElseThrow(), segment, leastSimilarity, CANDIDATES).stream()
                .filter(match -> !match.subType().orElse("").equals("weft:other-form"))
                .findFirst();
    }

    static void fill(Part segment, Match match) {
        segment.setTarget(Wording.moved(match.source(), match.target(), segment.source()));
        segment.setState(State.TRANSLATED, Bitext.FROM_MEMORY);
    }

    private static void fillExactly(List<Part> segments, TranslationMemory memory) {
        MemorySearch search = MemorySearch.in(List.of(memory));
        segments.forEach(segment -> best(search, segment, EXACT).ifPresent(match -> fill(segment, match)));
    }

    /** The state tells whether another file has one of the texts, so that few need to be read. */
    private static List<Unit> ofStrings(Bitext bitext, Assignment other, Set<String> prints, Set<String> texts)
            throws IOException {
        String path = Places.state(other.file());
        try {
            boolean mayHelp = !other.equals(bitext.assignment)
                    && StateLine.read(path, bitext.workspace.read(path)).values().stream()
                            .flatMap(List::stream)
                            .anyMatch(line -> line.hasTranslation() && prints.contains(line.source()));
            return mayHelp ? withAny(Bitext.load(bitext.surroundings, other).document(), texts) : List.of();
        } catch (InputException reportedInItsOwnTurn) {
            return List.of();
        }
    }

    /** The pages that are no longer there count too, so that a translation follows a page that has moved. */
    private static List<Unit> ofPages(Bitext bitext, Set<String> texts) throws IOException {
        List<Unit> units = new ArrayList<>();
        for (XliffDocument stored : bitext.surroundings.storedPages(bitext.file.language())) {
            units.addAll(withAny(stored, texts));
        }
        return units;
    }

    private static List<Unit> withAny(XliffDocument document, Set<String> texts) {
        return document.units().stream()
                .filter(unit -> unit.segments().stream()
                        .anyMatch(segment ->
                                segment.hasTranslation() && texts.contains(Wording.comparable(segment.source()))))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
