package dev.weft.formats.internal.merge;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.Limits;
import dev.weft.formats.Merge;
import dev.weft.formats.MergedDocument;
import dev.weft.formats.Untranslated;
import dev.weft.formats.internal.Catalog;
import dev.weft.formats.internal.Folders;
import dev.weft.formats.internal.extract.Settings;
import dev.weft.formats.internal.skeleton.Bytes;
import dev.weft.formats.internal.skeleton.SkeletonData;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.spi.Syntax;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The merge of one XLIFF, whose events it takes in order. */
public final class MergeRun {
    private final SkeletonFinder finder;
    private final Catalog catalog;
    private final @Nullable State minState;
    private final Limits limits;
    private final @Nullable Untranslated untranslated;
    private final Tally tally = new Tally();
    private final List<MergedDocument> documents = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private @Nullable ReturnedFile current;

    public MergeRun(
            SkeletonFinder finder,
            Catalog catalog,
            @Nullable State minState,
            Limits limits,
            @Nullable Untranslated untranslated) {
        this.untranslated = untranslated;
        this.finder = finder;
        this.catalog = catalog;
        this.minState = minState;
        this.limits = limits;
    }

    public void accept(XliffEvent event) {
        if (event instanceof Unit unit) {
            requireNonNull(current).accept(unit);
        } else if (event instanceof XliffFile file) {
            current = new ReturnedFile(file, skeleton(file), minState, tally);
        } else if (event instanceof XliffEvent.End end && end.container() instanceof XliffFile file) {
            ReturnedFile returned = requireNonNull(current);
            returned.checkFit();
            SkeletonData skeleton = returned.skeleton();
            Optional<String> language = file.targetLanguage()
                    .map(LanguageTags::normalize)
                    .filter(tag -> LanguageTags.isWellFormed(tag) && !tag.equals("und"));
            byte[] bytes = new Assembler(skeleton, returned.targets(), language, limits, tally, null).assemble();
            Settings settings =
                    Settings.plain(file.sourceLanguage(), language.orElse(null), catalog, skeleton.format(), limits);
            KeyedMerge keyed = new KeyedMerge(skeleton, returned.targets(), settings, untranslated);
            if (untranslated == Untranslated.OMIT) {
                bytes = keyed.withoutUntranslated(bytes, reason -> tally.warn("no-keys", file.position(), reason));
            }
            documents.add(new MergedFile(
                    unique(name(skeleton)),
                    language,
                    new Bytes(bytes),
                    skeleton.references(),
                    keyed.isPossible() ? keyed : null));
        }
    }

    public Merge finish() {
        if (documents.isEmpty()) {
            throw new InputException("no-skeleton", Position.NONE, "the XLIFF holds no file");
        }
        return new Merge(documents, tally.problems(), tally.counts());
    }

    private SkeletonData skeleton(XliffFile file) {
        try {
            byte[] stored = finder.find(file, documents.size());
            SkeletonData skeleton = SkeletonFile.read(stored, this::syntax, limits);
            String expected = file.attributes().get(ExtractedXliff.SKELETON);
            if (expected != null && !expected.equals(SkeletonFile.checksum(stored))) {
                throw ReturnedFile.wrongSkeleton(file, skeleton);
            }
            return skeleton;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            Problem problem = e.problem();
            throw new InputException(Problem.error(problem.rule(), file.position(), problem.message()), e);
        }
    }

    private Syntax syntax(String name) {
        return catalog.syntax(name)
                .orElseThrow(() -> new InputException(
                        "unknown-syntax",
                        Position.NONE,
                        "the skeleton needs the syntax " + name
                                + ", which comes with a plug-in or a later version of Weft"));
    }

    /** Files that were joined may have come from different folders. */
    private String unique(String name) {
        String free = name;
        for (int folder = 2; !names.add(free); folder++) {
            free = folder + "/" + name;
        }
        return free;
    }

    private static String name(SkeletonData skeleton) {
        String name = skeleton.name();
        if (!skeleton.mergedExtension().isEmpty()) {
            int dot = name.lastIndexOf('.');
            name = (dot > name.lastIndexOf('/') ? name.substring(0, dot) : name) + "." + skeleton.mergedExtension();
        }
        if (!Folders.leadsDown(name)) {
            throw new InputException(
                    "outside-root",
                    Position.NONE,
                    "the skeleton names the file " + name + ", which lies outside any folder");
        }
        return name;
    }
}
