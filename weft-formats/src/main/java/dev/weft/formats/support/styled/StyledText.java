package dev.weft.formats.support.styled;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Collects a paragraph whose every run states its whole formatting, as in Word or InDesign, and reports it with as few
 * codes as it can. The commonest formatting needs no code; each stretch that differs from it is a span.
 *
 * <p>The runs "Press " (plain), "Stop" (bold), " " (plain), "now" (bold), "!" (bold and red), "!" (bold) and " to end
 * the cycle" (plain) become {@code Press <1>Stop now<2>!</2>!</1> to end the cycle}.
 */
public final class StyledText {
    /** In the choice of the commonest formatting, saving a span is worth as much as so many characters. */
    private static final int WEIGHT_OF_A_SPAN = 40;

    private static final int FEW_LOOKS = 4;

    private sealed interface Piece {}

    private record Run(String text, Style style) implements Piece {
        boolean isBlank() {
            for (int i = 0; i < text.length(); i++) {
                if (!Character.isSpaceChar(text.charAt(i)) && !Character.isWhitespace(text.charAt(i))) {
                    return false;
                }
            }
            return true;
        }

        boolean hasLetters() {
            for (int i = 0; i < text.length(); i++) {
                if (Character.isLetter(text.codePointAt(i))) {
                    return true;
                }
            }
            return false;
        }

        boolean fits(Style other) {
            return style.looksLike(other) || (isBlank() && style.blankLook().equals(other.blankLook()));
        }
    }

    private record Alone(Mark mark) implements Piece {}

    private record Enclosed(Mark mark, List<Piece> content, Template end) implements Piece {}

    private record Unstyled(Consumer<Inlines> step) implements Piece {}

    private final List<Piece> pieces = new ArrayList<>();
    private final Style plain;
    private boolean hasVariants;

    /** Takes the style of a run without properties. */
    public StyledText(Style plain) {
        this.plain = plain;
    }

    public void text(String text, Style style) {
        if (!text.isEmpty()) {
            pieces.add(new Run(text, style));
            hasVariants |= !style.variant().isEmpty();
        }
    }

    /** Puts text before the first that there is, in the same formatting. */
    public void prepend(String text) {
        for (int i = 0; i < pieces.size(); i++) {
            if (!(pieces.get(i) instanceof Alone)) {
                pieces.add(
                        i,
                        new Run(text, pieces.get(i) instanceof Run first ? first.style() : commonest(pieces, plain)));
                return;
            }
        }
        pieces.add(0, new Run(text, plain));
    }

    public void mark(Mark mark) {
        pieces.add(new Alone(mark));
    }

    /** Adds what has no formatting of its own, such as the start of a comment. The step is run in its turn by {@link #into}. */
    public void unstyled(Consumer<Inlines> step) {
        pieces.add(new Unstyled(step));
    }

    /** The position of what is added next. */
    public int position() {
        return pieces.size();
    }

    /** Puts a span around all that has been added since that position. */
    public void enclose(int from, Mark mark, Template end) {
        List<Piece> content = pieces.subList(from, pieces.size());
        Enclosed span = new Enclosed(mark, List.copyOf(content), end);
        content.clear();
        pieces.add(span);
    }

    /** Makes the mark at that position the start of a span, which ends here. */
    public void encloseAfter(int position, UnaryOperator<Mark> change, Template end) {
        enclose(position, change.apply(((Alone) pieces.remove(position)).mark()), end);
    }

    /** Replaces all since that position with one mark, whose markup must copy it. */
    public void collapse(int from, Mark whole) {
        List<Handle> flows = new ArrayList<>(whole.subFlows());
        marksFrom(from).forEach(mark -> flows.addAll(mark.subFlows()));
        pieces.subList(from, pieces.size()).clear();
        mark(whole.withSubFlows(flows));
    }

    public boolean followsTab(int position) {
        return position > 0
                && pieces.get(position - 1) instanceof Alone before
                && before.mark().equivalent().equals("\t");
    }

    public List<Mark> marksFrom(int from) {
        List<Mark> marks = new ArrayList<>();
        flatten(pieces.subList(from, pieces.size()), run -> {}, marks::add);
        return marks;
    }

    public String textFrom(int from) {
        StringBuilder text = new StringBuilder();
        flatten(pieces.subList(from, pieces.size()), run -> text.append(run.text()), mark -> {});
        return text.toString();
    }

    /** The formatting of the text, if there is no other and no mark. */
    public Optional<Style> onlyStyle() {
        Style style = commonest(pieces, plain);
        return pieces.stream().allMatch(piece -> piece instanceof Run run && run.fits(style))
                ? Optional.of(style)
                : Optional.empty();
    }

