package dev.weft.xliff.internal.validate.report;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Report;
import dev.weft.xliff.xml.XmlEncoding;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Problems as lines, and perhaps the places that they point to. */
public final class TextReport implements Report {
    /** How much of a line is shown on each side of the caret. Some files are a single line. */
    private static final int CONTEXT = 60;

    private final Writer out;
    private final boolean isColoured;
    private final @Nullable Path folder;

    /** Excerpts are shown if there is a folder to find the files from. */
    public TextReport(Writer out, @Nullable Path folder, boolean isColoured) {
        this.isColoured = isColoured;
        this.out = out;
        this.folder = folder;
    }

    @Override
    public void add(String path, List<Problem> problems) {
        Map<Integer, String> lines = folder != null && !problems.isEmpty() ? linesOf(folder, path, problems) : Map.of();
        try {
            for (Problem problem : problems) {
                out.write((isColoured ? problem.formatInColour(path) : problem.format(path)) + "\n");
                String line = lines.get(problem.position().line());
                if (line != null) {
                    out.write(excerpt(line, problem.position().column() - 1));
                }
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish() {
        // Each file has been flushed.
    }

    private static String excerpt(String line, int column) {
        int at = Math.max(0, Math.min(column, line.length()));
        String before = (at > CONTEXT ? "..." : "")
                + line.substring(Math.max(0, at - CONTEXT), at).stripLeading();
        String after = line.length() > at + CONTEXT ? line.substring(at, at + CONTEXT) + "..." : line.substring(at);
        int width = before.codePoints().map(TextReport::widthOf).sum();
        return "    " + (before + after).replaceAll("\\p{Cc}", " ") + "\n    " + " ".repeat(width) + "^\n";
    }

    /** The columns that a character takes in a terminal. */
    private static int widthOf(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT) {
            return 0;
        }
        boolean eastAsian =
                (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFF01 && c <= 0xFF60);
        return eastAsian || (c >= 0x1F300 && c <= 0x3FFFD) ? 2 : 1;
    }

    /** The lines that problems point to. A file that cannot be read again just has none. */
    private static Map<Integer, String> linesOf(Path folder, String path, List<Problem> problems) {
        TreeSet<Integer> wanted = problems.stream()
                .map(problem -> problem.position().line())
                .collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, String> lines = new HashMap<>();
        try {
            Path file = folder.resolve(path);
            if (!Files.isRegularFile(file)) {
                return lines;
            }
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                in.mark(512);
                XmlEncoding encoding = XmlEncoding.detect(in.readNBytes(512));
                in.reset();
                BufferedReader text = new BufferedReader(new InputStreamReader(in, encoding.charset()));
                text.skip(encoding.bom() ? 1 : 0);
                for (int number = 1; number <= wanted.last(); number++) {
                    String line = text.readLine();
                    if (line != null && wanted.contains(number)) {
                        lines.put(number, line);
                    }
                }
            }
            return lines;
        } catch (IOException | InputException | InvalidPathException e) {
            return lines;
        }
    }
}
