package dev.weft.xliff.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Set;

/** Replaces a file in one step: a failure or a kill while writing leaves the old file whole. */
public final class AtomicFile {
    private static final Set<Path> DRAFTS = new HashSet<>();
    private static boolean isEnding;

    private AtomicFile() {}

    /** Produces a file's content. */
    @FunctionalInterface
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Looks at the finished content before it replaces the file, and throws to leave the old one. */
    @FunctionalInterface
    public interface Approval {
        void approve(Path draft) throws IOException;
    }

    /** Writes the file, and any folders above it. A file that is replaced keeps its permissions and its links. */
    public static void write(Path path, Body body) throws IOException {
        write(path, body, draft -> {});
    }

    /** The same, if the content is approved. */
    public static void write(Path path, Body body, Approval approval) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            writeDirectly(path, body);
            return;
        }
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        Path draft = createDraft(requireNonNull(target.getParent()));
        try {
            PosixFileAttributeView old =
                    exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
            try (OutputStream out = new NamedOutput(Files.newOutputStream(draft), path)) {
                if (old != null) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                body.writeTo(out);
            }
            approval.approve(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            Files.deleteIfExists(draft);
            forget(draft);
        }
    }

    /** Removes the temporary files of unfinished writes, and refuses further ones. It is for a shutdown hook. */
    public static synchronized void abandonAll() {
        isEnding = true;
        DRAFTS.forEach(draft -> draft.toFile().delete());
    }

    private static synchronized Path remember(Path draft) throws IOException {
        if (isEnding) {
            throw new IOException("the program is ending");
        }
        DRAFTS.add(Files.createFile(draft));
        return draft;
    }

    private static synchronized void forget(Path draft) {
        DRAFTS.remove(draft);
    }

    /** A device or a pipe cannot be replaced. */
    private static void writeDirectly(Path path, Body body) throws IOException {
        try (OutputStream out = new NamedOutput(Files.newOutputStream(path), path)) {
            body.writeTo(out);
        }
    }

    // Files.createTempFile would make the result private to its owner, and starts a slow secure generator.
    private static Path createDraft(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        for (long n = System.nanoTime(); ; n++) {
            try {
                return remember(folder.resolve(".weft-" + Long.toHexString(n) + ".tmp"));
            } catch (FileAlreadyExistsException taken) {
                // Another writer has this name; try the next.
            } catch (AccessDeniedException e) {
                throw (IOException) new AccessDeniedException(folder.toString()).initCause(e);
            }
        }
    }
}
