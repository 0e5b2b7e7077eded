package dev.weft.formats.internal.merge;

import dev.weft.formats.internal.skeleton.CodeEntry;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.internal.skeleton.SlotItem;
import dev.weft.formats.spi.Mark;
import dev.weft.xliff.Tag;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds what in a translation would break the document, whatever its format. */
final class CodeCheck {
    /** Why a translation is not merged. */
    record Fault(String rule, String reason) {}

    private final SlotEntry slot;
    private final IntFunction<String> names;
    private final BitSet used = new BitSet();
    private final Deque<Integer> open = new ArrayDeque<>(1);
    private final Deque<Integer> openNested = new ArrayDeque<>(1);
    private int lastOrdered = -1;

    CodeCheck(SlotEntry slot, IntFunction<String> names) {
        this.slot = slot;
        this.names = names;
    }

    Optional<Fault> find(List<SlotItem> items) {
        for (SlotItem item : items) {
            Fault fault = item instanceof SlotItem.Use use ? check(use) : check(((SlotItem.Chars) item).text());
            if (fault != null) {
                return Optional.of(fault);
            }
        }
        if (!open.isEmpty()) {
            return Optional.of(
                    new Fault("codes-not-nested", names.apply(open.element()) + " starts, but does not end"));
        }
        for (int i = 0; i < slot.sourceCodes(); i++) {
            if (!used.get(i) && slot.codes().get(i).is(Mark.Trait.REQUIRED)) {
                return Optional.of(
                        new Fault("missing-code", "it lacks " + names.apply(i) + ", which the document needs"));
            }
        }
        int shifted = ArgumentOrder.firstOutOfTurn(slot, items);
        return shifted < 0 || ArgumentOrder.canBeNumbered(slot)
                ? Optional.empty()
                : Optional.of(new Fault(
                        "reordered-code", names.apply(shifted) + " would show the value of another variable"));
    }

    private static @Nullable Fault check(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i)) && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
                return new Fault("unwritable-text", "it holds half of a surrogate pair");
            }
        }
        return null;
    }

    private @Nullable Fault check(SlotItem.Use use) {
        int index = use.code();
        CodeEntry code = slot.codes().get(index);
        if ((code.end() == null) != (use.kind() == Tag.Kind.STANDALONE)) {
            return new Fault(
                    "codes-not-nested",
                    names.apply(index) + (code.end() == null ? " must stand alone" : " must have a start and an end"));
        }
        if (use.kind() == Tag.Kind.END) {
            return close(index, code);
        }
        if (used.get(index) && code.is(Mark.Trait.UNIQUE)) {
            return new Fault("copied-code", names.apply(index) + " is there twice, and may not be copied");
        }
        used.set(index);
        if (code.is(Mark.Trait.ORDERED)) {
            if (index < lastOrdered) {
                return new Fault(
                        "reordered-code", names.apply(index) + " must stay before " + names.apply(lastOrdered));
            }
            lastOrdered = index;
        }
        return use.kind() == Tag.Kind.START ? start(index, code) : null;
    }

    private @Nullable Fault start(int index, CodeEntry code) {
        open.push(index);
        if (!code.is(Mark.Trait.NESTED)) {
            return null;
        }
        int around = openNested.isEmpty() ? -1 : openNested.element();
        openNested.push(index);
        if (around == code.parent()) {
            return null;
        }
        return new Fault(
                "codes-not-nested",
                names.apply(index)
                        + (code.parent() < 0
                                ? " cannot be inside " + names.apply(around)
                                : " must stay inside " + names.apply(code.parent())));
    }

    private @Nullable Fault close(int index, CodeEntry code) {
        if (!open.contains(index)) {
            return new Fault("codes-not-nested", names.apply(index) + " ends where it has not started");
        }
        int innermost = open.pop();
        if (innermost != index) {
            return new Fault("codes-not-nested", names.apply(index) + " and " + names.apply(innermost) + " overlap");
        }
        if (code.is(Mark.Trait.NESTED)) {
            openNested.pop();
        }
        return null;
    }
}
