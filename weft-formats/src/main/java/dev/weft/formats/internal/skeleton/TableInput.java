package dev.weft.formats.internal.skeleton;

import dev.weft.formats.spi.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what {@link TableOutput} wrote. The bytes are untrusted: whatever does not fit is reported as damage. */
final class TableInput {
    private final List<String> known = new ArrayList<>();
    private final byte[] bytes;
    private int at;
    private int lastOffset;

    TableInput(byte[] bytes) {
        this.bytes = bytes;
    }

    int number() {
        int value = bits();
        require(value >= 0);
        return value;
    }

    /** A number that must be less than the limit. */
    int index(int limit) {
        int value = number();
        require(value < limit);
        return value;
    }

    boolean flag() {
        return next() != 0;
    }

    int fixed() {
        return next() << 24 | next() << 16 | next() << 8 | next();
    }

    Template.Copy range() {
        int distance = bits();
        lastOffset += (distance >>> 1) ^ -(distance & 1);
        int end = lastOffset + number();
        require(lastOffset >= 0 && end >= lastOffset);
        return new Template.Copy(lastOffset, end);
    }

    String text() {
        char[] text = new char[count()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) number();
        }
        return new String(text);
    }

    String shared() {
        int number = index(known.size() + 1);
        if (number > 0) {
            return known.get(number - 1);
        }
        String text = text();
        known.add(text);
        return text;
    }

    <T> List<T> list(Supplier<T> read) {
        int count = count();
        if (count == 0) {
            return List.of();
        }
        if (count == 1) {
            return List.of(read.get());
        }
        List<T> items = new ArrayList<>(Math.min(count, 1024));
        for (int i = 0; i < count; i++) {
            items.add(read.get());
        }
        return items;
    }

    static void require(boolean fits) {
        if (!fits) {
            throw SkeletonFile.damaged();
        }
    }

    /** Each thing counted takes a byte at least. */
    int count() {
        int count = number();
        require(count <= bytes.length - at);
        return count;
    }

    private int bits() {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int next = next();
            value |= (next & 0x7f) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw SkeletonFile.damaged();
    }

    private int next() {
        require(at < bytes.length);
        return bytes[at++] & 0xff;
    }
}
