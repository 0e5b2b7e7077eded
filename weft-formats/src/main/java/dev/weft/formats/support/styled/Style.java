package dev.weft.formats.support.styled;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import java.util.List;
import java.util.Map;

/**
 * The formatting of a run of text, as {@link StyledText} needs to know it. Each format makes these from its own styles.
 *
 * @param look equal for runs that a translator need not tell apart
 * @param blankLook equal for runs whose white space looks the same: nobody can see whether a space is bold
 * @param variant what else sets the run apart, such as its tracking; the commonest variant of a look is written
 * @param display what the translator is shown, or empty
 * @param emphases those of XLIFF's sub-types for bold, italic and underlined that apply
 */
public record Style(
        String look,
        String blankLook,
        String variant,
        Wrapper wrapper,
        String display,
        List<String> emphases,
        Effect effect) {
    private static final Map<String, String> EMPHASES =
            Map.of("bold", "xlf:b", "italic", "xlf:i", "underline", "xlf:u");

    /** What a style does to its text. */
    public enum Effect {
        /** It shows only on letters. */
        LETTERS,
        /** It may show on a space too, as an underline does. */
        SPACES,
        /** It decides whether the text is shown at all, so a translation must keep it. */
        CONDITION,
        /** It makes the text a hyperlink, which a translation must keep. */
        LINK
    }

    /** A style whose emphases are those that it is displayed as, such as "bold italic". */
    public static Style of(String look, String variant, Wrapper wrapper, String display, Effect effect) {
        List<String> words = List.of(display.split(" ", -1));
        List<String> emphases = EMPHASES.keySet().containsAll(words)
                ? words.stream().map(EMPHASES::get).toList()
                : List.of();
        return new Style(look, effect == Effect.LETTERS ? "" : look, variant, wrapper, display, emphases, effect);
    }

    /** Text without formatting of its own, between these two pieces of markup. */
    public static Style plain(String start, String end) {
        return of("", "", new Wrapper(Template.literal(start), Template.literal(end)), "plain", Effect.LETTERS);
    }

    public Style withDisplay(String changed) {
        return new Style(look, blankLook, variant, wrapper, changed, emphases, effect);
    }

    /** Markup that has this formatting. */
    public Template around(Template markup) {
        return Template.of(wrapper.start(), markup, wrapper.end());
    }

    boolean looksLike(Style other) {
        return look.equals(other.look);
    }

    boolean isLink() {
        return effect == Effect.LINK;
    }

    /** The code for text of this style in the midst of another. */
    Mark markWithin(Style around) {
        if (isLink()) {
            return Mark.link(Template.nothing()).without(Mark.Trait.NESTED).withWrapper(wrapper);
        }
        Mark mark = Mark.format(wrapper).withDisplay(display);
        for (String emphasis : emphases) {
            if (!around.emphases.contains(emphasis)) {
                mark = mark.withSubType(emphasis);
                break;
            }
        }
        return effect == Effect.CONDITION || around.effect == Effect.CONDITION ? mark.with(Mark.Trait.REQUIRED) : mark;
    }
}
