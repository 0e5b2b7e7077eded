package dev.weft.workflow;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What differs between two texts, word by word. In scripts without spaces, it goes by characters. */
public final class TextDiff {
    /** Which of the two texts have a piece. */
    public enum Kind {
        SAME,
        REMOVED,
        ADDED
    }

    /** A run of text that is not empty. */
    public record Piece(Kind kind, String text) {}

    private static final Pattern TOKEN = Pattern.compile(
            "(?s)</?\\d++/?>|[\\p{L}\\p{N}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]++|\\X");

    /** Beyond this many pairs of words, a text counts as replaced. */
    private static final long MOST_PAIRS = 4_000_000;

    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder same = new StringBuilder();
    private final StringBuilder gone = new StringBuilder();
    private final StringBuilder come = new StringBuilder();

    private TextDiff() {}

    /** The same for content, in which a code that stands alone reads as what it shows. */
    public static List<Piece> between(Content before, Content after) {
        return between(shown(before), shown(after));
    }

    /** The longest run of words that both texts have in order, and what lies outside it. */
    public static List<Piece> between(String before, String after) {
        List<String> left =
                TOKEN.matcher(before).results().map(MatchResult::group).toList();
        List<String> right =
                TOKEN.matcher(after).results().map(MatchResult::group).toList();
        TextDiff diff = new TextDiff();
        if ((long) left.size() * right.size() > MOST_PAIRS) {
            diff.gone.append(before);
            diff.come.append(after);
        } else {
            diff.compare(left, right);
        }
        diff.flush();
        return List.copyOf(diff.pieces);
    }

    private void compare(List<String> left, List<String> right) {
        int[][] common = new int[left.size() + 1][right.size() + 1];
        for (int i = left.size() - 1; i >= 0; i--) {
            for (int j = right.size() - 1; j >= 0; j--) {
                common[i][j] = left.get(i).equals(right.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        for (int i = 0, j = 0; i < left.size() || j < right.size(); ) {
            if (i < left.size() && j < right.size() && left.get(i).equals(right.get(j))) {
                String word = left.get(i++);
                j++;
                keep(word, i < left.size() && j < right.size() && !left.get(i).equals(right.get(j)));
            } else if (j == right.size() || (i < left.size() && common[i + 1][j] >= common[i][j + 1])) {
                gone.append(left.get(i++));
            } else {
                come.append(right.get(j++));
            }
        }
    }

    /** A space between two changed words belongs to the change, or a new phrase could not be read. */
    private void keep(String word, boolean nextDiffers) {
        if (word.equals(" ") && !gone.isEmpty() && !come.isEmpty() && nextDiffers) {
            gone.append(word);
            come.append(word);
            return;
        }
        if (!gone.isEmpty() || !come.isEmpty()) {
            flush();
        }
        same.append(word);
    }

    private void flush() {
        take(Kind.SAME, same);
        take(Kind.REMOVED, gone);
        take(Kind.ADDED, come);
    }

    private void take(Kind kind, StringBuilder text) {
        if (!text.isEmpty()) {
            pieces.add(new Piece(kind, text.toString()));
            text.setLength(0);
        }
    }

    private static String shown(Content content) {
        return content.mapTags(tag -> tag instanceof Code code && code.kind() == Tag.Kind.STANDALONE
                        ? new Text(code.display().orElse(code.equivalent().isEmpty() ? "◆" : code.equivalent()))
                        : null)
                .text();
    }
}