    public boolean hasLetters() {
        return textFrom(0).codePoints().anyMatch(Character::isLetter);
    }

    /** Gives all to a slot, which is still to be added. */
    public Slot into(Slot slot) {
        Map<String, Style> variants = hasVariants ? commonestVariants() : Map.of();
        Style base = written(commonest(pieces, plain), variants);
        report(slot.wrap(base.wrapper()), pieces, base, variants);
        return slot;
    }

    private static void report(Slot slot, List<Piece> content, Style base, Map<String, Style> variants) {
        int at = 0;
        while (at < content.size()) {
            Piece piece = content.get(at);
            int next = at + 1;
            if (piece instanceof Alone alone) {
                slot.mark(alone.mark());
            } else if (piece instanceof Unstyled unstyled) {
                unstyled.step().accept(slot);
            } else if (piece instanceof Enclosed span) {
                Style inner = written(commonest(span.content(), base), variants);
                slot.open(span.mark().withWrapper(inner.wrapper()));
                report(slot, span.content(), inner, variants);
                slot.close(span.end());
            } else if (piece instanceof Run run && run.fits(base)) {
                slot.text(run.text());
            } else if (piece instanceof Run run) {
                Style style = written(run.style(), variants);
                next = endOfSpan(content, at, style, base);
                slot.open(style.markWithin(base));
                report(slot, content.subList(at, next), style, variants);
                slot.close(Template.nothing());
            }
            at = next;
        }
    }

    private static Style written(Style style, Map<String, Style> variants) {
        return variants.getOrDefault(style.look(), style);
    }

    /** For each look, the variant that the most letters have. */
    private Map<String, Style> commonestVariants() {
        Map<List<String>, Integer> letters = new HashMap<>();
        Map<String, Integer> most = new HashMap<>();
        Map<String, Style> chosen = new HashMap<>();
        flatten(
                pieces,
                run -> {
                    String look = run.style().look();
                    int count = letters.merge(
                            List.of(look, run.style().variant()),
                            run.text().strip().length(),
                            Integer::sum);
                    if (count > most.getOrDefault(look, -1)) {
                        most.put(look, count);
                        chosen.put(look, run.style());
                    }
                },
                mark -> {});
        return chosen;
    }

    /** A span goes on as long as its style comes back before the base does. What lies between is nested in it. */
    private static int endOfSpan(List<Piece> content, int start, Style style, Style base) {
        int last = start;
        for (int i = start + 1; i < content.size(); i++) {
            if (!(content.get(i) instanceof Run run)) {
                continue;
            }
            if (run.style().looksLike(style) && !run.fits(base)) {
                last = i;
            } else if (!run.fits(style) && (run.fits(base) || style.isLink())) {
                break;
            }
        }
        return last + 1;
    }

    private static Style commonest(List<Piece> content, Style fallback) {
        if (content.size() == 1
                && content.get(0) instanceof Run only
                && !only.style().isLink()) {
            return only.style();
        }
        // A font of symbols is not chosen over one of words, which would take it if their code were dropped.
        Set<String> ofWords = new HashSet<>(FEW_LOOKS);
        for (Piece piece : content) {
            if (piece instanceof Run run && !run.style().isLink() && run.hasLetters()) {
                ofWords.add(run.style().look());
            }
        }
        Map<String, Integer> weights = new HashMap<>(FEW_LOOKS);
        Style best = fallback;
        Style previous = null;
        int most = 0;
        for (Piece piece : content) {
            if (piece instanceof Run run && !run.style().isLink()) {
                Style style = run.style();
                boolean blank = run.isBlank();
                boolean starts = !blank && (previous == null || !previous.looksLike(style));
                int weight = weights.merge(
                        style.look(), run.text().length() + (starts ? WEIGHT_OF_A_SPAN : 0), Integer::sum);
                if (weight > most && (ofWords.isEmpty() || ofWords.contains(style.look()))) {
                    best = style;
                    most = weight;
                }
                previous = blank ? previous : style;
            }
        }
        return best;
    }

    private static void flatten(List<Piece> content, Consumer<Run> texts, Consumer<Mark> marks) {
        for (Piece piece : content) {
            if (piece instanceof Run run) {
                texts.accept(run);
            } else if (piece instanceof Alone alone) {
                marks.accept(alone.mark());
            } else if (piece instanceof Enclosed span) {
                marks.accept(span.mark());
                flatten(span.content(), texts, marks);
            }
        }
    }
}
