package dev.weft.formats.filter.markdown;

import dev.weft.formats.support.html.HtmlToken;
import java.util.List;

/** A piece of a generator's syntax. It is described as a tag, so that starts and ends pair up as HTML's do. */
record Construct(Kind kind, HtmlToken tag) {
    enum Kind {
        /** A tag of HTML, or a comment. */
        HTML,
        /** A tag of JSX or Vue. The value of a prop that is an expression has a brace for its quote. */
        COMPONENT,
        /** JavaScript: an expression or a comment in braces, an import, an export. */
        SCRIPT,
        /** A shortcode of Hugo, or a tag of Liquid or Markdoc. */
        SHORTCODE,
        /** An attribute list, such as <code>{ .wide title="Map" }</code>. */
        ATTRIBUTES,
        /** The options of a directive of MyST. */
        OPTIONS,
        /** An entry of MyST's table of contents, whose title is the attribute. */
        ENTRY,
        /** What a directive holds in another syntax, whose name the tag has. */
        OTHER_SYNTAX,
        ROLE,
        FORMULA
    }

    /** One that has no end tag. */
    static Construct of(Kind kind, int start, int end, List<HtmlToken.Attribute> attributes) {
        return new Construct(kind, new HtmlToken(HtmlToken.Kind.OTHER, start, end, "", attributes, false));
    }

    static Construct of(Kind kind, int start, int end) {
        return of(kind, start, end, List.of());
    }

    static Construct inOtherSyntax(String name, int start, int end) {
        return new Construct(
                Kind.OTHER_SYNTAX, new HtmlToken(HtmlToken.Kind.OTHER, start, end, name, List.of(), false));
    }

    int start() {
        return tag.start();
    }

    int end() {
        return tag.end();
    }
}
