package dev.weft.formats.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.internal.Folders;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that a document links to. None may lie outside the root folder. */
final class Links {
    private final Run run;
    private final SourceDocument first;
    private final @Nullable Path root;
    private final Map<Path, SourceDocument> opened = new HashMap<>();
    private @Nullable Path common;

    Links(Run run, SourceDocument first, @Nullable Path root) {
        this.run = run;
        this.first = first;
        this.root = root;
        first.file().ifPresent(file -> opened.put(file, first));
    }

    SourceDocument open(SourceDocument from, String relative) {
        if (root == null || from.file().isEmpty()) {
            throw failure(
                    "missing-file", "the file " + relative + " cannot be found from a document that is in no folder");
        }
        try {
            Path file = Folders.confine(root, folder(from), relative)
                    .orElseThrow(() -> failure(
                            "outside-root",
                            "the file " + relative
                                    + " lies outside the folder that was given; give a wider root to allow that"));
            if (!Files.isRegularFile(file)) {
                throw failure("missing-file", "there is no file " + relative);
            }
            SourceDocument document = opened.get(file);
            if (document == null) {
                String name = slashed(folder(first).relativize(file));
                document = SourceDocument.ofFile(new FileDraft(run, name, Files.readAllBytes(file), file), name);
                opened.put(file, document);
            }
            return document;
        } catch (IOException e) {
            throw new InputException(
                    Problem.error("missing-file", Position.NONE, "the file " + relative + " cannot be read"), e);
        }
    }

    /** A file's path from the deepest folder that holds all included files, so that no name leads upwards. */
    String nameAmongIncluded(FileDraft draft) {
        if (draft.file == null) {
            return draft.name;
        }
        if (common == null) {
            Path folder = folder(first);
            for (FileDraft other : run.included) {
                while (!requireNonNull(other.file).startsWith(folder)) {
                    folder = requireNonNull(folder.getParent());
                }
            }
            common = folder;
        }
        return slashed(common.relativize(draft.file));
    }

    private static Path folder(SourceDocument document) {
        return requireNonNull(document.file().orElseThrow().getParent());
    }

    private static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    private static InputException failure(String rule, String message) {
        return new InputException(rule, Position.NONE, message);
    }
}
