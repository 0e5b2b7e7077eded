package dev.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs commands once on an input and once on ten times as much, to show what grows faster than its input. */
final class Growth {
    /** The usual XLIFF. */
    static final String SCALE = "scale";

    /** The usual documents. */
    static final String DOCUMENTS = "documents";

    /** Inputs that are large in one direction. */
    static final String SHAPES = "shapes";

    private static final int FACTOR = 10;
    private static final String STREAMING_HEAP = "-Xmx512m";
    private static final String OUTPUT = " -o " + Job.OUTPUT;

    private final Launcher small;
    private final Launcher large;

    Growth(Launcher launcher) throws IOException {
        small = launcher.in("one");
        large = launcher.in("ten");
    }

    void scale() throws IOException, InterruptedException {
        startWithWorkloads();
        compare("validate", "validate big-2.0.xlf", STREAMING_HEAP);
        compare("convert to 2.0", "convert big-2.0.xlf --to 2.0" + OUTPUT, STREAMING_HEAP);
        compare("convert to 1.2", "convert big-2.0.xlf --to 1.2" + OUTPUT, STREAMING_HEAP);
        compare("pseudo", "pseudo big-2.0.xlf" + OUTPUT, STREAMING_HEAP);
        compare("segment", "segment big-2.0.xlf" + OUTPUT, STREAMING_HEAP);
        compare("edit", "edit big-2.0.xlf --approve" + OUTPUT, STREAMING_HEAP);
        compare("stats", "stats big-2.0.xlf", STREAMING_HEAP);
        compare("check", "check big-2.0.xlf", STREAMING_HEAP);
    }

    void documents() throws IOException, InterruptedException {
        startWithWorkloads();
        for (String format : Job.FORMATS) {
            extractAndMerge(format, "big." + format);
        }
    }

    void shapes() throws IOException, InterruptedException {
        System.out.println("\n" + Table.GROWTH_HEAD);
        write("codes.html", 1_000, count -> "<p>" + repeat(count, "Word # <b>bold</b> ") + "</p>\n");
        extractAndMerge("one unit of 10,000 codes", "codes.html");

        write("sentences.html", 1_000, count -> "<p>" + repeat(count, "This is <b>sentence</b> #. ") + "</p>\n");
        prepare(Job.extraction("sentences.html", "paragraph.xlf") + " --force");
        compare("segment one unit of 10,000 segments", "segment paragraph.xlf -o segments.xlf", "");
        compare("pseudo the same", "pseudo segments.xlf -o returned.xlf", "");
        compare("validate the same", "validate returned.xlf", "");
        compare("check the same", "check returned.xlf", "");
        compare("leverage the same", "leverage segments.xlf --memory returned.xlf" + OUTPUT, "");
        compare("update the same", "update returned.xlf --from segments.xlf" + OUTPUT, "");
        compare("merge the same", "merge returned.xlf -o out.html", "");

        write(
                "line.json",
                50_000,
                count -> "{" + repeat(count, "\"k#\":\"" + "Some words. ".repeat(7) + "#\",") + "\"\":0}");
        extractAndMerge("one line of 50 MB", "line.json");

        writeFiles(small, 10_000);
        writeFiles(large, 10_000 * FACTOR);
        compare("extract 100,000 files", Job.extraction("files", "extracted/") + " --force", "");
    }

    private void startWithWorkloads() throws IOException {
        small.writeWorkload(Job.UNITS);
        large.writeWorkload(Job.UNITS * FACTOR);
        System.out.println("\n" + Table.GROWTH_HEAD);
    }

    private void extractAndMerge(String name, String document) throws IOException, InterruptedException {
        compare("extract " + name, Job.extraction(document, "sent.xlf") + " --force", "");
        prepare("pseudo sent.xlf -o returned.xlf");
        compare("merge the same", "merge returned.xlf -o merged-" + document, "");
    }

    private void compare(String name, String arguments, String jvmOptions) throws IOException, InterruptedException {
        System.out.println(Table.growthRow(name, small.weft(arguments, jvmOptions), large.weft(arguments, jvmOptions)));
    }

    private void prepare(String arguments) throws IOException, InterruptedException {
        small.weft(arguments);
        large.weft(arguments);
    }

    private void write(String name, int count, IntFunction<String> text) throws IOException {
        Files.writeString(small.file(name), text.apply(count));
        Files.writeString(large.file(name), text.apply(count * FACTOR));
    }

    private static void writeFiles(Launcher launcher, int count) throws IOException {
        Path folder = Files.createDirectories(launcher.file("files"));
        for (int i = 0; i < count; i++) {
            Files.writeString(folder.resolve(i + ".json"), "{\"title\": \"File " + i + "\"}\n");
        }
    }

    /** The piece that many times, each with its number in place of {@code #}. */
    private static String repeat(int count, String piece) {
        return IntStream.range(0, count)
                .mapToObj(i -> piece.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
    }
}
