package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Mark;
import dev.weft.text.BreakCodes;
import dev.weft.text.SentenceSplitter;
import dev.weft.xliff.Code;
import dev.weft.xliff.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a paragraph into sentences, and the gaps between them. */
final class SentenceCutter {
    private static final char OBJECT = '\uFFFC';

    private final List<List<Token>> pieces = new ArrayList<>();
    private final List<Token> gap = new ArrayList<>();
    private final @Nullable BreakCodes included;
    private List<Token> sentence = new ArrayList<>();

    private SentenceCutter(@Nullable BreakCodes included) {
        this.included = included;
    }

    /** A sentence, a gap, a sentence and so on. A gap may be empty. */
    static List<List<Token>> split(List<Token> tokens, SentenceSplitter splitter) {
        SentenceCutter cutter = new SentenceCutter(splitter.breakCodes().orElse(null));
        String flat = cutter.flatten(tokens);
        int[] gaps = gaps(flat, splitter.breaks(flat));
        return gaps.length == 0 ? List.of(tokens) : cutter.cut(tokens, gaps);
    }

    /** The text as a splitter sees it: no sentence ends inside protected text. */
    private String flatten(List<Token> tokens) {
        StringBuilder flat = new StringBuilder();
        int protection = 0;
        for (Token token : tokens) {
            if (token instanceof Token.Chars words) {
                flat.append(
                        protection == 0
                                ? words.text()
                                : String.valueOf(OBJECT).repeat(words.text().length()));
            } else if (token instanceof Token.AnnotationEnd annotation && annotation.protects()) {
                protection += annotation.kind() == Tag.Kind.START ? 1 : -1;
            } else if (width(token) > 0) {
                flat.append(protection > 0 || token.standsAs(Mark.Trait.WORD) ? OBJECT : ' ');
            }
        }
        return flat.toString();
    }

    private int width(Token token) {
        if (token instanceof Token.Chars words) {
            return words.text().length();
        }
        boolean separates = token instanceof Token.Markup markup
                && markup.kind() == Tag.Kind.STANDALONE
                && !markup.code().mark.equivalent().isEmpty()
                && markup.code().mark.equivalent().isBlank();
        // A user's rules say where codes go, so they see a picture as a code and not as a word.
        boolean placed = included != null
                && token instanceof Token.Markup code
                && code.code().mark.type() == Code.Type.IMAGE;
        return separates || (token.standsAs(Mark.Trait.WORD) && !placed) ? 1 : 0;
    }

    /** The start and the end of the white space around each break that has text on both sides. */
    private static int[] gaps(String flat, int[] breaks) {
        int[] gaps = new int[breaks.length * 2];
        int count = 0;
        int previous = 0;
        for (int at : breaks) {
            int start = at;
            int end = at;
            while (start > previous && Token.isBlank(flat.charAt(start - 1))) {
                start--;
            }
            while (end < flat.length() && Token.isBlank(flat.charAt(end))) {
                end++;
            }
            if (start > previous && end < flat.length()) {
                gaps[count++] = start;
                gaps[count++] = end;
                previous = end;
            }
        }
        return Arrays.copyOf(gaps, count);
    }

    private List<List<Token>> cut(List<Token> tokens, int[] edges) {
        int next = 0;
        int offset = 0;
        for (Token token : tokens) {
            int width = width(token);
            int done = 0;
            do {
                // A token without width belongs to a gap that it touches.
                if (next % 2 == 1 && offset == edges[next] && width > 0) {
                    endGap();
                    next++;
                } else if (next % 2 == 0 && next < edges.length && offset == edges[next]) {
                    next++;
                } else {
                    int step = next < edges.length ? Math.min(width - done, edges[next] - offset) : width - done;
                    (next % 2 == 1 ? gap : sentence).add(step == width ? token : part(token, done, done + step));
                    offset += step;
                    done += Math.max(step, 1);
                }
            } while (done < Math.max(width, 1));
        }
        pieces.add(sentence);
        return pieces;
    }

    private static Token part(Token token, int from, int to) {
        return new Token.Chars(((Token.Chars) token).text().substring(from, to));
    }

    /**
     * Gives the ends in a gap to the sentence before, and the starts to the one after. Codes keep their order, and only
     * white space moves, so that a span around a sentence does not reach into the next.
     */
    private void endGap() {
        if (included == null) {
            keepSpacedAnchor();
        }
        int keep = included == null ? touching() : chosen(included);
        List<Token> between = new ArrayList<>();
        List<Token> following = new ArrayList<>();
        for (int i = 0; i < gap.size(); i++) {
            Token token = gap.get(i);
            if (token instanceof Token.Chars) {
                between.add(token);
            } else if (i < keep) {
                sentence.add(token);
            } else {
                boolean leansOn =
                        !following.isEmpty() || !token.is(Tag.Kind.STANDALONE) || token.standsAs(Mark.Trait.REQUIRED);
                (leansOn ? following : between).add(token);
            }
        }
        pieces.add(sentence);
        pieces.add(between);
        sentence = following;
        gap.clear();
    }

    /** How much of the gap holds codes that belong to the sentence before it. */
    private int touching() {
        int keep = 0;
        boolean spaced = false;
        for (int i = 0; i < gap.size(); i++) {
            spaced |= gap.get(i) instanceof Token.Chars;
            if (gap.get(i).is(Tag.Kind.END) || (!spaced && gap.get(i).standsAs(Mark.Trait.REQUIRED))) {
                keep = i + 1;
            }
        }
        return keep;
    }

    /** The same, as the user's rules have it. What follows a space is past the break, unless it ends a span. */
    private int chosen(BreakCodes codes) {
        int keep = 0;
        boolean spaced = false;
        for (int i = 0; i < gap.size(); i++) {
            Token token = gap.get(i);
            if (token instanceof Token.Chars) {
                spaced = true;
            } else if (token.is(Tag.Kind.END)
                    ? codes.end() || token instanceof Token.AnnotationEnd
                    : !spaced && (token.is(Tag.Kind.START) ? codes.start() : codes.isolated())) {
                keep = i + 1;
            } else {
                break;
            }
        }
        return keep;
    }

    /** An anchor with white space on both sides ends the sentence before it, so that neither space moves. */
    private void keepSpacedAnchor() {
        int end = 0;
        for (int i = 0; i + 1 < gap.size() && !gap.get(i).is(Tag.Kind.START); i++) {
            if (gap.get(i).standsAs(Mark.Trait.REQUIRED) && gap.get(i + 1) instanceof Token.Chars) {
                end = i + 1;
            }
        }
        sentence.addAll(gap.subList(0, end));
        gap.subList(0, end).clear();
    }
}
