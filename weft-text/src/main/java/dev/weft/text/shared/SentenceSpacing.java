package dev.weft.text.shared;

import com.ibm.icu.lang.UScript;
import dev.weft.text.internal.LooseTags;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The space between two sentences of a translation. Immutable.
 *
 * <pre>{@code
 * SentenceSpacing.of("en").between("開けます。", "", "Open it.", "Shut it."); // " "
 * SentenceSpacing.of("ja").between("Open it.", " ", "開けます。", "閉めます。"); // ""
 * }</pre>
 *
 * <p>Chinese and Japanese set no space, because their full stop is wide enough. All others set one: Korean too, and Thai,
 * where it takes the place of the full stop. A sentence that is not translated keeps the space that follows it.
 */
public final class SentenceSpacing {
    private static final Set<String> UNSPACED = Set.of("ja", "zh", "yue", "cmn", "wuu", "hak", "nan", "gan", "lzh");
    private static final String WIDE_STOPS = "。．｡！？；：，、」』）】》〉〕";
    private static final String CLOSERS = "\"')]”’»";

    private final boolean mayAdd;
    private final boolean mayDrop;

    private SentenceSpacing(boolean mayAdd, boolean mayDrop) {
        this.mayAdd = mayAdd;
        this.mayDrop = mayDrop;
    }

    /** The spacing of a target language. Without one, the punctuation of the sentences decides alone. */
    public static SentenceSpacing of(@Nullable String tag) {
        if (tag == null) {
            return new SentenceSpacing(true, true);
        }
        boolean spaced = isSpaced(tag);
        return new SentenceSpacing(spaced, !spaced);
    }

    /** Whether a language sets a space between sentences. */
    public static boolean isSpaced(String tag) {
        return !UNSPACED.contains(LooseTags.language(tag)) || tag.contains("-Latn");
    }

    /** Whether a gap is nothing but the space between sentences, which may be none. A line break or a tab is layout. */
    public static boolean isGap(String text) {
        return text.chars().allMatch(c -> c == ' ' || c == '\u3000');
    }

    /**
     * What is to stand between two sentences.
     *
     * @param source the source of the first
     * @param gap what follows that in the source
     * @param before the first as it will be read
     * @param after the second as it will be read
     */
    public String between(String source, String gap, String before, String after) {
        if (before.isEmpty() || before.equals(source) || !isGap(gap)) {
            return gap;
        }
        if (endsWide(before)) {
            return mayDrop && !endsWide(source) ? "" : gap;
        }
        // An empty gap in a spaced source is a cut inside a word, or at a picture.
        boolean lacksSpace = gap.isEmpty() ? endsWide(source) || endsInIdeograph(source) : gap.indexOf(' ') < 0;
        if (!mayAdd || !lacksSpace || endsInIdeograph(before)) {
            return gap;
        }
        boolean hasOwn = isSpace(before.charAt(before.length() - 1)) || (!after.isEmpty() && isSpace(after.charAt(0)));
        return hasOwn ? "" : " ";
    }

    private static boolean endsWide(String text) {
        int end = text.length();
        while (end > 0 && CLOSERS.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end > 0 && WIDE_STOPS.indexOf(text.charAt(end - 1)) >= 0;
    }

    /** Whether the last letter is Chinese or Japanese, whatever punctuation follows it. */
    private static boolean endsInIdeograph(String text) {
        for (int end = text.length(); end > 0; end = text.offsetByCodePoints(end, -1)) {
            int c = text.codePointBefore(end);
            if (Character.isLetter(c)) {
                return c > 0x2E7F
                        && (UScript.hasScript(c, UScript.HAN)
                                || UScript.hasScript(c, UScript.HIRAGANA)
                                || UScript.hasScript(c, UScript.KATAKANA));
            }
        }
        return false;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
