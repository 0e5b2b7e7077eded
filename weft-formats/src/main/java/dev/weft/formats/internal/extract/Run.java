package dev.weft.formats.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.internal.Folders;
import dev.weft.formats.internal.skeleton.Bytes;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.internal.zip.UnpackBudget;
import dev.weft.formats.spi.Format;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.text.SentenceSplitter;
import dev.weft.xliff.Part;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The extraction of one document, and of the files that it includes. */
public final class Run {
    /**
     * The XLIFF without skeletons, and a skeleton for each of its files.
     *
     * @param positions where the translations of segments stand, which is worked out only when it is asked for
     */
    public record Result(
            XliffDocument document,
            List<byte[]> skeletons,
            List<Problem> problems,
            Supplier<Map<Part, Position>> positions,
            boolean isBilingual,
            String format,
            boolean hasKeys) {}

    private static final QName BUILD = new QName(Xliff.VERSION_1_ATTRIBUTES, "build-num", "x1");

    final Settings settings;
    final UnpackBudget budget;
    final StatedLanguages languages;
    final List<Problem> problems = new ArrayList<>();
    final Set<FileDraft> included = new LinkedHashSet<>();
    final KnownTranslations known;
    final Links links;
    private final SourceDocument first;
    private final Function<KnownTranslations, Run> again;
    private @Nullable SentenceSplitter splitter;

    private Run(
            Settings settings,
            String name,
            byte[] content,
            @Nullable Path file,
            @Nullable Path root,
            KnownTranslations known) {
        this.known = known;
        again = other -> new Run(settings, name, content, file, root, other);
        this.settings = settings;
        budget = new UnpackBudget(settings.limits());
        languages = new StatedLanguages(settings.sourceLanguage(), settings.targetLanguage(), problems);
        first = SourceDocument.ofFile(new FileDraft(this, name, content, file), "");
        links = new Links(this, first, root);
        first.include();
    }

    public static Run ofFile(Settings settings, Path file, Path root) throws IOException {
        return ofFile(settings, file, root, new KnownTranslations());
    }

    private static Run ofFile(Settings settings, Path file, Path root, KnownTranslations known) throws IOException {
        byte[] content = Files.readAllBytes(file);
        String name = String.valueOf(file.getFileName());
        Path folder = requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
        return new Run(settings, name, content, folder.resolve(name), root, known);
    }

    public static Run ofBytes(Settings settings, String name, byte[] content) {
        if (!Folders.leadsDown(name)) {
            throw new IllegalArgumentException("\"" + name + "\" is not a file name");
        }
        return new Run(settings, name, content, null, null, new KnownTranslations());
    }

    public Result extract() {
        Format format = format();
        first.draft.packing();
        Settings.TranslatedFile translations = settings.translations();
        if (translations == null) {
            first.handTo(format);
            // Positions keep the whole draft in memory, so only a document with translations to point at has them.
            boolean isTranslated = first.draft.isBilingual || settings.readsTranslation();
            return assemble(format, isTranslated ? () -> positions(first, slot -> slot) : Map::of);
        }
        SourceDocument translated = collect(translations, format);
        first.handTo(format);
        if (format instanceof KeyedFormat keyed && hasKeys(keyed, first) && hasKeys(keyed, translated)) {
            Map<Integer, Integer> copies = UnpairedEntries.carry(keyed, first, translated);
            // Repeated keys are rare, and show only now.
            if (!copies.isEmpty() && !known.hasCopies()) {
                return again.apply(new KnownTranslations(copies)).extract();
            }
        }
        known.reportUnused(translations.path().toString(), problems);
        return assemble(
                format,
                () -> positions(
                        translated, slot -> first.draft.slotOrigins.get(slot).translatedSlot()));
    }

    SourceDocument first() {
        return first;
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

    Format format() {
        if (settings.format() != null) {
            return settings.format();
        }
        return settings.catalog().detect(first).orElseThrow(() -> MissingFormats.error(first));
    }

    private SourceDocument collect(Settings.TranslatedFile translations, Format format) {
        Path file = translations.path();
        Bytes content = translations.content();
        try {
            Settings same = settings.forTranslations(format, requireNonNull(settings.targetLanguage()));
            Run other = content == null
                    ? ofFile(same, file, requireNonNull(file.toAbsolutePath().getParent()), known)
                    : new Run(same, String.valueOf(file.getFileName()), content.array(), null, null, known);
            known.startReading(other.first.draft);
            other.first.handTo(format);
            known.endReading(translations.renamed());
            return other.first;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            throw new InputException(SourceDocument.inside(file.toString(), e.problem()), e);
        }
    }

    /** Where each segment's translation stands in a file, given the slot that it has there. */
    private Map<Part, Position> positions(SourceDocument file, IntUnaryOperator slotThere) {
        IdentityHashMap<Part, Position> positions = new IdentityHashMap<>();
        file.decoded().ifPresent(text -> {
            SlotPlaces places = new SlotPlaces(text);
            for (int slot = 0; slot < first.draft.slots.size(); slot++) {
                Part segment = first.draft.slotOrigins.get(slot).segment();
                places.of(slotThere.applyAsInt(slot))
                        .ifPresent(edit -> positions.put(segment, text.position(edit.start())));
            }
        });
        return positions;
    }

    private Result assemble(Format format, Supplier<Map<Part, Position>> positions) {
        XliffDocument document = new XliffDocument(settings.version(), languages.source());
        languages
                .forXliff(included.stream().anyMatch(draft -> draft.units.hasTargets()))
                .ifPresent(document::setTargetLanguage);
        document.declare(ExtractedXliff.SKELETON.getPrefix(), ExtractedXliff.NAMESPACE);
        List<byte[]> skeletons = new ArrayList<>();
        for (FileDraft draft : included) {
            draft.places.report();
            String name = links.nameAmongIncluded(draft);
            byte[] skeleton = SkeletonFile.write(draft.skeleton(name), draft.packing(), this::requireListed);
            skeletons.add(skeleton);
            XliffFile file = draft.units.finish(document, "f" + skeletons.size());
            file.setOriginal(UnitTree.holdable(name));
            file.setAttribute(ExtractedXliff.SKELETON, SkeletonFile.checksum(skeleton));
            file.setAttribute(BUILD, settings.buildId());
        }
        return new Result(
                document,
                skeletons,
                problems,
                positions,
                first.draft.isBilingual,
                format.name(),
                format instanceof KeyedFormat keyed && included.size() == 1 && hasKeys(keyed, first));
    }

    /** The format may parse the document again for this, and its warnings have been given. */
    private boolean hasKeys(KeyedFormat format, SourceDocument document) {
        int reported = problems.size();
        boolean hasKeys = document.decoded().isPresent() && format.hasEntries(document);
        problems.subList(reported, problems.size()).clear();
        return hasKeys;
    }

    /** A syntax that no format lists would be missed only when the translation is back. */
    private void requireListed(String syntax) {
        if (settings.catalog().syntax(syntax).isEmpty()) {
            throw new IllegalStateException("No format lists the syntax " + syntax);
        }
    }
}
