package dev.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times and scores {@code weft align} beside maligna, on an article that people aligned and on long invented texts. */
final class Aligning {
    static final String JOB = "align";

    private static final int VOCABULARY = 30_000;
    private static final Pattern TMX_PAIR = Pattern.compile("<seg>(.*?)</seg>.*?<seg>(.*?)</seg>", Pattern.DOTALL);

    private final Launcher launcher;
    private final Path article;
    private final Random random = new Random(1);
    private final List<String> source = new ArrayList<>();
    private final List<String> translation = new ArrayList<>();
    private final Set<String> truth = new HashSet<>();

    Aligning(Launcher launcher, Path root) {
        this.launcher = launcher;
        article = root.resolve("../shared/field/alignment");
    }

    void run() throws IOException, InterruptedException {
        System.out.println(
                "\n| Text | Aligner | Strict F1 | Time | Processor time | Peak memory |\n|---|---|--:|--:|--:|--:|");
        if (Files.isDirectory(article)) {
            readArticle();
            compare("Text+Berg", Maligna.METHODS);
        } else {
            System.err.println("weft-bench: Text+Berg is skipped, because there is no " + article);
        }
        invent(5_000);
        // The methods that are left out take minutes.
        compare("5,000 sentences", Maligna.BY_LENGTH);
        invent(50_000);
        compare("50,000 sentences", List.of(Maligna.FASTEST));
    }

    private void compare(String text, List<String> methods) throws IOException, InterruptedException {
        Files.write(launcher.file("de.txt"), source);
        Files.write(launcher.file("fr.txt"), translation);
        Measurement time = launcher.weft(
                "align de.txt fr.txt --source-lang de --target-lang fr --segment paragraph --option paragraphs=lines --force -o pairs.tmx",
                "-Xmx1g");
        String tmx = Files.readString(launcher.file("pairs.tmx"))
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
        print(
                text,
                "Weft",
                time,
                TMX_PAIR.matcher(tmx)
                        .results()
                        .map(pair -> pair.group(1) + "\t" + pair.group(2))
                        .toList());
        for (String method : methods) {
            Measurement peer = launcher.peer(Maligna.class, method + " de.txt fr.txt pairs.tsv");
            print(text, "maligna, " + method, peer, Files.readAllLines(launcher.file("pairs.tsv")));
        }
        source.clear();
        translation.clear();
        truth.clear();
    }

    private void print(String text, String aligner, Measurement time, List<String> pairs) {
        Set<String> found = pairs.stream().map(Aligning::squeezed).collect(Collectors.toSet());
        double score = 2.0 * found.stream().filter(truth::contains).count() / (found.size() + truth.size());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f | %.1f s | %.1f s | %.0f MiB |%n",
                text,
                aligner,
                score,
                time.seconds(),
                time.cpuSeconds(),
                time.mebibytes());
    }

    private static String squeezed(String pair) {
        return pair.replace(" ", "");
    }

    private void expect(List<String> ours, List<String> theirs) {
        if (!ours.isEmpty() && !theirs.isEmpty()) {
            truth.add(squeezed(String.join("", ours) + "\t" + String.join("", theirs)));
        }
    }

    /** A row of the people's alignment is like {@code [6]:[6, 7, 8]}. */
    private void readArticle() throws IOException {
        source.addAll(Files.readAllLines(article.resolve("dev.de")));
        translation.addAll(Files.readAllLines(article.resolve("dev.fr")));
        for (String row : Files.readAllLines(article.resolve("dev.defr"))) {
            String[] sides = row.split(":", -1);
            expect(lines(sides[0], source), lines(sides[1], translation));
        }
    }

    private static List<String> lines(String numbers, List<String> text) {
        return Pattern.compile("\\d+")
                .matcher(numbers)
                .results()
                .map(number -> text.get(Integer.parseInt(number.group())))
                .toList();
    }

    /** Of a hundred sentences, three are split, three joined, one is left out and one added. No word looks like its translation. */
    private void invent(int sentences) {
        while (source.size() < sentences) {
            int fate = random.nextInt(100);
            int[] words = IntStream.generate(() -> Leverage.word(random, VOCABULARY))
                    .limit((fate < 6 ? 12L : 4L) + random.nextInt(22))
                    .toArray();
            List<String> ours = fate == 6 ? List.of() : spell(words, false, fate < 3);
            List<String> theirs = fate == 7 ? List.of() : spell(words, true, fate >= 3 && fate < 6);
            source.addAll(ours);
            translation.addAll(theirs);
            expect(ours, theirs);
        }
    }

    private List<String> spell(int[] words, boolean isTranslated, boolean isSplit) {
        if (isSplit) {
            int half = words.length / 2;
            return List.of(
                    sentence(Arrays.copyOf(words, half), isTranslated),
                    sentence(Arrays.copyOfRange(words, half, words.length), isTranslated));
        }
        return List.of(sentence(words, isTranslated));
    }

    /** The translator takes another word for one in five. */
    private String sentence(int[] words, boolean isTranslated) {
        StringBuilder sentence = new StringBuilder();
        for (int word : words) {
            int meant = isTranslated && random.nextInt(5) == 0 ? Leverage.word(random, VOCABULARY) : word;
            Random letters = new Random((2L * meant + (isTranslated ? 1 : 0)) * 0x9E3779B97F4A7C15L);
            letters.ints(2L + letters.nextInt(meant < 50 ? 3 : 9), 'a', 'z' + 1).forEach(sentence::appendCodePoint);
            sentence.append(' ');
        }
        sentence.setCharAt(0, Character.toUpperCase(sentence.charAt(0)));
        return sentence.toString().strip() + ".";
    }
}
