package dev.weft.formats.support.ooxml;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The content of a paragraph, in which each piece of text has its whole formatting. The commonest formatting needs no
 * code; each stretch that differs from it is a span.
 */
public final class Runs {
    /** In the choice of the commonest formatting, saving a span is worth as much as so many characters. */
    private static final int WEIGHT_OF_A_SPAN = 40;

    private sealed interface Item {}

    private record Words(String text, RunStyle style) implements Item {
        boolean isBlank() {
            for (int i = 0; i < text.length(); i++) {
                if (!Character.isSpaceChar(text.charAt(i)) && !Character.isWhitespace(text.charAt(i))) {
                    return false;
                }
            }
            return true;
        }

        boolean fits(RunStyle other) {
            return style.looksLike(other) || (isBlank() && style.blankKey().equals(other.blankKey()));
        }
    }

    private record Alone(Mark mark) implements Item {}

    private record Enclosed(Mark mark, List<Item> content, Template end) implements Item {}

    private final List<Item> items = new ArrayList<>();
    private final RunStyle plain;

    /** Takes the style of a run without properties. */
    public Runs(RunStyle plain) {
        this.plain = plain;
    }

    public void text(String text, RunStyle style) {
        if (!text.isEmpty()) {
            items.add(new Words(text, style));
        }
    }

    /** Puts text before the first that there is, in the same formatting. */
    public void prepend(String text) {
        for (int i = 0; i < items.size(); i++) {
            if (!(items.get(i) instanceof Alone)) {
                items.add(
                        i,
                        new Words(text, items.get(i) instanceof Words first ? first.style() : commonest(items, plain)));
                return;
            }
        }
        items.add(0, new Words(text, plain));
    }

    public void mark(Mark mark) {
        items.add(new Alone(mark));
    }

    /** The position of what is added next. */
    public int position() {
        return items.size();
    }

    /** Puts a span around all that has been added since that position. */
    public void enclose(int from, Mark mark, Template end) {
        List<Item> content = items.subList(from, items.size());
        Enclosed span = new Enclosed(mark, List.copyOf(content), end);
        content.clear();
        items.add(span);
    }

    /** Makes the mark at that position the start of a span, which ends here. */
    public void encloseAfter(int position, UnaryOperator<Mark> change, Template end) {
        enclose(position, change.apply(((Alone) items.remove(position)).mark()), end);
    }

    /** Replaces all since that position with one mark, whose markup must copy it. */
    public void collapse(int from, Mark whole) {
        List<Handle> flows = new ArrayList<>(whole.subFlows());
        marksFrom(from).forEach(mark -> flows.addAll(mark.subFlows()));
        items.subList(from, items.size()).clear();
        mark(whole.withSubFlows(flows));
    }

    public boolean followsTab(int position) {
        return position > 0
                && items.get(position - 1) instanceof Alone before
                && before.mark().equivalent().equals("\t");
    }

    public List<Mark> marksFrom(int from) {
        List<Mark> marks = new ArrayList<>();
        flatten(items.subList(from, items.size()), words -> {}, marks::add);
        return marks;
    }

    public String textFrom(int from) {
        StringBuilder text = new StringBuilder();
        flatten(items.subList(from, items.size()), words -> text.append(words.text()), mark -> {});
        return text.toString();
    }

    /** The formatting of the text, if there is no other and no mark. */
    public Optional<RunStyle> onlyStyle() {
        RunStyle style = commonest(items, plain);
        return items.stream().allMatch(item -> item instanceof Words words && words.fits(style))
                ? Optional.of(style)
                : Optional.empty();
    }

    public Slot fill(Slot slot) {
        RunStyle base = commonest(items, plain);
        fill(slot.wrap(base.wrapper()), items, base);
        return slot;
    }

    private static void fill(Slot slot, List<Item> content, RunStyle base) {
        int at = 0;
        while (at < content.size()) {
            Item item = content.get(at);
            int next = at + 1;
            if (item instanceof Alone alone) {
                slot.mark(alone.mark());
            } else if (item instanceof Enclosed span) {
                RunStyle inner = commonest(span.content(), base);
                slot.open(span.mark().withWrapper(inner.wrapper()));
                fill(slot, span.content(), inner);
                slot.close(span.end());
            } else if (item instanceof Words words && words.fits(base)) {
                slot.text(words.text());
            } else if (item instanceof Words words) {
                next = endOfSpan(content, at, words.style(), base);
                slot.open(words.style().markWithin(base));
                fill(slot, content.subList(at, next), words.style());
                slot.close(Template.nothing());
            }
            at = next;
        }
    }

    /** A span goes on as long as its style comes back before the base does. What lies between is nested in it. */
    private static int endOfSpan(List<Item> content, int start, RunStyle style, RunStyle base) {
        int last = start;
        for (int i = start + 1; i < content.size(); i++) {
            if (!(content.get(i) instanceof Words words)) {
                continue;
            }
            if (words.style().looksLike(style) && !words.fits(base)) {
                last = i;
            } else if (!words.fits(style) && (words.fits(base) || style.isLink())) {
                break;
            }
        }
        return last + 1;
    }

    private static RunStyle commonest(List<Item> content, RunStyle fallback) {
        Map<String, Integer> weights = new HashMap<>();
        RunStyle best = fallback;
        RunStyle previous = null;
        int most = 0;
        for (Item item : content) {
            if (item instanceof Words words && !words.style().isLink()) {
                RunStyle style = words.style();
                boolean blank = words.isBlank();
                boolean starts = !blank && (previous == null || !previous.looksLike(style));
                int weight = weights.merge(
                        style.key(), words.text().length() + (starts ? WEIGHT_OF_A_SPAN : 0), Integer::sum);
                best = weight > most ? style : best;
                most = Math.max(most, weight);
                previous = blank ? previous : style;
            }
        }
        return best;
    }

    private static void flatten(List<Item> content, Consumer<Words> texts, Consumer<Mark> marks) {
        for (Item item : content) {
            if (item instanceof Words words) {
                texts.accept(words);
            } else if (item instanceof Alone alone) {
                marks.accept(alone.mark());
            } else if (item instanceof Enclosed span) {
                marks.accept(span.mark());
                flatten(span.content(), texts, marks);
            }
        }
    }
}
