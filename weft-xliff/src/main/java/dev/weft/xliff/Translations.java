package dev.weft.xliff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The translations that a file holds, to tell whether replacing it would lose one. Immutable.
 *
 * <pre>{@code
 * boolean isSafe = Translations.in(Path.of("de.xlf")).missingFrom(Translations.of(fresh)) == 0;
 * }</pre>
 *
 * <p>Only the words count, so a translation is still there with other ids, codes or segments, or in another version.
 * A copy of the source that nobody has confirmed is none, and neither is a text in a pseudo-locale.
 */
public final class Translations {
    /** Those of a file without any. */
    public static final Translations NONE = new Translations(List.of());

    private static final Set<String> PSEUDO_LOCALES = Set.of("en-xa", "ar-xb");

    /** The target of each unit, in the pieces that its segments have. */
    private final List<List<String>> units;

    private Translations(List<List<String>> units) {
        this.units = units;
    }

    /** Those of an XLIFF or JLIFF file. Any other file has none, and so has one that is not there. */
    public static Translations in(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return NONE;
        }
        List<List<String>> units = new ArrayList<>();
        try (XliffReader reader = XliffReader.open(file)) {
            reader.walk(event -> add(event, units));
        } catch (InputException unreadable) {
            // A file that a translator has broken is still their work.
            String text = new String(Files.readAllBytes(file), ISO_8859_1).replace("\0", "");
            if (text.contains("target>") && (text.contains("<xliff") || text.contains(":xliff"))) {
                units.add(List.of(text));
            }
        }
        return new Translations(units);
    }

    /** Those of a document in memory. */
    public static Translations of(XliffDocument document) {
        List<List<String>> units = new ArrayList<>();
        document.walk(event -> add(event, units));
        return new Translations(units);
    }

    /** These texts, from a file of another kind. */
    public static Translations of(Collection<String> texts) {
        return new Translations(texts.stream().map(text -> List.of(words(text))).toList());
    }

    public boolean isEmpty() {
        return units.isEmpty();
    }

    /** How many units have a translation that the other file lacks. */
    public int missingFrom(Translations other) {
        Map<String, Integer> left = new HashMap<>();
        for (List<String> pieces : other.units) {
            pieces.forEach(piece -> left.merge(piece, 1, Integer::sum));
            if (pieces.size() > 1) {
                left.merge(String.join("", pieces), 1, Integer::sum);
            }
        }
        int missing = 0;
        for (List<String> pieces : units) {
            boolean isKept = take(String.join("", pieces), left)
                    || (pieces.size() > 1 && pieces.stream().allMatch(piece -> take(piece, left)));
            missing += isKept ? 0 : 1;
        }
        return missing;
    }

    /** Two units with the same translation need it twice. */
    private static boolean take(String text, Map<String, Integer> left) {
        return left.merge(text, -1, Integer::sum) >= 0;
    }

    private static void add(XliffEvent event, List<List<String>> units) {
        if (event instanceof Unit unit
                && !PSEUDO_LOCALES.contains(unit.targetLanguage().orElse("").toLowerCase(Locale.ROOT))) {
            List<String> pieces = new ArrayList<>();
            for (Part part : unit.partsInTargetOrder()) {
                String target = words(part.target().orElse(Content.EMPTY).text());
                if (part.isSegment()
                        && !target.isEmpty()
                        && (part.state() != State.INITIAL
                                || !target.equals(words(part.source().text())))) {
                    pieces.add(target);
                }
            }
            if (!pieces.isEmpty()) {
                units.add(pieces);
            }
        }
    }

    private static String words(String text) {
        StringBuilder words = new StringBuilder(text.length());
        text.chars().filter(c -> !Character.isWhitespace(c)).forEach(c -> words.append((char) c));
        return words.toString();
    }
}
