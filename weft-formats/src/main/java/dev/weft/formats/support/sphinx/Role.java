package dev.weft.formats.support.sphinx;

import dev.weft.formats.options.RstOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Slot;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What of a role's content is text. The names are those of docutils, Sphinx and its common extensions. */
public record Role(String name) {
    private static final Pattern OF_TEXT = Pattern.compile("emphasis|strong|sub|sup|subscript|superscript"
            + "|title-reference|title|t|dfn|guilabel|menuselection|abbr|abbreviation|acronym|index"
            + "|u|underline|del|delete|sc|smallcaps|bdg(?!-link|-ref).*");

    /** Roles in which angle brackets mark no target. The default role has no name. */
    private static final Pattern OF_CODE = Pattern.compile("|code|literal|math|m|file|samp|kbd|command|program|regexp"
            + "|mailheader|mimetype|makevar|raw|raw-html|eval|c(?:pp)?:t?expr");

    /** Roles whose title is shown as code, and is mostly a shorter name. */
    private static final Pattern OF_OBJECT = Pattern.compile(
            "(?:py|c|cpp|js|rst):.*|mod|func|data|const|class|meth|attr|exc|obj|type|envvar|option|token|keyword");

    private static final Pattern TARGET = Pattern.compile("(?<![\\\\\\s])\\s*+<[^<]+>$");
    private static final Pattern WORDS = Pattern.compile("[^(\\[=]*\\p{L}\\s\\p{L}[^(\\[=]*");
    private static final Pattern NUMBER = Pattern.compile("%s|\\{(?:number|name)}");

    /** The end of the title in {@code the tools <tools>}; 0 if the content names no target. */
    public int titleEnd(String content) {
        Matcher target = TARGET.matcher(content);
        return !OF_CODE.matcher(name).matches() && target.find() ? target.start() : 0;
    }

    /** Whether all of the content is text. */
    public boolean isText(String content, Document document) {
        return (OF_TEXT.matcher(name).matches()
                        || document.option(RstOptions.TEXT_ROLES).contains(name))
                && !(name.equals("index") && titleEnd(content) > 0);
    }

    /** Whether the content has a title that is text. */
    public boolean hasTitle(String content) {
        int end = titleEnd(content);
        return end > 0
                && (!OF_OBJECT.matcher(name).matches()
                        || WORDS.matcher(content.substring(0, end)).matches());
    }

    /** Whether the content is both the text and the target, so that a translation must name the target. */
    public boolean isOwnTarget(String content) {
        return name.equals("term") && !content.startsWith("!");
    }

    /** Adds a title. That of {@code numref} has a place for the figure's number. */
    public void addTitle(Slot slot, String title) {
        int from = 0;
        for (Matcher number = NUMBER.matcher(title); name.equals("numref") && number.find(); from = number.end()) {
            slot.text(title.substring(from, number.start()))
                    .protect()
                    .text(number.group())
                    .endAnnotation();
        }
        slot.text(title.substring(from));
    }
}
