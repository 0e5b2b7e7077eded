package dev.weft.formats.internal.skeleton;

import dev.weft.xliff.Tag;
import java.util.List;

/** Hashes (FNV-1a) by which a merge tells what has changed. Skeletons store them, so they can never change. */
public final class Fingerprint {
    /** The fingerprint of a translation that is not there. */
    public static final long NONE = 0;

    private static final long SEED = 0xcbf29ce484222325L;
    private static final long PRIME = 0x100000001b3L;
    private static final int FIRST_AFTER_UNICODE = 0x110000;

    private Fingerprint() {}

    /** Of text and codes, however the text is cut into items. */
    public static long of(List<SlotItem> items) {
        long hash = SEED;
        for (SlotItem item : items) {
            if (item instanceof SlotItem.Chars words) {
                String text = words.text();
                for (int i = 0; i < text.length(); i++) {
                    hash = (hash ^ text.charAt(i)) * PRIME;
                }
            } else if (item instanceof SlotItem.Use use) {
                long end = use.kind() == Tag.Kind.END ? 1 : 0;
                hash = (hash ^ (FIRST_AFTER_UNICODE + 2L * use.code() + end)) * PRIME;
            }
        }
        return hash;
    }

    /** Of the text without its white space, which tools change. */
    public static int ofLetters(String text) {
        long hash = SEED;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > ' ') {
                hash = (hash ^ text.charAt(i)) * PRIME;
            }
        }
        return (int) (hash ^ (hash >>> 32));
    }
}
