package dev.weft.formats.filter.markdown;

import dev.weft.formats.options.MarkdownOptions.Site;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The ways in which generators make an id of a heading's text. "What's new?" shows each. */
enum Slugs {
    /** {@code whats-new}, and {@code a--b} for "A &amp; B". Hugo, Docusaurus, Starlight and MyST do the same. */
    GITHUB("-"),
    /** {@code whats-new}, in ASCII and with single hyphens. */
    PYTHON("_"),
    /** {@code what-s-new}. */
    VITEPRESS("-"),
    /** {@code What's-new?}. */
    JUPYTER("");

    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}\\p{Nl}\\p{Pc} -]");
    private static final Pattern NO_ASCII_WORD = Pattern.compile("[^\\w\\s-]");
    private static final Pattern GAP = Pattern.compile("[-\\s]++");
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern SIGNS = Pattern.compile("[\\s\\p{Punct}“”‘’]++");

    /** What stands before the number of an id that is taken. Jupyter numbers none. */
    final String separator;

    Slugs(String separator) {
        this.separator = separator;
    }

    static Slugs of(Site site) {
        return switch (site) {
            case MKDOCS -> PYTHON;
            case VITEPRESS -> VITEPRESS;
            case JUPYTER -> JUPYTER;
            default -> GITHUB;
        };
    }

    String idOf(String heading) {
        String lower = heading.strip().toLowerCase(Locale.ROOT);
        return switch (this) {
            case GITHUB -> NO_WORD.matcher(lower).replaceAll("").replace(' ', '-');
            case PYTHON ->
                GAP.matcher(NO_ASCII_WORD
                                .matcher(decomposed(lower))
                                .replaceAll("")
                                .strip())
                        .replaceAll("-");
            case VITEPRESS -> {
                String id = SIGNS.matcher(ACCENT.matcher(decomposed(lower)).replaceAll(""))
                        .replaceAll(" ")
                        .strip()
                        .replace(' ', '-');
                yield !id.isEmpty() && id.charAt(0) >= '0' && id.charAt(0) <= '9' ? "_" + id : id;
            }
            case JUPYTER -> heading.strip().replace(' ', '-');
        };
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD);
    }
}
