package dev.weft.formats.filter.markdown;

import dev.weft.formats.options.MarkdownOptions.Site;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.html.HtmlElements;
import dev.weft.formats.support.html.HtmlScanner;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.html.HtmlToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Reports the content of a paragraph, a heading or a cell. It reads text from the source, to keep what is no prose. */
final class InlineReader {
    /** What site generators fill in. */
    static final Pattern TEMPLATE = Pattern.compile("(?<!\\\\)(?:\\{\\{.{1,500}?}}|\\{%.{1,500}?%})");

    private static final Pattern ESCAPE = Pattern.compile("\\\\\\p{Punct}|" + HtmlText.REFERENCE.pattern());
    private static final Pattern OWN_LINE =
            Pattern.compile("[\\s>]*+(?:\\[!\\w++].*|!!!.*|\\?\\?\\?.*|\\$\\$|\\{%.*%}|\\{\\{.*}}|<!--.*-->)\\s*+");
    private static final Set<String> OPAQUE = Set.of("math", "svg", "script", "style");
    private static final int DEEPEST = 100;

    private final Source source;
    private final Slot slot;

    /** For each open HTML element, whether its text is translated. */
    private final Deque<Boolean> translated = new ArrayDeque<>(List.of(true));

    private final Node block;
    private final PlainWords words;
    private int done;
    private int depth;

    InlineReader(Source source, Slot slot, int start, Node block) {
        this.block = block;
        words = new PlainWords(source, slot);
        this.source = source;
        this.slot = slot;
        done = start;
    }

    static boolean isLineBreak(Node node) {
        return node instanceof SoftLineBreak || node instanceof HardLineBreak;
    }

