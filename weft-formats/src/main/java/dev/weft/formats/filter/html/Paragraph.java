package dev.weft.formats.filter.html;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.html.HtmlElements;
import dev.weft.formats.support.html.HtmlScanner;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.html.HtmlToken;
import dev.weft.formats.support.html.HtmlToken.Kind;
import dev.weft.formats.support.html.TemplateTags;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The text and inline tags between two blocks, which as a rule become one slot. */
final class Paragraph {
    private record Context(boolean translated, boolean preformatted, List<Handle> subFlows) {}

    private static final int LONGEST_DISPLAY = 200;
    private static final int DEEPEST_ROW = 50;

    private final Page page;
    private final List<HtmlToken> tokens = new ArrayList<>();
    private final List<Context> contexts = new ArrayList<>();
    private @Nullable String type;

    Paragraph(Page page) {
        this.page = page;
    }

    void addText(HtmlToken token, OpenElements elements) {
        tokens.add(token);
        contexts.add(new Context(elements.isTranslated(), elements.isPreformatted(), List.of()));
        if (type == null && elements.isTranslated() && !isBlank(token)) {
            type = elements.type();
        }
    }

    void addMarkup(HtmlToken token, List<Handle> subFlows) {
        tokens.add(token);
        contexts.add(new Context(true, false, subFlows));
    }

    /** Adds the slots if there is text, and starts afresh. */
    List<Handle> finish() {
        List<Handle> handles = type == null ? List.of() : report(type);
        tokens.clear();
        contexts.clear();
        type = null;
        return handles;
    }

    private List<Handle> report(String kind) {
        List<Handle> handles = new ArrayList<>(1);
        report(kind, HtmlToken.partners(tokens), 0, tokens.size(), handles, 0);
        return handles;
    }

    private void report(String kind, int[] partners, int from, int to, List<Handle> into, int depth) {
        if (depth == DEEPEST_ROW || !isRow(partners, from, to)) {
            sentence(kind, partners, from, to).ifPresent(into::add);
            return;
        }
        for (int i = from; i < to; i = Math.max(i, partners[i]) + 1) {
            if (partners[i] > i + 1) {
                report(kind, partners, i + 1, partners[i], into, depth + 1);
            }
        }
    }

    /** Links, labels and custom elements with no word between them are a menu or a layout, not a sentence. */
    private boolean isRow(int[] partners, int from, int to) {
        int items = 0;
        for (int i = from; i < to; i = Math.max(i, partners[i]) + 1) {
            HtmlToken token = tokens.get(i);
            boolean isCustom = token.name().indexOf('-') > 0;
            if (partners[i] > i
                    && (isCustom || token.name().equals("a") || token.name().equals("label"))) {
                items += isCustom ? 2 : 1;
            } else if (token.kind() == Kind.TEXT ? !isBlank(token) : !page.text.startsWith("<!--", token.start())) {
                return false;
            }
        }
        return items > 1;
    }

    private Optional<Handle> sentence(String kind, int[] partners, int from, int to) {
        Slot slot = kind.isEmpty()
                ? page.rules.slot(page.part)
                : page.rules.slot(page.part).type(kind);
        for (int i = from; i < to; i++) {
            HtmlToken token = tokens.get(i);
            Template markup = Template.copy(token.start(), token.end());
            if (token.kind() == Kind.TEXT || token.kind() == Kind.CDATA) {
                reportText(slot, token, contexts.get(i));
            } else if (afterReadings(i, to) > i && partners[afterReadings(i, to)] >= 0) {
                // The last reading goes with its ruby's end, so that dropping the one drops the other.
                i = afterReadings(i, to);
                slot.close(Template.copy(token.start(), tokens.get(i).end()));
            } else if (partners[i] < 0) {
                slot.mark(described(HtmlElements.single(token, markup), i));
            } else if (partners[i] > i) {
                Mark span = described(HtmlElements.span(token, markup), i);
                slot.open(token.name().equals("ruby") ? withReadings(span, i, partners[i]) : span);
            } else {
                slot.close(markup);
            }
        }
        return slot.addAt(tokens.get(from).start(), tokens.get(to - 1).end(), page.syntax);
    }

