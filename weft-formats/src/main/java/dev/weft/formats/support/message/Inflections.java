package dev.weft.formats.support.message;

import dev.weft.formats.support.html.HtmlToken;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Apple's <code>^[%lld apple](inflect: true)</code>: words that the system makes agree, where it knows the language. */
final class Inflections {
    private static final String NAME = "^";
    private static final Pattern MARKED = Pattern.compile("\\^\\[([^\\[\\]]++)]\\(\\w++\\s*+:[^()]*+\\)");

    private Inflections() {}

    static boolean isMark(HtmlToken token) {
        return token.name().equals(NAME);
    }

    static void find(String text, List<HtmlToken> into) {
        for (Matcher marked = MARKED.matcher(text); marked.find(); ) {
            into.add(new HtmlToken(HtmlToken.Kind.START, marked.start(), marked.start(1), NAME, List.of(), false));
            into.add(new HtmlToken(HtmlToken.Kind.END, marked.end(1), marked.end(), NAME, List.of(), false));
        }
    }
}
