package dev.weft.project.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;

/** Makes runs that write take turns. The system lets go of the lock when its process ends, so a kill leaves none behind. */
public final class ProjectLock implements AutoCloseable {
    private static final String ATTRIBUTES =
            "# Two branches that have both run weft sync merge without a conflict.\n*.state merge=union text eol=lf\nbaseline.txt merge=union text eol=lf\n";

    /** A process gets a file's lock only once, so its threads wait here. */
    private static final Map<Path, ReentrantLock> THREADS = new ConcurrentHashMap<>();

    private final ReentrantLock threads;
    private final FileChannel channel;

    private ProjectLock(ReentrantLock threads, FileChannel channel) {
        this.threads = threads;
        this.channel = channel;
    }

    /** Waits for the lock, and sets Weft's folder up for git. */
    public static ProjectLock take(Workspace workspace) throws IOException {
        Path file = workspace.resolve(Places.LOCAL + "lock");
        Files.createDirectories(requireNonNull(file.getParent()));
        ProjectLock lock = new ProjectLock(
                THREADS.computeIfAbsent(file, same -> new ReentrantLock()),
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        lock.threads.lock();
        try {
            lock.channel.lock();
            workspace.write(Places.LOCAL + ".gitignore", "*\n".getBytes(UTF_8));
            if (!workspace.exists(Places.FOLDER + ".gitattributes")) {
                workspace.write(Places.FOLDER + ".gitattributes", ATTRIBUTES.getBytes(UTF_8));
            }
            return lock;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            threads.unlock();
        }
    }
}