    static String decode(String raw) {
        return raw.indexOf('\\') < 0 && raw.indexOf('&') < 0
                ? raw
                : ESCAPE.matcher(raw)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group().charAt(0) == '&'
                                        ? HtmlText.decodeStrictly(found.group())
                                        : found.group().substring(1)));
    }

    /** What a node is as a tag. One that is none has no name. */
    static Construct construct(Source source, Node node) {
        if (node instanceof InlineSyntax.Found found) {
            return found.construct;
        }
        int start = source.start(node);
        int end = source.end(node);
        HtmlToken tag = node instanceof HtmlInline ? new HtmlScanner(source.text, start, end).next() : null;
        return tag != null && tag.end() == end
                ? new Construct(Construct.Kind.HTML, tag)
                : Construct.of(Construct.Kind.HTML, start, end);
    }

    /** Reports nodes, which end at that offset. */
    void read(List<Node> children, int end) {
        List<Construct> constructs =
                children.stream().map(node -> construct(source, node)).toList();
        int[] partners =
                HtmlToken.partners(constructs.stream().map(Construct::tag).toList());
        for (int i = 0; i < children.size(); i++) {
            Node child = children.get(i);
            Construct construct = constructs.get(i);
            readBreak(child.getPrevious(), source.start(child));
            if (partners[i] > i && OPAQUE.contains(construct.tag().name())) {
                i = partners[i];
                child = children.get(i);
                slot.mark(Mark.object(Template.copy(construct.start(), source.end(child)))
                        .withDisplay("<" + construct.tag().name() + ">"));
            } else if (child instanceof HtmlInline || child instanceof InlineSyntax.Found) {
                readConstruct(construct, partners[i] < 0 ? 0 : partners[i] - i);
            } else {
                // An attribute list belongs to the link, image, code or icon that it touches.
                boolean hasList = i + 1 < children.size()
                        && constructs.get(i + 1).kind() == Construct.Kind.ATTRIBUTES
                        && constructs.get(i + 1).start() == source.end(child)
                        && !(child instanceof Delimited);
                readNode(child, hasList ? constructs.get(++i) : null);
                child = children.get(i);
            }
            done = Math.max(done, child instanceof Text ? textEnd(child) : source.end(child));
        }
        readBreak(children.isEmpty() ? null : children.get(children.size() - 1).getNext(), end);
    }

    /** What lies between two nodes is a line break, with the marks of the quotations and lists around it. */
    private void readBreak(@Nullable Node before, int until) {
        if (until > done && before instanceof HardLineBreak) {
            slot.mark(Mark.lineBreak(Template.copy(done, until)));
        } else if (until > done && before instanceof SoftLineBreak && standsAlone(until)) {
            slot.mark(
                    Mark.anchor(Template.copy(done, until)).withEquivalent("\n").withDisplay("\u21B5"));
        } else if (until > done) {
            slot.space(done, until);
        }
        done = Math.max(done, until);
    }

    /** Whether a line break before that offset belongs to the syntax of an extension, or parts two terms. */
    private boolean standsAlone(int next) {
        String before = source.text.substring(Lines.start(source.text, done), done);
        String after = source.text.substring(next, Lines.end(source.text, next));
        return OWN_LINE.matcher(before).matches()
                || OWN_LINE.matcher(after).matches()
                || Stream.of("| ", "+-", "+=", "% ", "$$", "<!--").anyMatch(after::startsWith)
                || (block.getNext() instanceof SiteBlock definition && definition.isDefinition)
                // For MkDocs, a line without indentation ends an admonition.
                || (source.flavour.site() == Site.MKDOCS
                        && block.getParent() instanceof SiteBlock
                        && before.startsWith("    ")
                        && next == Lines.start(source.text, next));
    }

    private void readNode(Node node, @Nullable Construct list) {
        int start = source.start(node);
        int end = source.end(node);
        Template attributes = list == null ? Template.nothing() : Template.copy(end, list.end());
        List<Handle> subFlows = new ArrayList<>(list == null ? List.of() : argumentsOf(list));
        Template whole = Template.copy(start, list == null ? end : list.end());
        if (node instanceof Text) {
            words.read(Math.max(start, done), Math.max(textEnd(node), done), translated.element(), list, subFlows);
        } else if (node instanceof Delimited delimited && depth < DEEPEST) {
            int width = delimited.getOpeningDelimiter().length();
            String subType = node instanceof StrongEmphasis ? "xlf:b" : node instanceof Emphasis ? "xlf:i" : "";
            slot.open(Mark.format(Template.copy(start, start + width))
                    .withSubType(subType)
                    .withDisplay(delimited.getOpeningDelimiter()));
            readInside(node, start + width, end - width);
            slot.close(Template.copy(end - width, end));
        } else if (node instanceof Link link && source.text.charAt(start) == '[' && !isNameOfCode(link)) {
            int close = Links.textEnd(source, link);
            subFlows.addAll(Links.addTitle(source, close, end, link.getTitle()));
            slot.open(Mark.link(Template.literal("["))
                    .withDisplay(destination(link.getDestination(), close, end))
                    .withSubFlows(subFlows));
            readInside(node, start + 1, close);
            Template tail = Links.tail(source, start + 1, close, end);
            slot.close(list == null ? tail : Template.of(tail, attributes));
        } else if (node instanceof Image image) {
            subFlows.addAll(Links.addImage(source, image, block));
            slot.mark(Mark.image(whole)
                    .withDisplay(destination(image.getDestination(), Links.textEnd(source, image), end))
                    .withSubFlows(subFlows));
        } else {
            slot.mark((node instanceof FootnoteReference
                            ? Mark.anchor(whole)
                            : Mark.object(whole).without(Mark.Trait.UNIQUE))
                    .withDisplay(source.text.substring(start, end))
                    .withSubFlows(subFlows));
        }
    }

    /** Whether a link is {@code [`name`][]} or {@code [module.name][]}, whose text is the name of an object. */
    private boolean isNameOfCode(Link link) {
        Node text = link.getFirstChild();
        if (text == null || text.getNext() != null || !(text instanceof Code || text instanceof Text)) {
            return false;
        }
        return source.text.startsWith("][]", source.end(text))
                && (!(text instanceof Text name)
                        || (name.getLiteral().matches("\\w++\\.[\\w.]++")
                                && !source.labels.contains(Place.label(name.getLiteral()))));
    }

    private String destination(String parsed, int textEnd, int end) {
        return parsed.indexOf(Mask.SIGN) < 0 ? parsed : source.text.substring(textEnd + 1, end);
    }

    private void readInside(Node node, int start, int end) {
        done = start;
        depth++;
        read(Source.placedChildren(node), end);
        depth--;
    }

    /** The range of a text at the end of a line takes in the spaces or the backslash of the line break. */
    private int textEnd(Node text) {
        int end = source.end(text);
        while (isLineBreak(text.getNext()) && end > source.start(text) && source.text.charAt(end - 1) == ' ') {
            end--;
        }
        return end;
    }

    /** {@code distance} is positive for a start tag with an end, negative for that end, and otherwise 0. */
    private void readConstruct(Construct construct, int distance) {
        HtmlToken tag = construct.tag();
        Template markup = Template.copy(tag.start(), tag.end());
        if (distance < 0) {
            translated.pop();
            slot.close(markup);
            return;
        }
        if (construct.kind() == Construct.Kind.ROLE) {
            Roles.read(source, construct, slot);
            return;
        }
        boolean inside = source.translates(tag, translated.element());
        String written = source.text.substring(tag.start(), tag.end());
        Mark mark = (distance > 0 ? HtmlElements.span(tag, markup) : single(construct, written, markup))
                .withDisplay(written)
                .withSubFlows(inside ? argumentsOf(construct) : List.of());
        if (distance > 0) {
            translated.push(inside);
            slot.open(mark);
        } else {
            slot.mark(mark);
        }
    }

    private static Mark single(Construct construct, String written, Template markup) {
        boolean isWord = construct.kind() == Construct.Kind.FORMULA
                || (construct.kind() == Construct.Kind.SCRIPT && !written.startsWith("{/*"));
        if (isWord) {
            return Mark.object(markup).without(Mark.Trait.UNIQUE);
        }
        // Most tags of Liquid are statements, whose order counts.
        return written.startsWith("{%")
                ? Mark.anchor(markup).with(Mark.Trait.ORDERED)
                : HtmlElements.single(construct.tag(), markup);
    }

    private List<Handle> argumentsOf(Construct construct) {
        return new Arguments(source).add(construct, block instanceof TableCell);
    }
}