    /** The end tag of a ruby if only readings lead up to it, or else the same index. */
    private int afterReadings(int index, int to) {
        int at = index;
        while (at < to
                && tokens.get(at).kind() == Kind.START
                && HtmlElements.isReading(tokens.get(at).name())) {
            do {
                at++;
            } while (at < to && tokens.get(at).kind() == Kind.TEXT && isBlank(tokens.get(at)));
        }
        return at < to
                        && tokens.get(at).kind() == Kind.END
                        && tokens.get(at).name().equals("ruby")
                ? at
                : index;
    }

    private Mark withReadings(Mark ruby, int start, int end) {
        return ruby.withSubFlows(contexts.subList(start, end).stream()
                .flatMap(context -> context.subFlows().stream())
                .toList());
    }

    private Mark described(Mark mark, int index) {
        HtmlToken token = tokens.get(index);
        List<Handle> subFlows = contexts.get(index).subFlows();
        Mark shown = mark.withDisplay(
                page.text.substring(token.start(), Math.min(token.end(), token.start() + LONGEST_DISPLAY)));
        boolean prints = token.kind() == Kind.OTHER && "?%".indexOf(page.text.charAt(token.start() + 1)) >= 0;
        if (prints) {
            // A piece of a program may print a word, or open a branch that the next one closes.
            return shown.with(Mark.Trait.WORD).with(Mark.Trait.ORDERED);
        }
        return subFlows.isEmpty() ? shown : shown.withSubFlows(subFlows).withIdentity(withoutText(token));
    }

    /** In an existing translation, the same tag has other text in its attributes. */
    private String withoutText(HtmlToken tag) {
        StringBuilder rest = new StringBuilder();
        int from = tag.start();
        for (HtmlToken.Attribute attribute : page.rules.textAttributes(tag)) {
            rest.append(page.text, from, attribute.start());
            from = attribute.end();
        }
        return rest.append(page.text, from, Math.max(from, Math.min(tag.end(), from + LONGEST_DISPLAY)))
                .toString();
    }

    private void reportText(Slot slot, HtmlToken token, Context context) {
        boolean protects = !context.translated() && !isBlank(token);
        if (protects) {
            slot.protect();
        }
        if (token.kind() == Kind.CDATA) {
            slot.text(Lines.normalize(
                    page.text.substring(token.start() + "<![CDATA[".length(), token.end() - "]]>".length())));
        } else if (page.hasTemplateTags && !protects) {
            TemplateTags.report(
                    page.part, token.start(), token.end(), slot, (start, end) -> reportRun(slot, start, end, context));
        } else {
            reportRun(slot, token.start(), token.end(), context);
        }
        if (protects) {
            slot.endAnnotation();
        }
    }

    private void reportRun(Slot slot, int start, int end, Context context) {
        if (context.preformatted()) {
            reportWords(slot, start, end);
        } else {
            reportCollapsed(slot, start, end);
        }
    }

    private void reportCollapsed(Slot slot, int start, int end) {
        String text = page.text;
        int from = start;
        int at = start;
        while (at < end) {
            int spaceEnd = at;
            while (spaceEnd < end && HtmlScanner.isSpace(text.charAt(spaceEnd))) {
                spaceEnd++;
            }
            if (spaceEnd > at + 1 || (spaceEnd > at && text.charAt(at) != ' ')) {
                reportWords(slot, from, at);
                slot.space(at, spaceEnd);
                from = spaceEnd;
            }
            at = Math.max(spaceEnd, at + 1);
        }
        reportWords(slot, from, end);
    }

    /** A reference that HTML does not know is a code: a doctype or a template may give it a meaning. */
    private void reportWords(Slot slot, int start, int end) {
        String raw = page.text.substring(start, end);
        int from = 0;
        if (raw.indexOf('&') >= 0) {
            for (Matcher reference = HtmlText.REFERENCE.matcher(raw); reference.find(); ) {
                if (!HtmlText.isKnown(reference.group())) {
                    slot.text(HtmlText.decode(Lines.normalize(raw.substring(from, reference.start()))));
                    slot.mark(Mark.object(Template.literal(reference.group()))
                            .without(Mark.Trait.UNIQUE)
                            .withDisplay(reference.group()));
                    from = reference.end();
                }
            }
        }
        slot.text(HtmlText.decode(Lines.normalize(raw.substring(from))));
    }

    private boolean isBlank(HtmlToken token) {
        for (int i = token.start(); i < token.end(); i++) {
            if (!HtmlScanner.isSpace(page.text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
