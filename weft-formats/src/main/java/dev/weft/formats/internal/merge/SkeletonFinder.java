package dev.weft.formats.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.internal.Folders;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.xliff.Skeleton;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the skeleton of each file of an XLIFF, and says why if there is none. */
public final class SkeletonFinder {
    private static final int SIGNATURE_LENGTH = 16;

    private final @Nullable Path folder;
    private final @Nullable Path sent;
    private @Nullable List<XliffFile> sentFiles;

    /** External skeletons are looked for below {@code folder}, unless there is a file that was {@code sent}. */
    public SkeletonFinder(@Nullable Path folder, @Nullable Path sent) {
        this.folder = folder;
        this.sent = sent;
    }

    /** The stored skeleton of the file at that place in the document. */
    byte[] find(XliffFile file, int index) throws IOException {
        if (sent == null) {
            return stored(file, folder);
        }
        try (InputStream in = Files.newInputStream(sent)) {
            if (sentFiles == null && SkeletonFile.isOurs(in.readNBytes(SIGNATURE_LENGTH))) {
                return Files.readAllBytes(sent);
            }
        }
        try {
            return stored(counterpart(file, index, sent), sent.toAbsolutePath().getParent());
        } catch (InputException e) {
            Problem problem = e.problem();
            throw new InputException(
                    Problem.error(problem.rule(), file.position(), "in " + sent + ", " + problem.message()), e);
        }
    }

    private XliffFile counterpart(XliffFile file, int index, Path sentXliff) throws IOException {
        if (sentFiles == null) {
            List<XliffFile> found = new ArrayList<>();
            try (XliffReader reader = XliffReader.open(sentXliff)) {
                reader.forEach(event -> {
                    if (event instanceof XliffFile next) {
                        found.add(next);
                    }
                });
            }
            sentFiles = found;
        }
        List<XliffFile> files = sentFiles;
        String checksum = file.attributes().get(ExtractedXliff.SKELETON);
        return files.stream()
                .filter(other ->
                        checksum != null && checksum.equals(other.attributes().get(ExtractedXliff.SKELETON)))
                .findFirst()
                .or(() -> files.stream()
                        .filter(other ->
                                file.original().isPresent() && other.original().equals(file.original()))
                        .findFirst())
                .or(() -> index < files.size() ? Optional.of(files.get(index)) : Optional.empty())
                .orElseThrow(() -> new InputException("wrong-skeleton", file.position(), "there is no such file"));
    }

    private static byte[] stored(XliffFile file, @Nullable Path below) throws IOException {
        if (file.attributes().get(ExtractedXliff.NAMESPACE, "content") != null) {
            throw new InputException(
                    "foreign-skeleton",
                    file.position(),
                    "this file holds the items of a CMS; use \"weft content import\"");
        }
        boolean isOurs = file.attributes().get(ExtractedXliff.SKELETON) != null;
        Skeleton skeleton = file.skeleton().orElse(null);
        String text = skeleton == null ? "" : skeleton.text();
        if (skeleton == null || (skeleton.href().isEmpty() && text.isBlank() && isOurs)) {
            throw new InputException(
                    "no-skeleton",
                    file.position(),
                    isOurs
                            ? "the skeleton has been removed; give the XLIFF as it went out"
                            : "the file has no skeleton; if Weft extracted it, give the XLIFF as it went out, "
                                    + "and if not, merge it with the tool that did");
        }
        Optional<String> href = skeleton.href();
        byte[] stored = href.isPresent() ? external(href.get(), file, below) : embedded(text);
        if (SkeletonFile.isOurs(stored)) {
            return stored;
        }
        throw isOurs
                ? SkeletonFile.damaged()
                : new InputException(
                        "foreign-skeleton",
                        file.position(),
                        "another tool extracted this file, and only that tool can merge it");
    }

    private static byte[] embedded(String text) {
        return SkeletonFile.isOurs(text) ? SkeletonFile.fromText(text) : new byte[0];
    }

    private static byte[] external(String href, XliffFile file, @Nullable Path below) throws IOException {
        Optional<Path> path = below == null ? Optional.empty() : Folders.confine(below, below, decoded(href));
        if (path.isPresent() && Files.isRegularFile(path.get())) {
            return Files.readAllBytes(path.get());
        }
        String where = path.isPresent() ? " is not there" : " is not in the XLIFF's folder";
        String advice = file.attributes().get(ExtractedXliff.SKELETON) == null
                ? "; if another tool extracted this file, only that tool can merge it"
                : "; put it beside the XLIFF, or give the XLIFF as it went out";
        throw new InputException("no-skeleton", file.position(), "the skeleton " + href + where + advice);
    }

    private static String decoded(String href) {
        try {
            return URLDecoder.decode(href.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return href;
        }
    }
}
