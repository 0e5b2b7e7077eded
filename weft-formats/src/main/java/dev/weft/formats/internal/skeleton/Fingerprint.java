package dev.weft.formats.internal.skeleton;

import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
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
    public static int ofLetters(List<SlotItem> items) {
        long hash = SEED;
        for (int i = 0; i < items.size(); i++) {
            hash = items.get(i) instanceof SlotItem.Chars words ? withLetters(hash, words.text()) : hash;
        }
        return Long.hashCode(hash);
    }

    /** The same of a source that has come back. */
    public static int ofLetters(Content content) {
        long hash = SEED;
        for (Inline inline : content) {
            hash = inline instanceof Text text ? withLetters(hash, text.value()) : hash;
        }
        return Long.hashCode(hash);
    }

    private static long withLetters(long before, String text) {
        long hash = before;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            hash = c > ' ' ? (hash ^ c) * PRIME : hash;
        }
        return hash;
    }
}
