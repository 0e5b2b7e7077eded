package dev.weft.web.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Items in a data folder, as {@code docs/workbench-data.md} describes it.
 *
 * <p>Each running server locks a desk of its own there: {@code desk-1}, {@code desk-2} and so on. One that starts takes the
 * first free desk, and moves the items of the other free ones to it, so that no work stays out of sight. Nothing is
 * created before the first item is.
 */
public final class DiskStore implements Store {
    private static final String FORMAT = "weft-workbench 1";
    private static final String DESK = "desk-";
    private static final Pattern ITEM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Closing any channel of a file drops the whole process's lock on it, so a held one must not be opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private record Desk(Path folder, FileChannel lock) implements Closeable {
        @Override
        public void close() throws IOException {
            lock.close();
            HELD.remove(folder);
        }
    }

    private final Path root;
    private final List<StoredItem> found = new ArrayList<>();
    private @Nullable Desk desk;

    public DiskStore(Path root) throws IOException {
        this.root = root;
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new IOException(root + " is no folder");
        }
        if (!isInUse()) {
            return;
        }
        try {
            for (Path folder : PrivateFiles.list(root)) {
                if (String.valueOf(folder.getFileName()).matches(DESK + "\\d+")) {
                    takeOver(folder);
                }
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    @Override
    public List<StoredItem> found() {
        return List.copyOf(found);
    }

    @Override
    public synchronized StoredItem create() throws IOException {
        if (desk == null && !isInUse()) {
            PrivateFiles.createFolder(root);
            PrivateFiles.write(root.resolve("format"), out -> out.write((FORMAT + "\n").getBytes(UTF_8)));
        }
        for (int number = 1; desk == null; number++) {
            PrivateFiles.createFolder(root.resolve(DESK + number));
            desk = lock(root.resolve(DESK + number));
        }
        Path folder = desk.folder().resolve(UUID.randomUUID().toString());
        PrivateFiles.createFolder(folder);
        return new DiskItem(folder);
    }

    @Override
    public boolean isDurable() {
        return true;
    }

    @Override
    public synchronized void close() throws IOException {
        if (desk != null && desk.lock().isOpen()) {
            desk.close();
        }
    }

    private boolean isInUse() throws IOException {
        Path file = root.resolve("format");
        if (!Files.exists(file)) {
            return false;
        }
        if (!new String(Files.readAllBytes(file), UTF_8).strip().equals(FORMAT)) {
            throw new IOException(file + " does not say \"" + FORMAT
                    + "\", so this folder is a later Weft's or another program's; use another");
        }
        return true;
    }

    private void takeOver(Path folder) throws IOException {
        Desk free = lock(folder);
        if (free == null) {
            return;
        }
        Desk own = requireNonNullElse(desk, free);
        desk = own;
        try {
            for (Path entry : PrivateFiles.list(free.folder())) {
                String name = String.valueOf(entry.getFileName());
                if (ITEM.matcher(name).matches()) {
                    DiskItem item =
                            new DiskItem(Files.move(entry, own.folder().resolve(name), StandardCopyOption.ATOMIC_MOVE));
                    if (item.isWhole()) {
                        found.add(item);
                    } else {
                        item.delete();
                    }
                }
            }
        } finally {
            if (!free.equals(own)) {
                free.close();
            }
        }
    }

    /** Null if another server has the desk. */
    private static @Nullable Desk lock(Path given) throws IOException {
        Path folder = given.toRealPath();
        if (!HELD.add(folder)) {
            return null;
        }
        FileChannel channel = null;
        boolean isLocked = false;
        try {
            channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            PrivateFiles.restrict(folder.resolve("lock"));
            isLocked = channel.tryLock() != null;
            return isLocked ? new Desk(folder, channel) : null;
        } finally {
            if (!isLocked) {
                if (channel != null) {
                    channel.close();
                }
                HELD.remove(folder);
            }
        }
    }
}
