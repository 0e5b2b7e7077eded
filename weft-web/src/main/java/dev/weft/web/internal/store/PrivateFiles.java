package dev.weft.web.internal.store;

import dev.weft.xliff.io.AtomicFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/** Files and folders that only their owner can read, and that are on the disk when they have been made. */
final class PrivateFiles {
    private PrivateFiles() {}

    /** A folder that is there already stays as it is. */
    static void createFolder(Path folder) throws IOException {
        if (isPosix(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
        flushEntry(folder);
    }

    static void write(Path file, AtomicFile.Body content) throws IOException {
        AtomicFile.write(file, content, draft -> {
            restrict(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        });
        flushEntry(file);
    }

    static void restrict(Path file) throws IOException {
        if (isPosix(file)) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** A new name is safe only once its folder is. Windows cannot open a folder, and needs no such step. */
    private static void flushEntry(Path entry) throws IOException {
        Path folder = entry.toAbsolutePath().getParent();
        if (folder != null && isPosix(folder) && Files.isReadable(folder)) {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
