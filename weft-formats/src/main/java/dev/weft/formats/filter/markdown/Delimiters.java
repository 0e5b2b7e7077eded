package dev.weft.formats.filter.markdown;

import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.Translation.Kind;
import dev.weft.formats.spi.Translation.Piece;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Spells emphasis so that it works between its new neighbours. An underscore beside a letter becomes an asterisk. Where
 * that fails too, as in {@code あ**「い」**う}, the emphasis becomes a tag.
 */
final class Delimiters {
    private final Translation translation;
    private final List<Piece> pieces;
    private final int[] partners;

    private Delimiters(Translation translation) {
        this.translation = translation;
        pieces = tight(apart(translation.pieces()));
        partners = partners(pieces);
    }

    static List<Piece> spell(Translation translation) {
        return translation.pieces().size() == 1 ? translation.pieces() : new Delimiters(translation).respell();
    }

    static boolean isEmphasis(Piece piece) {
        return (piece.kind() == Kind.SPAN_START || piece.kind() == Kind.SPAN_END)
                && !piece.value().isEmpty()
                && piece.value().chars().allMatch(c -> "*_~=^".indexOf(c) >= 0);
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** Whether CommonMark takes a character for neither white space nor punctuation. */
    static boolean isLetter(int c) {
        int type = Character.getType(c);
        return !isSpace(c) && (type < Character.DASH_PUNCTUATION || type > Character.FINAL_QUOTE_PUNCTUATION);
    }

    private List<Piece> respell() {
        for (int i = 0; i < pieces.size(); i++) {
            if (opens(i, "_") && (isLetter(beside(i, -1, "*_~")) || isLetter(beside(partners[i], 1, "*_~")))) {
                String stars = pieces.get(i).value().replace('_', '*');
                set(i, stars, stars);
            } else if (opens(i, "=^") && (isLetter(beside(i, -1, "")) || isLetter(beside(partners[i], 1, "")))) {
                // MkDocs reads neither inside a word.
                String tag = pieces.get(i).value().startsWith("=") ? "mark" : "ins";
                set(i, "<" + tag + ">", "</" + tag + ">");
            }
        }
        // A tag is punctuation to the emphasis around it, which may then need a tag too.
        for (boolean changed = true; changed; ) {
            changed = false;
            Deque<Integer> around = new ArrayDeque<>();
            for (int i = 0; i < pieces.size(); i++) {
                while (!around.isEmpty() && partners[around.peek()] < i) {
                    around.pop();
                }
                if (opens(i, "*_~") && !works(i, around)) {
                    writeAsTag(i);
                    changed = true;
                } else if (opens(i, "*_~")) {
                    around.push(i);
                }
            }
        }
        return pieces;
    }

    private boolean opens(int index, String signs) {
        Piece piece = pieces.get(index);
        return partners[index] > index
                && isEmphasis(piece)
                && signs.indexOf(piece.value().charAt(0)) >= 0;
    }

    private boolean works(int start, Deque<Integer> around) {
        String delimiter = pieces.get(start).value();
        String sign = delimiter.substring(0, 1);
        int end = partners[start];
        boolean touchesAnother = start > 0
                && pieces.get(start - 1).kind() == Kind.SPAN_END
                && pieces.get(start - 1).value().endsWith(sign);
        boolean wouldCloseAnother = !isSpace(beside(start, -1, ""))
                && around.stream().anyMatch(outer -> pieces.get(outer).value().equals(delimiter));
        return !touchesAnother
                && !wouldCloseAnother
                && flanks(beside(start, 1, sign), beside(start, -1, sign))
                && flanks(beside(end, -1, sign), beside(end, 1, sign));
    }

    private static boolean flanks(int inside, int outside) {
        return !isSpace(inside) && (isLetter(inside) || !isLetter(outside));
    }

    /** The character that is written next to a piece, past the delimiters made of those signs. */
    private int beside(int index, int direction, String signs) {
        for (int i = index + direction; i >= 0 && i < pieces.size(); i += direction) {
            String value = pieces.get(i).value();
            if (!value.isEmpty() && !(isEmphasis(pieces.get(i)) && signs.indexOf(value.charAt(0)) >= 0)) {
                int c = direction > 0 ? value.codePointAt(0) : value.codePointBefore(value.length());
                return translation.canEncode(c) ? c : '&';
            }
        }
        return ' ';
    }

    private void writeAsTag(int start) {
        String delimiter = pieces.get(start).value();
        if (delimiter.startsWith("~")) {
            set(start, "<del>", "</del>");
        } else if (delimiter.length() == 1) {
            set(start, "<em>", "</em>");
        } else if (delimiter.length() % 2 == 0) {
            set(start, "<strong>", "</strong>");
        } else {
            set(start, "<em><strong>", "</strong></em>");
        }
    }

    private void set(int start, String opening, String closing) {
        pieces.set(start, new Piece(Kind.SPAN_START, opening));
        pieces.set(partners[start], new Piece(Kind.SPAN_END, closing));
    }

    /** For each start or end of a span, the index of the other; otherwise -1. */
    private static int[] partners(List<Piece> pieces) {
        int[] partners = new int[pieces.size()];
        Arrays.fill(partners, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < partners.length; i++) {
            if (pieces.get(i).kind() == Kind.SPAN_START) {
                open.push(i);
            } else if (pieces.get(i).kind() == Kind.SPAN_END && !open.isEmpty()) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            }
        }
        return partners;
    }

