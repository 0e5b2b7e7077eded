package dev.weft.formats.support.light;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A piece of a translation, with the part that it plays. How such markup is spelled depends on its neighbours, so a writer
 * must tell it apart, even where the engine has fused several codes into one. Each therefore starts with a noncharacter
 * and a letter for its kind. Skeletons store the letters, so they keep their meaning for good.
 */
public record Atom(char kind, String value) {
    /** The translator's text, on one line. */
    public static final char TEXT = 'T';

    /** Markup that has no kind. */
    public static final char RAW = 'R';

    /** Starts an atom, and parts the cells of a table. */
    public static final String SEPARATOR = "\uFDD0";

    private static final Pattern LINE_BREAK =
            Pattern.compile("[\\n\\r\\u000b\\f\\u001c-\\u001e\\u0085\\u2028\\u2029]\\s*");

    public static Template of(char kind, Template markup) {
        return Template.of(Template.literal(SEPARATOR + kind), markup);
    }

    public static Template of(char kind, String markup) {
        return Template.literal(SEPARATOR + kind + markup);
    }

    public static List<Atom> of(Translation translation) {
        List<Atom> atoms = new ArrayList<>();
        for (Translation.Piece piece : translation.pieces()) {
            if (piece.isText()) {
                atoms.add(new Atom(TEXT, text(piece.value())));
                continue;
            }
            String[] marked = oneLine(piece.value()).split(SEPARATOR, -1);
            if (!marked[0].isEmpty()) {
                atoms.add(new Atom(marked[0].isBlank() ? TEXT : RAW, marked[0]));
            }
            for (int i = 1; i < marked.length; i++) {
                if (!marked[i].isEmpty()) {
                    atoms.add(new Atom(marked[i].charAt(0), marked[i].substring(1)));
                }
            }
        }
        return atoms;
    }

    /** A translator's text on one line: in these formats, a line break could start a block. */
    public static String text(String translated) {
        for (char unwritable : new char[] {'\0', SEPARATOR.charAt(0)}) {
            if (translated.indexOf(unwritable) >= 0) {
                throw Refusal.of(unwritable, "a page of text");
            }
        }
        return oneLine(translated).replace('\t', ' ');
    }

    private static String oneLine(String text) {
        return LINE_BREAK.matcher(text).replaceAll(" ");
    }
}
