package dev.weft.formats.filter.html;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.html.HtmlElements;
import dev.weft.formats.support.html.HtmlScanner;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.html.HtmlToken;
import dev.weft.formats.support.html.HtmlToken.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts a range of a page into paragraphs, at the tags of its blocks. */
final class Flow {
    private final Page page;
    private final OpenElements elements;
    private final boolean inDrawing;
    private final boolean inSelect;
    private final List<Handle> slots = new ArrayList<>();
    private final Set<String> neverClosed = new HashSet<>();
    private final Paragraph paragraph;
    private @Nullable HtmlToken option;
    private int limit;

    /** Takes the name of the element whose content is read apart, or an empty one. */
    Flow(Page page, OpenElements elements, String within) {
        this.page = page;
        this.elements = elements;
        inDrawing = within.equals("svg");
        inSelect = within.equals("select");
        paragraph = new Paragraph(page);
    }

    /** Adds the slots of a range, and gives them. */
    List<Handle> read(int start, int end) {
        limit = end;
        HtmlScanner scanner = new HtmlScanner(page.text, start, end);
        for (HtmlToken token = scanner.next(); token != null; token = scanner.next()) {
            switch (token.kind()) {
                case START -> start(token, scanner);
                case END -> end(token);
                case OTHER -> paragraph.addMarkup(token, List.of());
                case TEXT -> paragraph.addText(token, elements);
                case CDATA -> addSection(token);
            }
        }
        endParagraph(end);
        return slots;
    }

    private void start(HtmlToken tag, HtmlScanner scanner) {
        boolean block = isBlock(tag.name());
        if (block) {
            endParagraph(tag.start());
        }
        boolean around = elements.isTranslated();
        boolean translated = elements.start(tag);
        page.visit(tag, translated);
        // What an attribute says about a piece of code is not code.
        boolean described =
                translated || (around && HtmlElements.isCode(tag.name()) && tag.attribute("translate") == null);
        List<Handle> attributes = described ? attributes(tag) : List.of();
        HtmlToken endTag = !tag.opens()
                ? null
                : HtmlElements.isReading(tag.name())
                        ? endOfReading(tag)
                        : isSelfContained(tag.name()) ? findEnd(tag.name(), scanner) : null;
        if (tag.name().equals("option") && inSelect) {
            option = tag;
        }
        if (endTag != null) {
            List<Handle> inside = new ArrayList<>(attributes);
            inside.addAll(content(tag, endTag, translated));
            elements.end(tag.name());
            scanner.skipTo(endTag.end());
            boolean invisible = tag.name().equals("script") || tag.name().equals("style");
            if (!block) {
                paragraph.addMarkup(
                        new HtmlToken(
                                invisible ? Kind.OTHER : Kind.START,
                                tag.start(),
                                endTag.end(),
                                invisible ? "" : tag.name(),
                                List.of(),
                                true),
                        inside);
            }
        } else if (!block) {
            paragraph.addMarkup(tag, attributes);
        }
    }

    private List<Handle> attributes(HtmlToken tag) {
        if (!FormValues.sendsLabel(page, tag)) {
            return page.rules.extractAttributes(page.part, tag, page.xml);
        }
        List<HtmlToken.Attribute> others = new ArrayList<>(page.rules.textAttributes(tag));
        others.removeIf(attribute -> attribute.name().equals("value"));
        List<Handle> handles = new ArrayList<>(page.rules.extractAttributes(page.part, tag, others, page.xml));
        FormValues.asButton(page, tag).ifPresent(handles::add);
        return handles;
    }

    /** The end tag of a ruby's reading may be left out before the next part of the ruby. */
    private HtmlToken endOfReading(HtmlToken tag) {
        HtmlScanner ahead = new HtmlScanner(page.text, tag.end(), limit);
        for (HtmlToken token = ahead.next(); token != null; token = ahead.next()) {
            String name = token.name();
            if (token.kind() == Kind.END && name.equals(tag.name())) {
                return token;
            }
            boolean held = tag.name().equals("rtc") && name.equals("rt");
            if (!held && (HtmlElements.isReading(name) || name.equals("rb") || name.equals("ruby") || isBlock(name))) {
                return HtmlToken.of(Kind.END, token.start(), token.start());
            }
        }
        return HtmlToken.of(Kind.END, limit, limit);
    }

    /** Outside XML, a CDATA section is a comment. */
    private void addSection(HtmlToken section) {
        if (page.xml) {
            paragraph.addText(section, elements);
        } else {
            paragraph.addMarkup(HtmlToken.of(Kind.OTHER, section.start(), section.end()), List.of());
        }
    }

    private void end(HtmlToken tag) {
        if (isBlock(tag.name())) {
            endParagraph(tag.start());
        } else {
            paragraph.addMarkup(tag, List.of());
        }
        elements.end(tag.name());
    }

    /** Whether an element is read apart from what is around it. */
    private static boolean isSelfContained(String name) {
        return switch (name) {
            case "script", "style", "xmp", "plaintext", "math", "svg", "select", "textarea", "title" -> true;
            default -> false;
        };
    }

    private @Nullable HtmlToken findEnd(String name, HtmlScanner scanner) {
        if (name.equals("plaintext") && !page.xml) {
            return HtmlToken.of(Kind.END, limit, limit);
        }
        HtmlToken found = neverClosed.contains(name) ? null : scanner.findEndTag(name);
        if (found == null) {
            neverClosed.add(name);
        }
        return found;
    }

    private List<Handle> content(HtmlToken tag, HtmlToken endTag, boolean translated) {
        return switch (tag.name()) {
            case "svg", "select", "rt", "rtc" ->
                new Flow(page, new OpenElements(page.rules, translated), tag.name()).read(tag.end(), endTag.start());
            case "xmp", "plaintext" ->
                page.xml
                        ? new Flow(page, elements, "").read(tag.end(), endTag.start())
                        : rawText(tag, endTag, translated);
            case "title", "textarea" -> {
                // Tags are text here, except for a template's.
                String raw = page.text.substring(tag.end(), endTag.start());
                if (raw.contains("<?") || raw.contains("<%") || raw.contains("<![CDATA[") || page.xml) {
                    yield new Flow(page, elements, "").read(tag.end(), endTag.start());
                }
                Paragraph alone = new Paragraph(page);
                alone.addText(HtmlToken.of(Kind.TEXT, tag.end(), endTag.start()), elements);
                yield alone.finish();
            }
            default -> List.of();
        };
    }

    private List<Handle> rawText(HtmlToken tag, HtmlToken endTag, boolean translated) {
        return page
                .rules
                .slot(page.part)
                .text(translated ? Lines.normalize(page.text.substring(tag.end(), endTag.start())) : "")
                .addAt(tag.end(), endTag.start(), HtmlText.RAW.with(tag.name()))
                .stream()
                .toList();
    }

    private boolean isBlock(String name) {
        return inDrawing
                ? !name.equals("tspan") && !name.equals("textpath") && !HtmlElements.isInline(name)
                : HtmlElements.isBlock(name);
    }

    private void endParagraph(int end) {
        List<Handle> found = paragraph.finish();
        slots.addAll(found);
        if (option != null) {
            FormValues.keep(page, option, end, found);
            option = null;
        }
    }
}
