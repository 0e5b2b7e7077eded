package dev.weft.formats.internal.skeleton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the numbers and strings of a skeleton's table. {@link TableInput} reads them. */
final class TableOutput {
    private static final int BLOCK = 1 << 14;

    private final Map<String, Integer> known = new HashMap<>();

    private final List<byte[]> blocks = new ArrayList<>();
    private byte[] bytes = new byte[BLOCK];
    private int size;
    private int lastOffset;

    /** Seven bits to a byte, the lowest first. */
    void number(int value) {
        int rest = value;
        for (; (rest & ~0x7f) != 0; rest >>>= 7) {
            put(rest | 0x80);
        }
        put(rest);
    }

    void flag(boolean value) {
        put(value ? 1 : 0);
    }

    void fixed(int value) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            put(value >>> shift);
        }
    }

    /** A range, by its distance from the one before, which is small and repeats. */
    void range(int start, int end) {
        int distance = start - lastOffset;
        number((distance << 1) ^ (distance >> 31));
        number(end - start);
        lastOffset = start;
    }

    /** Each character as a number, so that half a surrogate pair survives. */
    void text(String text) {
        number(text.length());
        for (int i = 0; i < text.length(); i++) {
            number(text.charAt(i));
        }
    }

    /** A string that is likely to come again: 0 and the text the first time, later its number from 1. */
    void shared(String text) {
        Integer number = known.get(text);
        number(number == null ? 0 : number);
        if (number == null) {
            known.put(text, known.size() + 1);
            text(text);
        }
    }

    <T> void list(List<T> items, Consumer<T> write) {
        number(items.size());
        for (int i = 0; i < items.size(); i++) {
            write.accept(items.get(i));
        }
    }

    /** All that was written. One array would be copied as it grows, to end at up to twice the size. */
    List<byte[]> finish() {
        blocks.add(Arrays.copyOf(bytes, size));
        return blocks;
    }

    private void put(int value) {
        if (size == bytes.length) {
            blocks.add(bytes);
            bytes = new byte[BLOCK];
            size = 0;
        }
        bytes[size++] = (byte) value;
    }
}
