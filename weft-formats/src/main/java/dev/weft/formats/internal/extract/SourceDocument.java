package dev.weft.formats.internal.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.formats.internal.zip.NotZip;
import dev.weft.formats.internal.zip.Zip;
import dev.weft.formats.spi.Archive;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Format;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.text.DecodedText;
import dev.weft.text.Encodings;
import dev.weft.text.UndecodableException;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlEncoding;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file, an entry of an archive or an embedded text, as a format sees it. */
final class SourceDocument implements Document {
    private static final int MOST_HANDOVERS = 32;

    final FileDraft draft;

    /** The names that lead here through archives. */
    final List<String> path;

    private final String name;

    /** What messages call it; empty for the file that the user gave. */
    private final String label;

    private final Supplier<byte[]> reading;

    /** The formats that this document has been handed through, the outermost first. */
    private final List<String> formats;

    private byte @Nullable [] bytes;
    private @Nullable String head;
    private @Nullable String statedExtension;
    private @Nullable SourcePart part;
    private @Nullable SourceArchive archive;
    private boolean embedded;
    private boolean declaresEncoding;

    private SourceDocument(
            FileDraft draft,
            List<String> path,
            String name,
            String label,
            Supplier<byte[]> reading,
            List<String> formats) {
        this.draft = draft;
        this.path = path;
        this.name = name;
        this.label = label;
        this.reading = reading;
        this.formats = new ArrayList<>(formats);
    }

    static SourceDocument ofFile(FileDraft draft, String label) {
        return new SourceDocument(draft, List.of(), draft.name, label, () -> draft.content, List.of());
    }

    SourceDocument entry(String entryName, Supplier<byte[]> unpack) {
        String entryLabel = label.isEmpty() ? entryName : label + "/" + entryName;
        return new SourceDocument(draft, pathTo(entryName), entryName, entryLabel, unpack, formats);
    }

    SourceDocument embedding(SourcePart inner) {
        SourceDocument document =
                new SourceDocument(draft, path, name, label, () -> inner.text().getBytes(UTF_8), formats);
        document.part = inner;
        document.embedded = true;
        return document;
    }

    List<String> pathTo(String entryName) {
        return Stream.concat(path.stream(), Stream.of(entryName)).toList();
    }

    void handTo(Format format) {
        if (formats.size() >= MOST_HANDOVERS) {
            throw error("limit", "documents lie more than " + MOST_HANDOVERS + " deep in each other");
        }
        formats.add(format.name());
        if (path.isEmpty() && !embedded) {
            draft.format = format.name();
        }
        format.extract(this);
    }

    /** The document's entries. Its faults have been reported when it was extracted, or do not matter here. */
    Outline outline(KeyedFormat format) {
        List<Problem> problems = draft.run.problems;
        int reported = problems.size();
        Outline outline = format.outline(this);
        problems.subList(reported, problems.size()).clear();
        return outline;
    }

    /** The text, if a format has asked for it. */
    Optional<SourcePart> decoded() {
        return Optional.ofNullable(part);
    }

    /** The problem as it is reported: one in another file than the user's names that file. */
    Problem located(Problem problem) {
        return label.isEmpty() ? problem : inside(label, problem);
    }

