package dev.weft.workflow.internal.table;

import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Unit;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row held when its table left, which is the base of the three-way merge. It is spelled as one word:
 * {@code en>de:translated:5f3a9c01d2e4}. A language is empty where the file stated none.
 *
 * @param target the fingerprint of the target
 */
public record Sent(String sourceLanguage, String targetLanguage, String state, String target) {
    private static final Pattern WORD = Pattern.compile("([\\w-]*)>([\\w-]*):([a-z]+):(\\p{XDigit}{12})");

    static Sent of(Unit unit, String target, String state) {
        return new Sent(tag(unit.sourceLanguage()), tag(unit.targetLanguage().orElse("")), state, fingerprint(target));
    }

    static @Nullable Sent parse(String word) {
        Matcher found = WORD.matcher(word.strip());
        return found.matches() ? new Sent(found.group(1), found.group(2), found.group(3), found.group(4)) : null;
    }

    boolean had(String text) {
        return target.equals(fingerprint(text));
    }

    @Override
    public String toString() {
        return sourceLanguage + ">" + targetLanguage + ":" + state + ":" + target;
    }

    /** Spreadsheets change line ends, so those make no difference. */
    private static String fingerprint(String text) {
        return HexFormat.of().toHexDigits(Texts.hash(Row.withLineFeeds(text)), 12);
    }

    private static String tag(String language) {
        String normal = LanguageTags.normalize(language);
        return LanguageTags.isWellFormed(normal) ? normal : "";
    }
}
