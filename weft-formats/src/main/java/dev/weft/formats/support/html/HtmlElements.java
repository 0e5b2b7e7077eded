package dev.weft.formats.support.html;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import java.util.Set;

/** What HTML's elements mean for translation. One that is not known is inline, as it is for a browser. */
public final class HtmlElements {
    private static final Set<String> VOID =
            names("area base basefont br col embed frame hr img input keygen link meta param source track wbr");

    private static final Set<String> BLOCK = names(
            "address applet area article aside audio base blockquote body button canvas caption center col colgroup"
                    + " datalist dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3"
                    + " h4 h5 h6 head header hgroup hr html iframe legend li link main map marquee menu meta nav noembed"
                    + " noframes noscript object ol optgroup option p param pre search section summary table tbody td template"
                    + " listing plaintext tfoot th thead title tr ul video xmp");

    private static final Set<String> FORMATTING =
            names("b big cite dfn em font i mark nobr s small span strike strong sub sup tt u");

    private static final Set<String> CODE = names("code kbd samp var");
    private static final Set<String> OTHER_INLINE = names("a abbr acronym bdi bdo del ins label q rp rt ruby time");

    private HtmlElements() {}

    public static boolean isVoid(String name) {
        return VOID.contains(name);
    }

    public static boolean isBlock(String name) {
        return BLOCK.contains(name);
    }

    public static boolean isCode(String name) {
        return CODE.contains(name);
    }

    /** Whether an element of ruby holds its reading, or the brackets around that. */
    public static boolean isReading(String name) {
        return name.equals("rt") || name.equals("rp") || name.equals("rtc");
    }

    /** Whether this is one of HTML's own inline elements. */
    public static boolean isInline(String name) {
        return FORMATTING.contains(name)
                || CODE.contains(name)
                || OTHER_INLINE.contains(name)
                || name.equals("br")
                || name.equals("img")
                || name.equals("wbr");
    }

    /** The mark of a start tag that has its end tag. Formatting may be dropped, unless a link or a script finds it. */
    public static Mark span(HtmlToken tag, Template markup) {
        if (tag.name().equals("a")) {
            return unique(Mark.link(markup), tag);
        }
        boolean formats = FORMATTING.contains(tag.name())
                || tag.name().equals("ruby")
                || tag.name().equals("rb");
        if (!formats || tag.attribute("id") != null || tag.attribute("translate") != null) {
            return unique(Mark.anchor(markup).without(Mark.Trait.UNIQUE), tag);
        }
        return switch (tag.name()) {
            case "b", "strong" -> Mark.format(markup).withSubType("xlf:b");
            case "i", "em" -> Mark.format(markup).withSubType("xlf:i");
            case "u" -> Mark.format(markup).withSubType("xlf:u");
            default -> Mark.format(markup);
        };
    }

    /** The mark of a token that stands alone. */
    public static Mark single(HtmlToken token, Template markup) {
        if (token.opens() || token.kind() == HtmlToken.Kind.END) {
            // Its other tag is elsewhere, so the two must not pass others of their kind.
            return Mark.anchor(markup).with(Mark.Trait.ORDERED);
        }
        return switch (token.name()) {
            case "br" -> Mark.lineBreak(markup);
            case "wbr", "rt", "rp", "rtc" -> Mark.format(markup);
            case "img" -> Mark.image(markup);
            case "", "a", "span" -> Mark.anchor(markup);
            default -> Mark.object(markup);
        };
    }

    private static Mark unique(Mark mark, HtmlToken tag) {
        return tag.attribute("id") == null ? mark : mark.with(Mark.Trait.UNIQUE);
    }

    private static Set<String> names(String names) {
        return Set.of(names.split(" "));
    }
}