    static Problem inside(String file, Problem problem) {
        String place = problem.position().line() == 0 ? file : file + ":" + problem.position();
        return new Problem(problem.rule(), problem.severity(), Position.NONE, place + ": " + problem.message());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public byte[] bytes() {
        if (bytes == null) {
            bytes = reading.get();
        }
        return bytes;
    }

    @Override
    public String head() {
        if (head == null) {
            head = Head.of(bytes());
        }
        return head;
    }

    @Override
    public boolean isEmbedded() {
        return embedded;
    }

    @Override
    public SourcePart text(@Nullable Charset declared, @Nullable Charset legacy) {
        if (part == null) {
            DecodedText decoded = decode(declared, legacy);
            if (decoded.guessed()) {
                String was = declared == null
                        ? "the file does not say its encoding"
                        : "the file is not in " + declared + ", as it says";
                warn(
                        "guessed-encoding",
                        was + "; it is read as " + decoded.encoding().charset() + ", unless you give its encoding");
            }
            part = new SourcePart(this, decoded);
            // The text is all that is needed from here on, and an entry can be unpacked again.
            bytes = null;
        }
        return part;
    }

    @Override
    public TextPart xml() {
        SourcePart xml = part == null ? text(declaredByXml(), null) : part;
        Span declared = declaresEncoding || embedded ? null : XmlEncoding.declaration(xml.text());
        if (declared != null && !xml.isUnicode()) {
            xml.replace(declared.start(), declared.end(), When.RECODED, Template.literal("UTF-8"));
        }
        declaresEncoding = true;
        return xml;
    }

    @Override
    public Archive archive() {
        if (archive == null) {
            try {
                draft.run.settings.limits().checkArchiveNesting(path.size() + 1);
                archive = new SourceArchive(this, new Zip(bytes(), draft.run.budget));
            } catch (InputException e) {
                throw new InputException(located(e.problem()), e);
            }
        }
        return archive;
    }

    @Override
    public void extractAs(String format) {
        handTo(draft.run.settings.catalog().format(format));
    }

    @Override
    public boolean extractDetected() {
        Optional<Format> format = draft.run.settings.catalog().detect(this);
        format.ifPresent(this::handTo);
        return format.isPresent();
    }

    @Override
    public Document linked(String relativePath) {
        SourceDocument linked = draft.run.links.open(this, relativePath);
        if (linked.formats.isEmpty()) {
            linked.formats.addAll(formats);
        }
        return linked;
    }

    @Override
    public void include() {
        draft.run.included.add(draft);
    }

    @Override
    public void refersTo(String relativePath) {
        draft.references.add(relativePath);
    }

    @Override
    public Optional<Path> file() {
        return Optional.ofNullable(draft.file);
    }

    @Override
    public String extension() {
        return statedExtension == null ? Document.super.extension() : statedExtension;
    }

    @Override
    public void readAs(String extension) {
        statedExtension = extension;
    }

    @Override
    public void mergeAs(String extension) {
        draft.mergedExtension = extension;
    }

    @Override
    public <T> T option(Option<T> option) {
        return draft.run.settings.options().get(option, formats);
    }

    @Override
    public String sourceLanguage() {
        return draft.run.languages.source();
    }

    @Override
    public Optional<String> targetLanguage() {
        return draft.run.languages.target();
    }

    @Override
    public void statesLanguages(@Nullable String source, @Nullable String target) {
        draft.run.languages.state(source, target);
    }

    @Override
    public void warn(String rule, String message) {
        draft.run.problems.add(located(Problem.warning(rule, Position.NONE, message)));
    }

    @Override
    public InputException error(String rule, String message) {
        return new InputException(located(Problem.error(rule, Position.NONE, message)));
    }

    private DecodedText decode(@Nullable Charset declared, @Nullable Charset legacy) {
        try {
            return Encodings.decode(
                    bytes(), path.isEmpty() ? draft.run.settings.encoding() : null, declared, legacy, sourceLanguage());
        } catch (UndecodableException e) {
            Problem problem = NotZip.binaryDocument(bytes())
                    .map(what -> Problem.error("binary-document", Position.NONE, what))
                    .orElseGet(() -> Problem.error(
                            "bad-encoding", new Position(e.line(), e.column()), String.valueOf(e.getMessage())));
            throw new InputException(located(problem), e);
        }
    }

    private @Nullable Charset declaredByXml() {
        Span span = XmlEncoding.declaration(head());
        return span == null
                ? null
                : Encodings.forName(head().substring(span.start(), span.end())).orElse(null);
    }
}
