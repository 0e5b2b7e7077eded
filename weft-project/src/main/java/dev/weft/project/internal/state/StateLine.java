package dev.weft.project.internal.state;

import dev.weft.xliff.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one string in one language.
 *
 * @param key the id of its unit
 * @param source the hash of the source that was translated
 * @param target the hash of what the locale file has
 * @param formerSource for a stale translation, the text that it was written for, if that is known
 */
public record StateLine(String key, String source, String target, Stage stage, Origin origin, String formerSource) {
    /** How far a string has come. Of several lines that fit, the one with the earliest stage counts. */
    public enum Stage {
        /** The file has nothing, or a stand-in: the source's text, or that of another plural form. */
        MISSING,
        STALE,
        /** Stale, and marked so in the file. Whoever takes that mark off accepts the translation. */
        FUZZY,
        TRANSLATED,
        REVIEWED,
        FINAL;

        private final String word = name().toLowerCase(Locale.ROOT);

        public static Stage of(State state) {
            return state == State.FINAL ? FINAL : state == State.REVIEWED ? REVIEWED : TRANSLATED;
        }

        public State toState() {
            return this == FINAL ? State.FINAL : this == REVIEWED ? State.REVIEWED : State.TRANSLATED;
        }
    }

    /** Who wrote a translation. */
    public enum Origin {
        NOBODY,
        MACHINE,
        MEMORY,
        PERSON;

        private final String word = name().toLowerCase(Locale.ROOT);
    }

    private static final int FIELDS = 5;

    public static StateLine missing(String key, String source, String standIn) {
        return new StateLine(key, source, standIn, Stage.MISSING, Origin.NOBODY, "");
    }

    /** The lines of a file, by key. One that makes no sense is passed over, as if the string had none. */
    public static Map<String, List<StateLine>> read(String path, byte @Nullable [] file) {
        Map<String, Stage> stages =
                Stream.of(Stage.values()).collect(Collectors.toMap(stage -> stage.word, stage -> stage));
        Map<String, Origin> origins =
                Stream.of(Origin.values()).collect(Collectors.toMap(origin -> origin.word, origin -> origin));
        Map<String, List<StateLine>> lines = new LinkedHashMap<>();
        for (List<String> row : StateTable.read(path, file, FIELDS)) {
            Stage stage = stages.get(row.get(3));
            Origin origin = origins.get(row.get(4));
            if (stage != null && origin != null) {
                lines.computeIfAbsent(row.get(0), key -> new ArrayList<>(1))
                        .add(new StateLine(
                                row.get(0),
                                row.get(1),
                                row.get(2),
                                stage,
                                origin,
                                row.size() > FIELDS ? row.get(FIELDS) : ""));
            }
        }
        return lines;
    }

    public static byte[] write(Stream<StateLine> lines) {
        return StateTable.write(lines.map(line -> List.of(
                        line.key, line.source, line.target, line.stage.word, line.origin.word, line.formerSource)
                .subList(0, line.formerSource.isEmpty() ? FIELDS : FIELDS + 1)));
    }

    /** The line for a string's target, and if it can be for its source too. After a merge there may be several. */
    public static Optional<StateLine> fitting(List<StateLine> lines, String source, String target) {
        return lines.stream()
                .filter(line -> line.target.equals(target))
                .min(Comparator.comparing((StateLine line) -> !line.source.equals(source))
                        .thenComparing(StateLine::stage)
                        .thenComparing(StateLine::origin));
    }

    public boolean hasTranslation() {
        return stage != Stage.MISSING;
    }
}
