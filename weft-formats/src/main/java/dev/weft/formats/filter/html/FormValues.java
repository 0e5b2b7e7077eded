package dev.weft.formats.filter.html;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.html.HtmlScanner;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.html.HtmlToken;
import dev.weft.formats.support.html.TemplateTags;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Some controls send their label to the server. Once translated, they still send the old one. */
final class FormValues {
    private FormValues() {}

    /** An option without a value gains one. Its text lies between its tag and an offset. */
    static void keep(Page page, HtmlToken option, int end, List<Handle> slots) {
        if (option.attribute("value") != null || slots.isEmpty()) {
            return;
        }
        StringBuilder value = new StringBuilder();
        HtmlScanner scanner = new HtmlScanner(page.text, option.end(), end);
        for (HtmlToken token = scanner.next(); token != null; token = scanner.next()) {
            String raw = page.text.substring(token.start(), token.end());
            if (token.kind() == HtmlToken.Kind.TEXT) {
                value.append(TemplateTags.mayBeIn(raw) ? raw : raw.replace("\"", "&quot;"));
            } else if (token.kind() == HtmlToken.Kind.OTHER && !raw.startsWith("<!")) {
                value.append(raw);
            }
        }
        String collapsed = value.toString().replaceAll("[ \t\r\n\f]+", " ").trim();
        page.part.insert(
                option.start() + "<option".length(),
                When.changed(slots),
                Template.literal(" value=\"" + collapsed + "\""));
    }

    /** Whether a tag is a submit button that sends its label. */
    static boolean sendsLabel(Page page, HtmlToken tag) {
        return tag.name().equals("input")
                && tag.keyword("type").equals("submit")
                && !tag.keyword("name").isEmpty()
                && page.rules.textAttributes(tag).stream()
                        .anyMatch(attribute -> attribute.name().equals("value"));
    }

    /** An input shows its value, so a translated one becomes a button element, which has a label besides. */
    static Optional<Handle> asButton(Page page, HtmlToken input) {
        HtmlToken.Attribute value = Objects.requireNonNull(input.attribute("value"));
        Slot slot = page.rules.slot(page.part).type("button");
        TemplateTags.report(
                page.part,
                value.start(),
                value.end(),
                slot,
                (start, end) -> slot.text(HtmlText.decodeAttribute(page.text.substring(start, end))));
        Optional<Handle> label = slot.add();
        label.ifPresent(handle -> {
            When translated = When.changed(handle);
            page.part.replace(
                    input.start() + 1, input.start() + "<input".length(), translated, Template.literal("button"));
            page.part.replace(
                    input.end() - (input.selfClosing() ? 2 : 1),
                    input.end(),
                    translated,
                    Template.of(
                            Template.literal(">"),
                            Template.translation(handle, page.syntax, Template.nothing()),
                            Template.literal("</button>")));
        });
        return label;
    }
}
