package dev.weft.formats.filter.markdown;

import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Reads {@code [text][label]} as a link although the page lacks the label: a snippet or a plugin defines it. */
record ForeignReferences(Source source) implements LinkProcessor {
    @Override
    public @Nullable LinkResult process(LinkInfo link, Scanner scanner, InlineParserContext context) {
        if (link.destination() != null || (link.label() == null && source.labels.isEmpty())) {
            return LinkResult.none();
        }
        String label = link.label() == null || link.label().isEmpty() ? link.text(scanner) : link.label();
        int start = source.start(link.openingBracket());
        // Neither an index, as in rows[i][j], nor footnotes, nor brackets before a link.
        boolean isReference = link.label() == null
                ? source.labels.contains(Place.label(label))
                : (start == 0 || !source.text.substring(start - 1, start).matches("[\\p{Alnum}\\]]"))
                        && source.text.charAt(start + 1) != '^'
                        && !label.startsWith("^")
                        && label.codePoints().anyMatch(Character::isLetter)
                        && scanner.peek() != '('
                        && scanner.peek() != '[';
        if (!isReference || context.getDefinition(LinkReferenceDefinition.class, label) != null) {
            return LinkResult.none();
        }
        return link.marker() != null && link.marker().getLiteral().equals("!")
                ? LinkResult.wrapTextIn(new Image(label, null), scanner.position())
                        .includeMarker()
                : LinkResult.wrapTextIn(new Link(label, null), scanner.position());
    }
}
