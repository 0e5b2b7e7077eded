package dev.weft.formats.internal.merge;

import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.internal.skeleton.SlotItem;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the skeleton's code for each code of a returned unit. Nothing but the id of a returned code is ever used. */
final class ReturnedCodes {
    private final SlotEntry slot;
    private final Unit unit;
    private final Tally tally;
    private final List<Code> sourceCodes = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    ReturnedCodes(SlotEntry slot, Content source, Unit unit, Tally tally) {
        this.slot = slot;
        this.unit = unit;
        this.tally = tally;
        for (Inline inline : source) {
            if (inline instanceof Code code && code.kind() != Tag.Kind.END) {
                sourceCodes.add(code);
            }
        }
        // A tool may number the codes afresh, but it leaves the source's in their order.
        if (sourceCodes.size() == slot.sourceCodes()) {
            for (int i = 0; i < sourceCodes.size(); i++) {
                indexes.putIfAbsent(sourceCodes.get(i).id(), i);
            }
        }
    }

    List<SlotItem> items(List<Content> contents) {
        List<SlotItem> items = new ArrayList<>();
        for (Content content : contents) {
            for (Inline inline : content) {
                if (inline instanceof Text text) {
                    items.add(new SlotItem.Chars(text.value()));
                } else if (inline instanceof Code code) {
                    add(code, items);
                }
            }
        }
        return List.copyOf(items);
    }

    /** A code as the translator knows it. */
    String describe(int index) {
        for (Code code : sourceCodes) {
            if (indexOf(code.id()) == index) {
                return "code " + code.id()
                        + code.display().map(shown -> " (" + shown + ")").orElse("");
            }
        }
        return "code " + (slot.firstCode() + index);
    }

    private void add(Code code, List<SlotItem> items) {
        Optional<String> base = code.copyOf();
        if (base.isPresent()) {
            indexes.put(code.id(), indexOf(base.get()));
        }
        int index = indexOf(code.id());
        if (index >= 0) {
            items.add(new SlotItem.Use(index, code.kind()));
        } else if (code.kind() != Tag.Kind.END) {
            tally.warn(
                    "added-code",
                    unit.position(),
                    "code " + code.id() + " in unit " + unit.id() + " is not from the source, and is left out");
        }
    }

    private int indexOf(String id) {
        Integer known = indexes.get(id);
        if (known != null) {
            return known;
        }
        try {
            long index = Long.parseLong(id) - slot.firstCode();
            int lowest = sourceCodes.size() == slot.sourceCodes() ? slot.sourceCodes() : 0;
            return index >= lowest && index < slot.shownCodes() ? (int) index : -1;
        } catch (NumberFormatException notOurs) {
            return -1;
        }
    }
}
