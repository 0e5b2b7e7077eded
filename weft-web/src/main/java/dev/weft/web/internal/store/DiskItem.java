package dev.weft.web.internal.store;

import dev.weft.xliff.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An item as a folder, with a file for each part. */
final class DiskItem implements StoredItem {
    private final Path folder;
    private final Map<String, Long> sizes = new ConcurrentHashMap<>();

    /** Takes a folder, and clears away what a kill has left half written in it. */
    DiskItem(Path folder) throws IOException {
        this.folder = folder;
        for (Path part : PrivateFiles.list(folder)) {
            String name = String.valueOf(part.getFileName());
            if (name.endsWith(".tmp")) {
                Files.delete(part);
            } else {
                sizes.put(name, Files.size(part));
            }
        }
    }

    boolean isWhole() {
        return sizes.containsKey(ABOUT);
    }

    @Override
    public String id() {
        return String.valueOf(folder.getFileName());
    }

    @Override
    public byte[] read(String part) throws IOException {
        return Files.readAllBytes(folder.resolve(part));
    }

    @Override
    public void write(String part, byte[] content) throws IOException {
        write(part, StoredItem.body(content));
    }

    @Override
    public void write(String part, AtomicFile.Body content) throws IOException {
        PrivateFiles.write(folder.resolve(part), content);
        sizes.put(part, Files.size(folder.resolve(part)));
    }

    @Override
    public long size() {
        return sizes.values().stream().mapToLong(Long::longValue).sum();
    }

    @Override
    public long size(String part) {
        return sizes.getOrDefault(part, 0L);
    }

    @Override
    public void delete() throws IOException {
        Files.deleteIfExists(folder.resolve(ABOUT));
        for (Path part : PrivateFiles.list(folder)) {
            Files.delete(part);
        }
        Files.delete(folder);
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
