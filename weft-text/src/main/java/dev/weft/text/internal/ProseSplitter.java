package dev.weft.text.internal;

import dev.weft.text.SentenceSplitter;
import org.jspecify.annotations.Nullable;

/** The built-in splitter. Most short texts are one sentence at a glance, so ICU is loaded only for one that is not. */
public final class ProseSplitter implements SentenceSplitter {
    static final char OBJECT = '\uFFFC';
    private static final int[] NONE = {};

    private final String language;
    private final boolean semicolonAsks;
    private volatile @Nullable IcuSplitter rules;

    public ProseSplitter(String tag) {
        language = LooseTags.language(tag);
        semicolonAsks = language.equals("el");
    }

    @Override
    public int[] breaks(String text) {
        if (!hasTerminatorBeforeLastWord(text)) {
            return NONE;
        }
        IcuSplitter loaded = rules;
        if (loaded == null) {
            loaded = new IcuSplitter(language);
            rules = loaded;
        }
        return loaded.breaks(text);
    }

    /** The offset of the last letter, digit or object, or -1. */
    static int lastWordCharacter(String text) {
        int i = text.length() - 1;
        while (i >= 0 && !isWordCharacter(text.codePointAt(i))) {
            i--;
        }
        return i;
    }

    static boolean isWordCharacter(int c) {
        return c == OBJECT || Character.isLetterOrDigit(c);
    }

    private boolean hasTerminatorBeforeLastWord(String text) {
        for (int i = lastWordCharacter(text) - 1; i >= 0; i--) {
            char c = text.charAt(i);
            boolean terminator = c < 0x80
                    ? c == '.' || c == '?' || c == '!' || (c == ';' && semicolonAsks)
                    : Character.getType(text.codePointAt(i)) == Character.OTHER_PUNCTUATION;
            if (terminator) {
                return true;
            }
        }
        return false;
    }
}
