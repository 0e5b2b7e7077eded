package dev.weft.formats.filter.markdown;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The roles of MyST, such as <code>{ref}`the guide &lt;install&gt;`</code>. What a reader sees of one is text. */
final class Roles {
    /** What starts a role. Its content is not Markdown, and has no escapes. */
    static final Pattern OPENING = Pattern.compile("\\{([\\w:+.-]{1,80}+)}(`++)");

    static final Pattern ROLE = Pattern.compile("(?s)" + OPENING.pattern() + "(.{1,2000}?)(?<!`)\\2(?!`)");

    private static final Pattern OF_WORDS = Pattern.compile("guilabel|menuselection|emphasis|strong|dfn|abbr|sub|sup"
            + "|subscript|superscript|u|underline|del|delete|sc|smallcaps|bdg(?!-link|-ref).*");
    private static final Pattern OF_CODE = Pattern.compile("code|math|m|literal|samp|file|kbd|command|regexp|raw|eval");
    private static final Pattern TITLED = Pattern.compile("(?s)(.*?\\S)\\s++<[^<>]++>");

    private Roles() {}

    static void read(Source source, Construct construct, Slot slot) {
        Matcher role = ROLE.matcher(source.text).region(construct.start(), construct.end());
        if (!role.matches()) {
            throw new IllegalArgumentException("no role");
        }
        String name = role.group(1);
        Matcher titled = TITLED.matcher(source.text).region(role.start(3), role.end(3));
        boolean hasTitle = !OF_CODE.matcher(name).matches() && titled.matches();
        if (!hasTitle && !name.equals("term") && !OF_WORDS.matcher(name).matches()) {
            slot.mark(Mark.object(Template.copy(role.start(), role.end()))
                    .without(Mark.Trait.UNIQUE)
                    .withDisplay(role.group()));
            return;
        }
        int end = hasTitle ? titled.end(1) : role.end(3);
        String words = source.text.substring(role.start(3), end).replaceAll("\\s*\\R[\\s>]*", " ");
        slot.open(Mark.link(Template.copy(role.start(), role.start(3)))
                .without(Mark.Trait.NESTED)
                .withDisplay("{" + name + "}"));
        slot.text(words);
        // A term is its own target, and must name the target once the text is another.
        slot.close(
                hasTitle || !name.equals("term")
                        ? Template.copy(end, role.end())
                        : Template.literal(" <" + words + ">" + role.group(2)));
    }
}
