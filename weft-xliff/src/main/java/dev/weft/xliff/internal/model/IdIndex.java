package dev.weft.xliff.internal.model;

import java.util.Arrays;

/**
 * Ids and the lines where they first stand. A file has an id for each of its units, so they are packed into
 * arrays: a map of strings would take five times the memory, and the collector would copy each entry.
 */
public final class IdIndex {
    private static final int HASH = 0;
    private static final int END = 1;
    private static final int LINE = 2;
    private static final int FIELDS = 3;

    // Varies from run to run, so that no file can be made to collide.
    private final int multiplier = ((int) System.nanoTime() * 0x9E3779B1) | 0x10001;
    private final StringBuilder text = new StringBuilder();

    /** The fields of each id, in the order of their coming. The first entry is blank, and ends where the text starts. */
    private int[] entries = new int[5 * FIELDS];

    /** A hash table of offsets into the entries. It is never more than half full. */
    private int[] slots = new int[8];

    private int last;

    /** Adds an id, and gives the line where it stood before, or -1 if it is new. */
    public int add(String id, int line) {
        int hash = hash(id);
        int slot = find(id, hash);
        if (slots[slot] != 0) {
            return entries[slots[slot] + LINE];
        }
        last += FIELDS;
        slots[slot] = last;
        text.append(id);
        entries[last + HASH] = hash;
        entries[last + END] = text.length();
        entries[last + LINE] = line;
        if (last + FIELDS == entries.length) {
            grow();
        }
        return -1;
    }

    public boolean isEmpty() {
        return last == 0;
    }

    public boolean contains(String id) {
        return slots[find(id, hash(id))] != 0;
    }

    private int find(String id, int hash) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0
                && !(entries[slots[slot] + HASH] == hash && idAt(slots[slot]).equals(id))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private String idAt(int entry) {
        return text.substring(entries[entry - FIELDS + END], entries[entry + END]);
    }

    private void grow() {
        entries = Arrays.copyOf(entries, (slots.length + 1) * FIELDS);
        slots = new int[2 * slots.length];
        for (int entry = FIELDS; entry <= last; entry += FIELDS) {
            int slot = entries[entry + HASH] & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = entry;
        }
    }

    private int hash(String id) {
        int hash = 0;
        for (int i = 0; i < id.length(); i++) {
            hash = (hash + id.charAt(i)) * multiplier;
            hash ^= hash >>> 15;
        }
        return hash;
    }
}
