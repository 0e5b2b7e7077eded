package dev.weft.workflow.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A memory, table or termbase that can be read more than once: a file, or what a stream held. */
public final class NamedInput {
    private final String name;
    private final @Nullable Path file;
    private final byte[] content;

    private NamedInput(String name, @Nullable Path file, byte[] content) {
        this.name = name;
        this.file = file;
        this.content = content;
    }

    public static NamedInput of(Path file) {
        return new NamedInput(file.toString(), file, new byte[0]);
    }

    public static NamedInput of(String name, byte[] content) {
        return new NamedInput(name, null, content);
    }

    /** Reads a stream to its end, and leaves it open. */
    public static NamedInput of(String name, InputStream in) throws IOException {
        return new NamedInput(name, null, in.readAllBytes());
    }

    /** The path, or the name that came with the stream. */
    public String name() {
        return name;
    }

    /** The name without the folders of a path. */
    public String fileName() {
        return file == null ? name : String.valueOf(file.getFileName());
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public InputStream open() throws IOException {
        return file == null ? new ByteArrayInputStream(content) : Files.newInputStream(file);
    }

    public byte[] bytes() throws IOException {
        return file == null ? content : Files.readAllBytes(file);
    }
}
