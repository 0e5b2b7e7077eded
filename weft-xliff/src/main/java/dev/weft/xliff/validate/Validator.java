package dev.weft.xliff.validate;

import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.internal.jliff.JliffSource;
import dev.weft.xliff.internal.stream.Output;
import dev.weft.xliff.internal.validate.DocumentCheck;
import dev.weft.xliff.internal.validate.common.ExtensionSchemas;
import dev.weft.xliff.internal.validate.common.LanguageCheck;
import dev.weft.xliff.internal.validate.common.Settings;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlChars;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Holds files against the XLIFF specification of their version, 1.0 to 2.2, and finds all problems in one pass. It
 * reads one unit at a time, and never opens anything that a file names. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Validator validator = Validator.builder().ignore("unregistered-language").build();
 * Validation result = validator.validate(Path.of("app.xlf"));
 * result.problems().forEach(problem -> System.out.println(problem.format("app.xlf")));
 * }</pre>
 */
public final class Validator {
    private final Settings settings;

    private Validator(Settings settings) {
        this.settings = settings;
    }

    /** A validator with every rule, and the transitional flavour of XLIFF 1.2. */
    public static Validator create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The warning that a file in this language would get, such as that {@code jp} should be {@code ja}. */
    public static Optional<Problem> checkLanguage(String tag) {
        return LanguageCheck.ofGiven(tag);
    }

    /** Validates a file. XML that is not well-formed is a problem like any other. */
    public Validation validate(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return validate(in);
        }
    }

    /** Validates what the stream holds, and leaves it open. */
    public Validation validate(InputStream in) throws IOException {
        PushbackInputStream start = JliffSource.peekable(in);
        return new Validation(JliffSource.isNext(start) ? checkJliff(start) : DocumentCheck.run(start, settings));
    }

    /**
     * Validates a document as it would be written, also one that {@link dev.weft.xliff.XliffWriter} would refuse. The
     * positions are those in the written text, which for an unchanged document is the text that was read.
     */
    public Validation validate(XliffDocument document) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            Output output = Output.of(text, document);
            document.walk(output::write);
            output.finish();
        } catch (IllegalStateException e) {
            return new Validation(List.of(Problem.error("unwritable", Position.NONE, String.valueOf(e.getMessage()))));
        }
        try {
            return validate(new ByteArrayInputStream(text.toByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JLIFF is held to the rules of the XLIFF that it stands for. */
    private List<Problem> checkJliff(InputStream in) throws IOException {
        try {
            JliffSource jliff = new JliffSource(in);
            return DocumentCheck.run(jliff.xml(), settings).stream()
                    .map(found -> new Problem(
                            found.rule(), found.severity(), jliff.locate(found.position()), found.message()))
                    .sorted(Comparator.comparing(Problem::position))
                    .toList();
        } catch (InputException e) {
            return List.of(e.problem());
        }
    }

    /** Collects a validator's settings. A bad one gives an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final Set<String> ignored = new HashSet<>();
        private final Map<String, String> prefixes = new HashMap<>();
        private final List<Path> schemas = new ArrayList<>();
        private final List<Path> catalogs = new ArrayList<>();
        private boolean strict;

        private Builder() {}

        /** Whether XLIFF 1.2 is held to its strict flavour, which refuses what is deprecated or unknown. */
        public Builder strict(boolean value) {
            strict = value;
            return this;
        }

        /** Leaves out the problems of one {@link Rule}. Those that end the reading cannot be left out. */
        public Builder ignore(String ruleId) {
            if (Rule.byId(ruleId).isEmpty()) {
                throw new IllegalArgumentException("there is no rule \"" + ruleId + "\"");
            }
            if (DocumentCheck.endsReading(ruleId)) {
                throw new IllegalArgumentException(
                        ruleId + " cannot be ignored, because the rest of such a file goes unchecked");
            }
            ignored.add(ruleId);
            return this;
        }

        /** Registers the prefix by which fragment identifiers select the elements of an extension's namespace. */
        public Builder prefix(String prefix, String namespace) {
            if (prefix.length() < 2 || !XmlChars.isNmtoken(prefix) || namespace.isEmpty()) {
                throw new IllegalArgumentException(
                        "the prefix \"" + prefix + "\" needs two or more letters or digits, and a namespace");
            }
            String other = prefixes.putIfAbsent(namespace, prefix);
            if (other != null && !other.equals(prefix)) {
                throw new IllegalArgumentException(namespace + " has the prefix \"" + other + "\" already");
            }
            return this;
        }

        /** Holds the extension elements and attributes of this XML Schema's target namespace against it. */
        public Builder schema(Path xsd) {
            schemas.add(xsd);
            return this;
        }

        /** Adds an OASIS XML catalog, which maps extension namespaces, and what schemas import, to local files. */
        public Builder catalog(Path catalog) {
            catalogs.add(catalog);
            return this;
        }

        /** Reads the schemas and catalogs, and gives the validator. */
        public Validator build() {
            ExtensionSchemas extensions =
                    schemas.isEmpty() && catalogs.isEmpty() ? null : new ExtensionSchemas(schemas, catalogs);
            return new Validator(new Settings(strict, Set.copyOf(ignored), Map.copyOf(prefixes), extensions));
        }
    }
}
