package dev.weft.cli.command;

import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.Overwrites;
import dev.weft.formats.Merge;
import dev.weft.formats.MergedDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Names the documents of a merge, and writes them. */
final class MergeWriter {
    private final Job job;
    private final boolean isPlaced;
    private final Overwrites.SourceTest source;

    /** Unless the result {@code isPlaced} by the user, it goes beside the input under a name with the language. */
    MergeWriter(Job job, boolean isPlaced, Overwrites.SourceTest source) {
        this.job = job;
        this.isPlaced = isPlaced;
        this.source = source;
    }

    /** The name of an XLIFF without its extension. */
    static String documentName(String xliff) {
        return xliff.lastIndexOf('.') > 0 ? xliff.substring(0, xliff.lastIndexOf('.')) : xliff + ".merged";
    }

    /** Writes the merge of the job's XLIFF. */
    void write(Merge merge) throws IOException {
        write(
                merge,
                job.relative()
                        .resolveSibling(
                                documentName(String.valueOf(job.relative().getFileName()))));
    }

    /** Writes a merge whose first document is {@code planned} at this place in the input's tree. */
    void write(Merge merge, Path planned) throws IOException {
        if (merge.documents().size() > 1) {
            writeTree(merge, planned);
            return;
        }
        MergedDocument document = merge.document();
        String name = nameAt(planned, document);
        if (!isPlaced) {
            name = stem(name) + "." + language(document)
                    + name.substring(stem(name).length());
        }
        Optional<Path> file = job.output(planned.resolveSibling(name), document.language());
        if (file.isPresent()) {
            write(document, file.get());
        } else {
            job.write(out -> out.write(document.bytes()));
        }
    }

    private void writeTree(Merge merge, Path planned) throws IOException {
        MergedDocument first = merge.document();
        if (job.output(planned, first.language()).isEmpty() || (isPlaced && !job.writesToFolder())) {
            throw new InputException(
                    "several-documents",
                    Position.NONE,
                    "there are " + merge.documents().size() + " documents to write; give -o FOLDER/");
        }
        Path folder = planned.resolveSibling("");
        Path inner = Path.of(first.name()).getParent();
        if (!isPlaced) {
            folder = folder.resolve(stem(nameAt(planned, first)) + "." + language(first));
        } else if (inner != null && folder.endsWith(inner)) {
            // The mirrored tree has the first document's folders already.
            for (int i = 0; i < inner.getNameCount(); i++) {
                folder = folder.resolveSibling("");
            }
        }
        for (MergedDocument document : merge.documents()) {
            // Two maps may share a topic. That is a clash only if they translate it differently.
            Path file = job.output(folder.resolve(document.name()), document.language())
                    .orElseThrow();
            if (!job.isWrittenAlike(file, document.bytes())) {
                write(document, file);
            }
        }
    }

    private void write(MergedDocument document, Path file) throws IOException {
        job.claim(file);
        job.overwrites().write(file, document, source).forEach(job::report);
    }

    /** An XLIFF that is named after a document of its kind gives that name. Any other gives the original's. */
    private static String nameAt(Path planned, MergedDocument document) {
        String fromXliff = String.valueOf(planned.getFileName());
        String original = document.name().substring(document.name().lastIndexOf('/') + 1);
        return fromXliff
                        .toLowerCase(Locale.ROOT)
                        .endsWith(original.substring(stem(original).length()).toLowerCase(Locale.ROOT))
                ? fromXliff
                : original;
    }

    private static String language(MergedDocument document) {
        return document.language().orElse("merged");
    }

    private static String stem(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