    /** The pieces, with each delimiter of a span that was fused with others as a span of its own. */
    private static List<Piece> apart(List<Piece> fused) {
        int[] partners = partners(fused);
        List<Piece> apart = new ArrayList<>();
        Deque<List<Piece>> ends = new ArrayDeque<>();
        for (int i = 0; i < fused.size(); i++) {
            if (partners[i] > i) {
                ends.push(new ArrayList<>());
                divide(fused.get(i).value(), fused.get(partners[i]).value(), apart, ends.element());
            } else {
                apart.addAll(partners[i] < 0 ? List.of(fused.get(i)) : ends.pop());
            }
        }
        return apart;
    }

    private static void divide(String start, String end, List<Piece> starts, List<Piece> ends) {
        String from = start;
        String to = end;
        while (true) {
            int run = 0;
            while (run < from.length() && "*_~".indexOf(from.charAt(0)) >= 0 && from.charAt(run) == from.charAt(0)) {
                run++;
            }
            if (run == 0 || run == from.length() || !to.endsWith(from.substring(0, run))) {
                break;
            }
            starts.add(new Piece(Kind.SPAN_START, from.substring(0, run)));
            ends.add(0, new Piece(Kind.SPAN_END, from.substring(0, run)));
            from = from.substring(run);
            to = to.substring(0, to.length() - run);
        }
        String inner = from.replaceFirst("^\\[([*_~]++)$", "$1");
        boolean isInLink = !inner.equals(from)
                && to.startsWith(new StringBuilder(inner).reverse().toString());
        starts.add(new Piece(Kind.SPAN_START, isInLink ? "[" : from));
        ends.add(0, new Piece(Kind.SPAN_END, isInLink ? to.substring(inner.length()) : to));
        if (isInLink) {
            divide(inner, to.substring(0, inner.length()), starts, ends);
        }
    }

    /** The pieces with white space moved out of the edges of emphasis, and without emphasis of nothing. */
    private static List<Piece> tight(List<Piece> loose) {
        List<Piece> tight = new ArrayList<>();
        for (Piece piece : loose) {
            int last = tight.size() - 1;
            boolean closes = piece.kind() == Kind.SPAN_END && isEmphasis(piece) && last >= 0;
            if (piece.isText()) {
                String text = piece.value().stripLeading();
                int opened = tight.size();
                while (opened > 0 && startsEmphasis(tight.get(opened - 1))) {
                    opened--;
                }
                insertText(
                        tight, opened, piece.value().substring(0, piece.value().length() - text.length()));
                insertText(tight, tight.size(), text);
            } else if (closes && startsEmphasis(tight.get(last))) {
                tight.remove(last);
            } else if (closes && tight.get(last).isText()) {
                String text = tight.remove(last).value();
                insertText(tight, last, text.stripTrailing());
                tight.add(piece);
                insertText(
                        tight, tight.size(), text.substring(text.stripTrailing().length()));
            } else {
                tight.add(piece);
            }
        }
        return tight;
    }

    private static boolean startsEmphasis(Piece piece) {
        return piece.kind() == Kind.SPAN_START && isEmphasis(piece);
    }

    private static void insertText(List<Piece> pieces, int at, String text) {
        if (at > 0 && pieces.get(at - 1).isText()) {
            pieces.set(at - 1, new Piece(Kind.TEXT, pieces.get(at - 1).value() + text));
        } else if (!text.isEmpty()) {
            pieces.add(at, new Piece(Kind.TEXT, text));
        }
    }
}
