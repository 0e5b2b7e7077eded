package dev.weft.formats.internal.merge;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.internal.skeleton.CodeEntry;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.internal.skeleton.SlotItem;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.Wrapper;
import dev.weft.xliff.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Puts the native markup into a slot's translation, with the hidden codes around it and a wrapper around each run. */
final class PieceMaker {
    private final SlotEntry slot;
    private final Splicer part;
    private final List<Translation.Piece> pieces = new ArrayList<>();
    private final Deque<Wrapper> wrappers = new ArrayDeque<>(1);

    /** The translator's text, which is still to be quoted. */
    private final StringBuilder words = new StringBuilder();

    /** Quoted text and variables, which the syntax of the place escapes. */
    private final StringBuilder run = new StringBuilder();

    private boolean numbers;

    PieceMaker(SlotEntry slot, Splicer part) {
        this.slot = slot;
        this.part = part;
        if (slot.wrapper() != null) {
            wrappers.push(slot.wrapper());
        }
    }

    List<Translation.Piece> make(List<SlotItem> translation) {
        numbers = ArgumentOrder.firstOutOfTurn(slot, translation) >= 0;
        slot.before().forEach(this::add);
        translation.forEach(this::add);
        slot.after().forEach(this::add);
        endRun();
        return pieces;
    }

    private void add(SlotItem item) {
        if (item instanceof SlotItem.Chars text) {
            words.append(text.text());
            return;
        }
        SlotItem.Use use = (SlotItem.Use) item;
        CodeEntry code = slot.codes().get(use.code());
        Template other = use.kind() == Tag.Kind.END
                ? code.end()
                : numbers && code.turn() != null ? code.turn().numbered() : null;
        String markup = part.render(requireNonNullElse(other, code.start()));
        if (code.is(Mark.Trait.TEXT)) {
            endWords();
            run.append(markup);
            return;
        }
        endRun();
        pieces.add(new Translation.Piece(kind(use.kind()), markup));
        if (code.wrapper() != null && use.kind() == Tag.Kind.START) {
            wrappers.push(code.wrapper());
        } else if (code.wrapper() != null && use.kind() == Tag.Kind.END) {
            wrappers.poll();
        }
    }

    private void endWords() {
        if (words.isEmpty()) {
            return;
        }
        String quoted = words.toString();
        words.setLength(0);
        for (Syntax syntax : slot.quoting()) {
            quoted = new PlacedTranslation(
                            List.of(new Translation.Piece(Translation.Kind.TEXT, quoted)),
                            syntax,
                            Template.nothing(),
                            part)
                    .write();
        }
        run.append(quoted);
    }

    private void endRun() {
        endWords();
        if (run.isEmpty()) {
            return;
        }
        Wrapper wrapper = wrappers.peek();
        if (wrapper != null) {
            pieces.add(new Translation.Piece(Translation.Kind.RUN_START, part.render(wrapper.start())));
        }
        pieces.add(new Translation.Piece(Translation.Kind.TEXT, run.toString()));
        if (wrapper != null) {
            pieces.add(new Translation.Piece(Translation.Kind.RUN_END, part.render(wrapper.end())));
        }
        run.setLength(0);
    }

    private static Translation.Kind kind(Tag.Kind kind) {
        return switch (kind) {
            case STANDALONE -> Translation.Kind.MARKUP;
            case START -> Translation.Kind.SPAN_START;
            case END -> Translation.Kind.SPAN_END;
        };
    }
}
