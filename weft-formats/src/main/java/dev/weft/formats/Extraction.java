package dev.weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.formats.internal.extract.Run;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.xliff.Part;
import dev.weft.xliff.Skeleton;
import dev.weft.xliff.Translations;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlText;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The XLIFF of a document, and what there is to say about it. */
public final class Extraction {
    private final XliffDocument document;
    private final List<byte[]> skeletons;
    private final List<Problem> problems;
    private boolean embedded;

    private final Supplier<Map<Part, Position>> findPositions;
    private @Nullable Map<Part, Position> positions;

    private final boolean isBilingual;
    private final String format;
    private final boolean hasKeys;

    Extraction(Run.Result result) {
        document = result.document();
        skeletons = result.skeletons();
        problems = List.copyOf(result.problems());
        findPositions = result.positions();
        isBilingual = result.isBilingual();
        format = result.format();
        hasKeys = result.hasKeys();
    }

    /** The name of the document's format. */
    public String format() {
        return format;
    }

    /** Whether the document is a list of entries with keys, whose locale files {@link MergedDocument#into} can update. */
    public boolean hasKeys() {
        return hasKeys;
    }

    /** Whether the document keeps its translations beside its source texts, as PO does. */
    public boolean isBilingual() {
        return isBilingual;
    }

    /** The XLIFF, with its skeleton embedded. Changes to it are written with it. */
    public XliffDocument document() {
        if (!embedded) {
            embedded = true;
            for (int i = 0; i < skeletons.size(); i++) {
                // Skeleton.embedded would search megabytes of Base64 for characters that XML cannot hold.
                XmlText text = XmlText.of(SkeletonFile.toText(skeletons.get(i)));
                document.files().get(i).setSkeleton(new Skeleton(List.of(text), XmlAttributes.NONE));
            }
        }
        return document;
    }

    /** Warnings about the document, such as text that is left out. An error is a fault of the format: a unit that no
     * merge could write. */
    public List<Problem> problems() {
        return problems;
    }

    /**
     * Where a unit's translation stands: in the file of translations if one was given, and otherwise in the document. It is
     * {@link Position#NONE} for a translation that the file lacks, inside an archive, and in a document of one language
     * that no {@linkplain Extractor#reversed() reversed} extractor has read.
     */
    public Position position(Unit unit) {
        Map<Part, Position> known = positions == null ? findPositions.get() : positions;
        positions = known;
        return unit.parts().stream()
                .filter(known::containsKey)
                .map(known::get)
                .findFirst()
                .orElse(Position.NONE);
    }

    /** How many bytes the skeleton takes in a file of its own. Embedded, it takes a third more. */
    public long skeletonSize() {
        return skeletons.stream().mapToLong(skeleton -> skeleton.length).sum();
    }

    /** Whether a file is there, is XLIFF, and holds a translation that this extraction does not have. */
    public boolean wouldLoseTranslations(Path xliff) throws IOException {
        Translations held = Translations.in(xliff);
        return !held.isEmpty() && held.missingFrom(Translations.of(document)) > 0;
    }

    /** Writes the XLIFF with its skeleton embedded, replacing the file atomically. */
    public void write(Path xliff) throws IOException {
        Xliff.write(document(), xliff);
    }

    /** Writes the XLIFF, and beside it the skeleton: {@code a.xlf.skl}, and {@code a.xlf.2.skl} for a second file. */
    public void writeWithExternalSkeleton(Path xliff) throws IOException {
        write(xliff, xliff.resolveSibling(xliff.getFileName() + ".skl"));
    }

    /**
     * Writes the XLIFF, and the skeleton to a file of the caller's choosing. If that is not in the XLIFF's folder, the
     * skeleton is embedded too, since a merge looks for it nowhere else.
     */
    public void write(Path xliff, Path skeletonFile) throws IOException {
        embedded = false;
        String first = String.valueOf(skeletonFile.getFileName());
        for (int i = 0; i < skeletons.size(); i++) {
            String name = i == 0 ? first : first.replaceFirst("\\.skl$", "") + "." + (i + 1) + ".skl";
            byte[] skeleton = skeletons.get(i);
            AtomicFile.write(skeletonFile.resolveSibling(name), out -> out.write(skeleton));
            document.files()
                    .get(i)
                    .setSkeleton(
                            Skeleton.external(URLEncoder.encode(name, UTF_8).replace("+", "%20")));
        }
        Path beside = xliff.resolveSibling(first);
        Xliff.write(Files.exists(beside) && Files.isSameFile(beside, skeletonFile) ? document : document(), xliff);
    }
}
