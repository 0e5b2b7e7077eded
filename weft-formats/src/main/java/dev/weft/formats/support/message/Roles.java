package dev.weft.formats.support.message;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.support.html.HtmlToken;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The roles, literals and links of reStructuredText, as they stand in the catalogues of a Sphinx manual. */
final class Roles {

    private static final Pattern SIGN = Pattern.compile(":[a-z][\\w:.+-]*+`[^`\\s]|\\.rst:\\d");

    private static final String NAME = "`";
    private static final Pattern INLINE = Pattern.compile("``[^`]++``|(:[a-zA-Z][\\w:.+-]*+)?`([^`]++)`(_{0,2})");
    private static final Pattern TARGET = Pattern.compile("\\s*+<[^<>]++>$");

    /** The roles whose content is words for the reader. */
    private static final Pattern OF_TEXT =
            Pattern.compile(":(?:guilabel|menuselection|abbr|dfn|emphasis|strong|su[bp]|term):");

    private Roles() {}

    /** Whether a catalogue shows itself to be Sphinx's. */
    static boolean areIn(String catalogue) {
        return (catalogue.indexOf('`') >= 0 || catalogue.contains(".rst:"))
                && SIGN.matcher(catalogue).find();
    }

    static boolean isRole(HtmlToken token) {
        return token.name().equals(NAME);
    }

    /** A role with a title, as in {@code :ref:`the guide <setup>`}, is a start and an end around that title. */
    static void find(String text, List<HtmlToken> into) {
        for (Matcher inline = INLINE.matcher(text); inline.find(); ) {
            Matcher target = TARGET.matcher(requireNonNullElse(inline.group(2), ""));
            boolean hasTitle = target.find() && target.start() > 0;
            if (hasTitle
                    || (inline.group(1) != null
                            && OF_TEXT.matcher(inline.group(1)).matches())) {
                int textEnd = hasTitle ? inline.start(2) + target.start() : inline.end(2);
                into.add(new HtmlToken(HtmlToken.Kind.START, inline.start(), inline.start(2), NAME, List.of(), false));
                into.add(new HtmlToken(HtmlToken.Kind.END, textEnd, inline.end(), NAME, List.of(), false));
            } else if (inline.group(1) != null || inline.group(2) == null) {
                into.add(new HtmlToken(HtmlToken.Kind.START, inline.start(), inline.end(), NAME, List.of(), true));
            }
        }
    }
}
