package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static dev.weft.workflow.Files12.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Converter;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs random sequences of the steps that a file goes through. After each step, every unit has the latest text that a
 * person gave it. An edit in a table either arrives, or is reported; and it never replaces one that it has not seen.
 */
class NoEditIsLostTest {
    private static final int RUNS = 60;
    private static final int STEPS = 40;

    /** A table that is out: what it saw of each unit, and what the reviewer has typed. */
    private record Review(
            Path file, Map<String, String> sources, Map<String, String> seen, Map<String, String> typed) {}

    @TempDir
    Path folder;

    private final Map<String, String> sources = new TreeMap<>();
    private final Map<String, String> latest = new HashMap<>();
    private final List<Review> reviews = new ArrayList<>();
    private final Set<Importer.Fate> fates = EnumSet.noneOf(Importer.Fate.class);
    private XliffDocument document;
    private Random random;
    private int serial;

    @Test
    void noPersonsLatestEditIsLostInSilence() throws IOException {
        for (int seed = 0; seed < RUNS; seed++) {
            start(seed);
            for (int step = 0; step < STEPS; step++) {
                switch (random.nextInt(9)) {
                    case 0 -> export();
                    case 1, 2 -> editTable();
                    case 3, 4 -> importTable();
                    case 5 -> edit(document);
                    case 6 -> update();
                    case 7 -> leverage();
                    default -> splitAndJoin();
                }
                document = read(written(document));
                assertThat(targets()).as("seed %d, step %d", seed, step).containsAllEntriesOf(latest);
            }
        }
        assertThat(fates).contains(Importer.Fate.CHANGED, Importer.Fate.CONFLICT, Importer.Fate.SOURCE_CHANGED);
    }

    private void start(int seed) {
        random = new Random(seed);
        sources.clear();
        latest.clear();
        reviews.clear();
        Stream.of("a", "b", "c", "d").forEach(id -> sources.put(id, word("Source")));
        document = extraction(seed % 2 == 0 ? XliffVersion.V1_2 : XliffVersion.V2_0);
    }

    private void export() throws IOException {
        Path file = folder.resolve(word("table") + pick(List.of(".csv", ".po", ".xlsx")));
        reviews.add(new Review(Tables.export(document, file), Map.copyOf(sources), targets(), new HashMap<>()));
    }

    private void editTable() throws IOException {
        if (!reviews.isEmpty()) {
            Review review = pick(reviews);
            String id = pick(new TreeSet<>(review.sources().keySet()));
            review.typed().put(id, word("Reviewed"));
            Tables.setTarget(
                    review.file(), review.sources().get(id), review.typed().get(id));
        }
    }

    private void importTable() throws IOException {
        if (reviews.isEmpty()) {
            return;
        }
        Review review = pick(reviews);
        Map<String, String> before = targets();
        for (Importer.Outcome outcome : Importer.create().merge(ReviewTable.read(review.file()), document)) {
            String id = outcome.line().unit();
            fates.add(outcome.fate());
            if (review.typed().containsKey(id) && outcome.problem().isEmpty()) {
                assertThat(before.get(id))
                        .isIn(review.seen().get(id), review.typed().get(id));
                latest.put(id, review.typed().get(id));
            }
        }
    }

    private void edit(XliffDocument whole) {
        Unit unit = pick(whole.units());
        latest.put(unit.id(), word("Translated"));
        unit.edit().apply(() -> {
            unit.segment(0).setTarget(latest.get(unit.id()));
            unit.segment(0).setState(pick(List.of(State.TRANSLATED, State.FINAL)));
        });
    }

    private void update() {
        sources.put(random.nextBoolean() ? pick(sources.keySet()) : word("new"), word("Source"));
        Updater.create().update(document, extraction(document.version()));
    }

    /** The memory has another translation of each source. It may replace only one that was made for an older source. */
    private void leverage() throws IOException {
        String[] units = sources.entrySet().stream()
                .filter(entry -> random.nextBoolean())
                .map(entry -> unit(entry.getKey(), entry.getValue(), word("Remembered")))
                .toArray(String[]::new);
        Path memory = Files.writeString(folder.resolve("memory.xlf"), text("de", units));
        Set<String> stale = document.units().stream()
                .filter(unit -> unit.segment(0).isStale())
                .map(Unit::id)
                .collect(Collectors.toSet());
        Leverager.with(TranslationMemory.of(List.of(memory))).build().leverage(document);
        document.units().stream()
                .filter(unit -> stale.contains(unit.id()) && !unit.segment(0).isStale())
                .forEach(unit -> latest.remove(unit.id()));
    }

    private void splitAndJoin() throws IOException {
        List<XliffDocument> pieces = new ArrayList<>();
        for (XliffDocument piece : Batches.splitByWords(document, 1 + random.nextInt(3))) {
            pieces.add(read(written(piece)));
        }
        edit(pick(pieces));
        Collections.shuffle(pieces, random);
        document = Batches.join(pieces);
    }

    private XliffDocument extraction(XliffVersion version) {
        String[] units = sources.entrySet().stream()
                .map(entry -> unit(entry.getKey(), entry.getValue(), null))
                .toArray(String[]::new);
        return Converter.to(version)
                .convert(read(text("de", units)))
                .documents()
                .get(0);
    }

    private Map<String, String> targets() {
        return document.units().stream()
                .collect(Collectors.toMap(Unit::id, unit -> unit.target().text()));
    }

    private String word(String stem) {
        return stem + ++serial;
    }

    private <T> T pick(Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }
}
