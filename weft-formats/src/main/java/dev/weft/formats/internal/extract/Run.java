package dev.weft.formats.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.internal.Folders;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.internal.zip.UnpackBudget;
import dev.weft.formats.spi.Format;
import dev.weft.text.SentenceSplitter;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The extraction of one document, and of the files that it includes. */
public final class Run {
    /** The XLIFF without skeletons, and a skeleton for each of its files. */
    public record Result(XliffDocument document, List<byte[]> skeletons, List<Problem> problems) {}

    private static final QName BUILD = new QName(Xliff.VERSION_1_ATTRIBUTES, "build-num", "x1");

    final Settings settings;
    final UnpackBudget budget;
    final StatedLanguages languages;
    final List<Problem> problems = new ArrayList<>();
    final Set<FileDraft> included = new LinkedHashSet<>();
    final KnownTranslations known = new KnownTranslations();
    final Links links;
    private final SourceDocument first;
    private @Nullable SentenceSplitter splitter;

    /** Where the slots go when this run reads a file of existing translations. */
    @Nullable
    KnownTranslations collecting;

    private Run(Settings settings, String name, byte[] content, @Nullable Path file, @Nullable Path root) {
        this.settings = settings;
        budget = new UnpackBudget(settings.limits());
        languages = new StatedLanguages(settings.sourceLanguage(), settings.targetLanguage(), problems);
        first = SourceDocument.ofFile(new FileDraft(this, name, content, file), "");
        links = new Links(this, first, root);
        first.include();
    }

    public static Run ofFile(Settings settings, Path file, Path root) throws IOException {
        byte[] content = Files.readAllBytes(file);
        String name = String.valueOf(file.getFileName());
        Path folder = requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
        return new Run(settings, name, content, folder.resolve(name), root);
    }

    public static Run ofBytes(Settings settings, String name, byte[] content) {
        if (!Folders.leadsDown(name)) {
            throw new IllegalArgumentException("\"" + name + "\" is not a file name");
        }
        return new Run(settings, name, content, null, null);
    }

    public Result extract() {
        Format format = format();
        Path translations = settings.translations();
        if (translations != null) {
            collect(translations, format);
        }
        first.handTo(format);
        if (translations != null) {
            known.reportUnused(translations, problems);
        }
        return assemble();
    }

    /** The files that the document includes, once it has been extracted. */
    public List<Path> includedFiles() {
        return included.stream()
                .skip(1)
                .map(draft -> requireNonNull(draft.file))
                .toList();
    }

    /** The splitter for the source language, or null if paragraphs stay whole. */
    @Nullable
    SentenceSplitter splitter() {
        if (splitter == null && settings.splitters() != null) {
            splitter = settings.splitters().apply(languages.source());
        }
        return splitter;
    }

    private Format format() {
        if (settings.format() != null) {
            return settings.format();
        }
        return settings.catalog().detect(first).orElseThrow(() -> MissingFormats.error(first));
    }

    private void collect(Path file, Format format) {
        try {
            Settings same = settings.forTranslations(format, requireNonNull(settings.targetLanguage()));
            Run other = ofFile(same, file, requireNonNull(file.toAbsolutePath().getParent()));
            other.collecting = known;
            other.first.handTo(format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            throw new InputException(SourceDocument.inside(file.toString(), e.problem()), e);
        }
    }

    private Result assemble() {
        XliffDocument document = new XliffDocument(settings.version(), languages.source());
        languages
                .forXliff(included.stream().anyMatch(draft -> draft.units.hasTargets()))
                .ifPresent(document::setTargetLanguage);
        document.declare(SkeletonFile.CHECKSUM.getPrefix(), SkeletonFile.NAMESPACE);
        List<byte[]> skeletons = new ArrayList<>();
        for (FileDraft draft : included) {
            String name = links.nameAmongIncluded(draft);
            byte[] skeleton = SkeletonFile.write(draft.skeleton(name), this::requireListed);
            skeletons.add(skeleton);
            XliffFile file = draft.units.finish(document, "f" + skeletons.size());
            file.setOriginal(UnitTree.holdable(name));
            file.setAttribute(SkeletonFile.CHECKSUM, SkeletonFile.checksum(skeleton));
            file.setAttribute(BUILD, settings.buildId());
        }
        return new Result(document, skeletons, problems);
    }

    /** A syntax that no format lists would be missed only when the translation is back. */
    private void requireListed(String syntax) {
        if (settings.catalog().syntax(syntax).isEmpty()) {
            throw new IllegalStateException("No format lists the syntax " + syntax);
        }
    }
}
