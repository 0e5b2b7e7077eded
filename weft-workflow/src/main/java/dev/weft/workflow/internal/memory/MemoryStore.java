package dev.weft.workflow.internal.memory;

import dev.weft.text.LanguageMatch;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.Segments;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files of a memory, and the index of each pair of languages that has been asked for. */
public final class MemoryStore {
    /** A file, or translations that are in memory already. */
    private interface Holding {
        void read(String sourceLanguage, Consumer<Entry> action);
    }

    private final List<Holding> files;
    private final Map<List<String>, PairIndex> indexes = new ConcurrentHashMap<>();

    private MemoryStore(List<Holding> files) {
        this.files = files;
    }

    public static MemoryStore of(List<NamedInput> files) {
        return new MemoryStore(files.stream()
                .<Holding>map(file -> (source, action) -> read(file, source, action))
                .toList());
    }

    /** A store of what some units hold now. It keeps no unit. */
    public static MemoryStore of(String origin, List<Unit> units) {
        Map<String, List<Entry>> byLanguage = new LinkedHashMap<>();
        Segments.withContext(units, (unit, segment, context) -> {
            if (isWorthKeeping(segment)) {
                byLanguage
                        .computeIfAbsent(unit.sourceLanguage(), first -> new ArrayList<>())
                        .add(Entry.of(unit, segment, context, origin));
            }
        });
        return new MemoryStore(List.of((source, action) -> byLanguage.forEach((language, entries) -> {
            if (LanguageMatch.isWrittenAlike(language, source)) {
                entries.forEach(action);
            }
        })));
    }

    private static boolean isWorthKeeping(Part segment) {
        return Texts.isUsable(segment)
                && !MachineMark.isOn(segment)
                && !Texts.key(segment.content(Side.TARGET)).isEmpty();
    }

    /** A store of these files and then those of another. */
    public MemoryStore plus(MemoryStore other) {
        return new MemoryStore(
                Stream.concat(files.stream(), other.files.stream()).toList());
    }

    /** The translations between two languages. An empty target language stands for all others. */
    public PairIndex between(String source, String target) {
        return indexes.computeIfAbsent(List.of(source, target), pair -> {
            // From one region's English into another's, most sources are their own translation.
            boolean isRegional = LanguageMatch.isWrittenAlike(source, target);
            List<Entry> entries = new ArrayList<>();
            files.forEach(file -> file.read(source, entry -> {
                boolean serves = target.isEmpty()
                        || entry.language().isEmpty()
                        || LanguageMatch.serves(entry.language(), target);
                if (serves && !entry.isDoubtful() && (isRegional || !entry.isStandIn())) {
                    entries.add(entry);
                }
            }));
            return new PairIndex(entries, isRegional);
        });
    }

    private static void read(NamedInput file, String source, Consumer<Entry> action) {
        String origin = file.fileName();
        try {
            if (TmxReader.isTmx(file)) {
                try (InputStream in = file.open()) {
                    new TmxReader(in).read(source, origin, action);
                }
            } else {
                readXliff(file, source, origin, action);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            Problem problem = e.problem();
            throw new InputException(
                    Problem.error(
                            problem.rule(),
                            Position.NONE,
                            "the memory " + origin + ":" + problem.position() + ": " + problem.message()
                                    + advice(origin)),
                    e);
        }
    }

    private static String advice(String name) {
        return name.matches("(?i).*(?:tmx|xlf2?|xliff|jliff)")
                ? ""
                : "; a memory is TMX or XLIFF, which \"weft extract\" makes of a document";
    }

    private static void readXliff(NamedInput file, String source, String origin, Consumer<Entry> action)
            throws IOException {
        try (InputStream in = file.open()) {
            XliffReader reader = XliffReader.of(in);
            Segments.withContext(reader::forEach, (unit, segment, context) -> {
                if (isWorthKeeping(segment) && LanguageMatch.isWrittenAlike(unit.sourceLanguage(), source)) {
                    action.accept(Entry.of(unit, segment, context, origin));
                }
            });
        }
    }
}
