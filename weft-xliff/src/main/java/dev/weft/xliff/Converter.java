package dev.weft.xliff;

import dev.weft.xliff.internal.convert.Conversion;
import dev.weft.xliff.internal.convert.Losses;
import dev.weft.xliff.internal.convert.Version1Survey;
import dev.weft.xliff.internal.stream.EventReader;
import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts between XLIFF versions and JLIFF, as a stream. What the other side has no place for is carried in metadata or
 * an extension, so that it is there again after the way back. A converter is immutable.
 *
 * <pre>{@code
 * List<Problem> dropped = Converter.to(XliffVersion.V2_1).convert(Path.of("old.xlf"), Path.of("new.xlf"));
 * }</pre>
 *
 * <p>XLIFF 2 has one pair of languages, so an XLIFF 1 document with several becomes one document for each. Input that
 * cannot be read gives an {@link InputException}.
 */
public final class Converter {
    /** What is to be converted. On the way from XLIFF 1 to XLIFF 2 it is opened more than once. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    /** Takes each resulting document. */
    @FunctionalInterface
    public interface Destination {
        /** {@code languages} is empty for the only result, and like {@code en_de} for one of several. */
        void write(String languages, AtomicFile.Body body) throws IOException;
    }

    /** The documents that a conversion gives, and a warning for each kind of thing that it dropped. */
    public record Result(List<XliffDocument> documents, List<Problem> dropped) {}

    private enum Syntax {
        XML,
        JSON,
        AS_READ
    }

    private final @Nullable XliffVersion version;
    private final Syntax syntax;
    private final boolean plain;

    private Converter(@Nullable XliffVersion version, Syntax syntax, boolean plain) {
        this.version = version;
        this.syntax = syntax;
        this.plain = plain;
    }

    /** Reads and writes in the file's own version, which gives the same bytes. */
    public static Converter toOwnVersion() {
        return new Converter(null, Syntax.AS_READ, false);
    }

    /** Converts to XLIFF 1.2, 2.0, 2.1 or 2.2. */
    public static Converter to(XliffVersion version) {
        if (version.compareTo(XliffVersion.V1_2) < 0) {
            throw new IllegalArgumentException("Nothing converts to XLIFF " + version + "; take 1.2");
        }
        return new Converter(version, Syntax.XML, false);
    }

    /** Converts to JLIFF 2.1. What is JLIFF already keeps its version. */
    public static Converter toJliff() {
        return new Converter(null, Syntax.JSON, false);
    }

    /** Converts to JLIFF 2.0 or 2.1. */
    public static Converter toJliff(XliffVersion version) {
        if (version != XliffVersion.V2_0 && version != XliffVersion.V2_1) {
            throw new IllegalArgumentException("JLIFF has the versions 2.0 and 2.1, not " + version);
        }
        return new Converter(version, Syntax.JSON, false);
    }

    /** A converter that drops and reports what it would otherwise carry. An extracted file still merges. */
    public Converter plain() {
        return new Converter(version, syntax, true);
    }

    /** The file for one of several results: {@code app.en_de.xlf} for {@code app.xlf}. */
    public static Path pathFor(Path path, String languages) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return languages.isEmpty()
                ? path
                : path.resolveSibling(name.substring(0, dot) + "." + languages + name.substring(dot));
    }

    /** Converts a file, and says what was dropped. Several results are named by {@link #pathFor}. */
    public List<Problem> convert(Path from, Path to) throws IOException {
        return convert(
                () -> Files.newInputStream(from), (languages, body) -> AtomicFile.write(pathFor(to, languages), body));
    }

    /** Converts a document, which stays as it is. */
    public Result convert(XliffDocument document) {
        List<XliffDocument> documents = new ArrayList<>();
        try {
            ByteArrayOutputStream input = new ByteArrayOutputStream();
            Xliff.write(document, input);
            byte[] bytes = input.toByteArray();
            List<Problem> dropped = convert(() -> new ByteArrayInputStream(bytes), (languages, body) -> {
                ByteArrayOutputStream output = new ByteArrayOutputStream();
                body.writeTo(output);
                documents.add(Xliff.read(new ByteArrayInputStream(output.toByteArray())));
            });
            return new Result(List.copyOf(documents), dropped);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Converts, and says what was dropped. */
    public List<Problem> convert(Source source, Destination destination) throws IOException {
        Losses losses = new Losses();
        try (InputStream in = source.open()) {
            EventReader reader = new EventReader(in);
            XliffDocument document = reader.document();
            boolean json = syntax == Syntax.AS_READ ? document.isJliff() : syntax == Syntax.JSON;
            XliffVersion target = Objects.requireNonNullElse(
                    version, json && !document.isJliff() ? XliffVersion.V2_1 : document.version());
            Conversion conversion = new Conversion(target, json, plain, losses);
            if (target == document.version() && json == document.isJliff() && !plain) {
                destination.write("", out -> Conversion.copy(reader, out));
            } else if (document.version().isVersion1() && !target.isVersion1()) {
                upgrade(source, Version1Survey.of(reader), conversion, destination);
            } else {
                destination.write("", out -> conversion.run(reader, out));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return losses.problems();
    }

    private static void upgrade(Source source, Version1Survey survey, Conversion conversion, Destination destination)
            throws IOException {
        List<Version1Survey.LanguagePair> pairs = survey.pairs();
        if (pairs.isEmpty()) {
            throw Conversion.noFile();
        }
        for (Version1Survey.LanguagePair pair : pairs) {
            destination.write(pairs.size() == 1 ? "" : pair.toString(), out -> {
                try (InputStream in = source.open()) {
                    conversion.upgrade(new EventReader(in), survey, pair, out);
                }
            });
        }
    }
}
