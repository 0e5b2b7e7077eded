package dev.weft.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times {@code weft leverage} on a large memory, and holds its matches against an exhaustive search of its own. */
final class Leverage {
    static final String JOB = "leverage";

    private static final int MEMORY = 500_000;
    private static final int SEGMENTS = 10_000;
    private static final int SAMPLE = 300;
    private static final int VOCABULARY = 30_000;
    private static final int LEAST_SIMILARITY = 75;

    private final Random random = new Random(1);
    private final Launcher launcher;

    Leverage(Launcher launcher) {
        this.launcher = launcher;
    }

    void run() throws IOException, InterruptedException {
        List<int[]> memory = Stream.generate(this::sentence).limit(MEMORY).toList();
        List<int[]> segments = Stream.generate(() -> edited(memory.get(random.nextInt(MEMORY))))
                .limit(SEGMENTS)
                .toList();
        write(
                "memory.tmx",
                "<tmx version=\"1.4\"><header srclang=\"en\"/><body>\n",
                memory,
                "</body></tmx>\n",
                (text, index) -> "<tu><tuv xml:lang=\"en\"><seg>" + text + "</seg></tuv><tuv xml:lang=\"de\"><seg>"
                        + text.toUpperCase(Locale.ROOT) + "</seg></tuv></tu>\n");
        write(
                "new.xlf",
                "<xliff xmlns=\"urn:oasis:names:tc:xliff:document:2.0\" version=\"2.0\" srcLang=\"en\" trgLang=\"de\"><file id=\"f\">\n",
                segments,
                "</file></xliff>\n",
                (text, index) ->
                        "<unit id=\"u" + index + "\"><segment><source>" + text + "</source></segment></unit>\n");
        Measurement time = launcher.weft("leverage new.xlf --memory memory.tmx -o leveraged.xlf");

        String[] units = Files.readString(launcher.file("leveraged.xlf")).split("<unit ", -1);
        int findable = 0;
        int found = 0;
        for (int i = 0; i < SAMPLE; i++) {
            int[] segment = segments.get(i);
            int best = memory.parallelStream()
                    .mapToInt(other -> similarity(segment, other))
                    .max()
                    .orElse(0);
            findable += best >= LEAST_SIMILARITY ? 1 : 0;
            found += best >= LEAST_SIMILARITY && units[i + 1].contains("similarity=\"" + best + "\"") ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "leverage: %,d segments against %,d in %.1f s and %.0f MiB; of the first %d, %d have a match of %d%% or more, and %d got the best one%n",
                SEGMENTS,
                MEMORY,
                time.seconds(),
                time.mebibytes(),
                SAMPLE,
                findable,
                LEAST_SIMILARITY,
                found);
    }

    /** Words are as unevenly frequent as in a real language, where the nth commonest is 1/n as frequent as the first. */
    static int word(Random random, int vocabulary) {
        return (int) Math.pow(vocabulary, random.nextDouble());
    }

    private int word() {
        return word(random, VOCABULARY);
    }

    private int[] sentence() {
        return IntStream.generate(this::word).limit(3L + random.nextInt(20)).toArray();
    }

    /** The sentence with up to four words changed, left out or put in. */
    private int[] edited(int[] sentence) {
        List<Integer> words = new ArrayList<>(IntStream.of(sentence).boxed().toList());
        for (int edits = random.nextInt(5); edits > 0 && words.size() > 1; edits--) {
            int at = random.nextInt(words.size());
            switch (random.nextInt(3)) {
                case 0 -> words.set(at, word());
                case 1 -> words.add(at, word());
                default -> words.remove(at);
            }
        }
        return words.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int similarity(int[] one, int[] other) {
        int longer = Math.max(one.length, other.length);
        if (Math.min(one.length, other.length) * 100 < longer * LEAST_SIMILARITY) {
            return 0;
        }
        int[] above = IntStream.rangeClosed(0, other.length).toArray();
        for (int i = 1; i <= one.length; i++) {
            int[] row = new int[above.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                row[j] = Math.min(
                        above[j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1), Math.min(above[j], row[j - 1]) + 1);
            }
            above = row;
        }
        return 100 * (longer - above[other.length]) / longer;
    }

    private void write(
            String name, String head, List<int[]> sentences, String tail, BiFunction<String, Integer, String> row)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(launcher.file(name))) {
            out.write(head);
            for (int i = 0; i < sentences.size(); i++) {
                out.write(row.apply(
                        IntStream.of(sentences.get(i))
                                .mapToObj(word -> "w" + Integer.toString(word * 31, 36))
                                .collect(Collectors.joining(" ", "", ".")),
                        i));
            }
            out.write(tail);
        }
    }
}
