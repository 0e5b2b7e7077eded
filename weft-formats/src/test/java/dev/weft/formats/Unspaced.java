package dev.weft.formats;

import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Part;
import dev.weft.xliff.Tag;
import java.util.ArrayList;
import java.util.List;

/** Stands in for a translator into Japanese: wide letters, wide punctuation, no spaces, and another word order. */
public final class Unspaced {
    private static final String KANA = "アビクデエフグハイジケルムノオペキラセトウヴワスヤゼ";
    private static final String NARROW = ".,:;!?()";
    private static final String WIDE = "。、：；！？（）";

    private Unspaced() {}

    /** One run of text. */
    public static String translate(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c < 0x80 && Character.isLetter(c)) {
                out.append(KANA.charAt(Character.toLowerCase(c) - 'a'));
            } else if (c != ' ') {
                out.append(NARROW.indexOf(c) < 0 ? c : WIDE.charAt(NARROW.indexOf(c)));
            }
        }
        return out.isEmpty() ? "と" : out.toString();
    }

    /** Translates a whole document, and leaves the codes in their order. */
    public static Trip translate(Trip trip) {
        return trip.to("ja").translateAll(Unspaced::translate);
    }

    /** Translates a whole document, and moves each sentence's first words to its end, so that other things touch. */
    public static Trip translateAndReorder(Trip trip) {
        for (Part segment : translate(trip).segments()) {
            List<Inline> target =
                    new ArrayList<>(segment.target().orElse(Content.EMPTY).inlines());
            if (target.size() > 2 && !(target.get(0) instanceof Tag)) {
                target.add(target.remove(0));
                segment.setTarget(Content.of(target));
            }
        }
        return trip;
    }
}
