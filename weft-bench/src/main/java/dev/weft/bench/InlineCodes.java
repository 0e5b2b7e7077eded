package dev.weft.bench;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Counts the inline codes per word over the corpus's formatted documents. */
final class InlineCodes {
    static final String JOB = "codes";

    private static final String HEAD = """
            | Format | Files | Weft's codes | words | per word | Okapi's codes | words | per word |
            |---|--:|--:|--:|--:|--:|--:|--:|""";

    private final Path root;
    private final Path work;

    InlineCodes(Path root, Path work) {
        this.root = root;
        this.work = work.resolve(JOB);
    }

    void run() throws IOException, InterruptedException {
        System.out.println(HEAD);
        compare("docx", "openxml.OpenXMLFilter");
        compare("pptx", "openxml.OpenXMLFilter");
        compare("idml", "idml.IDMLFilter");
    }

    /** A file counts only if both sides read it. The others are named. */
    private void compare(String format, String filter) throws IOException, InterruptedException {
        Path folder = root.resolve(Corpus.FOLDER).resolve(format);
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.sorted().toList();
        }
        for (Path file : files) {
            Files.deleteIfExists(xliffOf(file));
        }
        extract(folder);
        CodeCount weft = CodeCount.NONE;
        CodeCount okapi = CodeCount.NONE;
        int counted = 0;
        for (Path file : files) {
            try (Reader xliff = Files.newBufferedReader(xliffOf(file))) {
                CodeCount ours = CodeCount.ofXliff(xliff);
                okapi = okapi.plus(Okapi.count(file.toFile(), "net.sf.okapi.filters." + filter));
                weft = weft.plus(ours);
                counted++;
            } catch (IOException | XMLStreamException | ReflectiveOperationException | RuntimeException e) {
                System.err.println("Not counted: " + file.getFileName() + ": " + e);
            }
        }
        System.out.println("| " + format + " | " + counted + " | " + weft.cells() + " | " + okapi.cells() + " |");
    }

    private void extract(Path folder) throws IOException, InterruptedException {
        new ProcessBuilder(
                        root.resolve("weft").toString(),
                        "extract",
                        folder.toString(),
                        "--source-lang=en",
                        "--target-lang=de",
                        "--segment=paragraph",
                        "-o",
                        work + "/")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    private Path xliffOf(Path file) {
        return work.resolve(file.getFileName() + ".xlf");
    }
}
