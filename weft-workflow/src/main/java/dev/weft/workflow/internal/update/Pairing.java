package dev.weft.workflow.internal.update;

import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Unit;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the earlier unit of each fresh one: by id, then by text and context, then by similarity. */
public final class Pairing {
    /** A unit, with what it is compared by. */
    static final class KeyedUnit {
        final Unit unit;
        final String file;
        final String text;
        String around = "";

        @Nullable
        KeyedUnit partner;

        KeyedUnit(Unit unit, String file) {
            this.unit = unit;
            this.file = file;
            text = Texts.key(unit.source());
        }

        String address() {
            return file + "\0" + unit.id();
        }

        /** An id that only counts the units goes to another text when one is put in before it. */
        boolean hasCountedId() {
            return unit.id().matches("(?:u|tu|.*\\.u)?\\d{1,7}");
        }
    }

    private static final int LEAST_SHARED_WORDS = 50;
    private static final int LEAST_SIMILARITY = 65;
    private static final int MOST_CANDIDATES = 10;
    private static final int LONGEST_COMPARED = 2000;

    private final List<KeyedUnit> old;
    private final List<KeyedUnit> fresh;

    private Pairing(List<KeyedUnit> old, List<KeyedUnit> fresh) {
        this.old = old;
        this.fresh = fresh;
    }

    /** Sets the partners. */
    static void pair(List<KeyedUnit> old, List<KeyedUnit> fresh) {
        for (List<KeyedUnit> sides : List.of(old, fresh)) {
            for (int i = 0; i < sides.size(); i++) {
                sides.get(i).around = Long.toString(Texts.hash((i == 0 ? "" : sides.get(i - 1).text) + "\0"
                        + (i + 1 == sides.size() ? "" : sides.get(i + 1).text)));
            }
        }
        Pairing pairing = new Pairing(old, fresh);
        pairing.by(side -> side.address() + "\0" + side.text + "\0" + side.around);
        pairing.by(side -> side.hasCountedId() ? side.text + "\0" + side.around + "\0" + side.unit.name() : null);
        pairing.by(side -> side.address() + "\0" + side.text);
        pairing.by(side -> side.hasCountedId() ? null : side.address());
        pairing.by(side -> side.unit
                .name()
                .map(name -> side.file + "\0" + name + "\0" + side.text)
                .orElse(null));
        pairing.by(side -> side.text + "\0" + side.around);
        pairing.by(side -> side.file + "\0" + side.text);
        pairing.by(side -> side.text);
        // In a document, a paragraph's number says nothing about it. A file that people numbered keeps its numbers.
        pairing.by(side -> side.unit.name().isEmpty()
                        && side.unit.id().startsWith("u")
                        && side.unit.canResegment()
                        && Texts.isExtracted(side.unit)
                ? null
                : side.address());
        pairing.bySimilarity();
    }

    /** How alike two texts are, by characters. */
    public static int similarity(String one, String other) {
        return FuzzyIndex.similarity(
                beginning(one).chars().toArray(), beginning(other).chars().toArray());
    }

    /** Only the start is compared, since the time grows with the square of the length. */
    private static String beginning(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_COMPARED));
    }

    /** Pairs, in order, the free units that have the same trait. */
    private void by(Function<KeyedUnit, @Nullable String> trait) {
        Map<String, Deque<KeyedUnit>> waiting = new HashMap<>();
        for (KeyedUnit side : old) {
            String value = side.partner == null ? trait.apply(side) : null;
            if (value != null) {
                waiting.computeIfAbsent(value, same -> new ArrayDeque<>(1)).add(side);
            }
        }
        for (KeyedUnit side : fresh) {
            Deque<KeyedUnit> candidates = side.partner == null ? waiting.get(trait.apply(side)) : null;
            if (candidates != null && !candidates.isEmpty()) {
                join(side, candidates.remove());
            }
        }
    }

    /** The most similar pairs are made first. */
    private void bySimilarity() {
        record Candidate(KeyedUnit fresh, KeyedUnit old, int similarity) {}
        List<KeyedUnit> left = old.stream()
                .filter(side -> side.partner == null && !side.unit.target().isEmpty())
                .toList();
        FuzzyIndex index =
                new FuzzyIndex(left.stream().map(side -> beginning(side.text)).toList());
        fresh.stream()
                .filter(side -> side.partner == null)
                .flatMap(side -> index.search(beginning(side.text), LEAST_SHARED_WORDS).stream()
                        .limit(MOST_CANDIDATES)
                        .map(hit -> new Candidate(
                                side,
                                left.get(hit.index()),
                                Math.max(hit.similarity(), similarity(side.text, left.get(hit.index()).text)))))
                .filter(candidate -> candidate.similarity() >= LEAST_SIMILARITY)
                .sorted(Comparator.comparingInt(candidate -> -candidate.similarity()))
                .toList()
                .forEach(candidate -> {
                    if (candidate.fresh().partner == null && candidate.old().partner == null) {
                        join(candidate.fresh(), candidate.old());
                    }
                });
    }

    private static void join(KeyedUnit one, KeyedUnit other) {
        one.partner = other;
        other.partner = one;
    }
}
