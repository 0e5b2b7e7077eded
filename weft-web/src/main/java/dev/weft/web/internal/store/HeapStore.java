package dev.weft.web.internal.store;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Items that go with the server. */
public final class HeapStore implements Store {
    @Override
    public List<StoredItem> found() {
        return List.of();
    }

    @Override
    public StoredItem create() {
        return new Parts(UUID.randomUUID().toString());
    }

    @Override
    public boolean isDurable() {
        return false;
    }

    @Override
    public void close() {}

    private static final class Parts implements StoredItem {
        private final String id;
        private final Map<String, byte[]> parts = new ConcurrentHashMap<>();

        Parts(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public byte[] read(String part) throws IOException {
            return Optional.ofNullable(parts.get(part)).orElseThrow(() -> new NoSuchFileException(part));
        }

        @Override
        public void write(String part, byte[] content) {
            parts.put(part, content);
        }

        @Override
        public long size() {
            return parts.keySet().stream().mapToLong(this::size).sum();
        }

        @Override
        public long size(String part) {
            return parts.getOrDefault(part, new byte[0]).length;
        }

        @Override
        public void delete() {
            parts.clear();
        }
    }
}
