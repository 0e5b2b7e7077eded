package dev.weft.formats.internal.skeleton;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.spi.Wrapper;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the table of a skeleton. {@link TableReader} mirrors it. */
final class TableWriter {
    private final TableOutput out = new TableOutput();
    private final Set<String> syntaxes = new LinkedHashSet<>();

    List<byte[]> write(SkeletonData skeleton) {
        out.text(skeleton.name());
        out.text(skeleton.format());
        out.text(skeleton.mergedExtension());
        out.number(skeleton.parts().size());
        out.number(skeleton.slots().size());
        skeleton.parts().forEach(this::part);
        skeleton.slots().forEach(this::slot);
        out.list(skeleton.moves(), move -> {
            out.list(move.path(), out::shared);
            out.text(move.newName());
        });
        out.list(skeleton.references(), out::text);
        return out.finish();
    }

    /** The names of the syntaxes that were written. */
    Set<String> syntaxes() {
        return syntaxes;
    }

    private void part(PartEntry part) {
        out.flag(part instanceof PartEntry.Stored);
        if (part instanceof PartEntry.Stored stored) {
            out.list(stored.path(), out::shared);
            out.shared(stored.encoding().charset().name());
            out.flag(stored.encoding().bom());
        } else if (part instanceof PartEntry.Embedded embedded) {
            out.number(embedded.parent());
            out.text(embedded.text());
            optional(embedded.existing(), out::text);
        }
        out.list(part.edits(), edit -> {
            out.range(edit.start(), edit.end());
            when(edit.condition());
            template(edit.replacement());
        });
    }

    private void slot(SlotEntry slot) {
        out.text(slot.unitId());
        out.shared(slot.segmentId());
        out.number(slot.part());
        out.flag(slot.locked());
        out.fixed(slot.sourcePrint());
        print(slot.baseline());
        out.number(slot.baselineState() == null ? 0 : Codebook.STATES.indexOf(slot.baselineState()) + 1);
        out.list(slot.codes(), this::code);
        out.number(slot.firstCode());
        out.number(slot.shownCodes());
        out.number(slot.sourceCodes());
        out.list(slot.before(), this::item);
        out.list(slot.after(), this::item);
        wrapper(slot.wrapper());
        out.list(slot.quoting(), this::syntax);
        optional(slot.existing(), existing -> {
            print(existing.print());
            out.number(Codebook.STATES.indexOf(existing.state()));
            optional(existing.spelled(), out::text);
        });
    }

    private void code(CodeEntry code) {
        template(code.start());
        optional(code.end(), this::template);
        int traits = 0;
        for (int bit = 0; bit < Codebook.TRAITS.size(); bit++) {
            traits |= code.is(Codebook.TRAITS.get(bit)) ? 1 << bit : 0;
        }
        out.number(traits);
        out.number(code.parent() + 1);
        wrapper(code.wrapper());
        optional(code.turn(), turn -> {
            out.number(turn.number());
            optional(turn.numbered(), this::template);
        });
    }

    private void item(SlotItem item) {
        out.flag(item instanceof SlotItem.Chars);
        if (item instanceof SlotItem.Chars words) {
            out.shared(words.text());
        } else if (item instanceof SlotItem.Use use) {
            out.number(use.code());
            out.number(Codebook.KINDS.indexOf(use.kind()));
        }
    }

    private void wrapper(@Nullable Wrapper wrapper) {
        optional(wrapper, around -> {
            template(around.start());
            template(around.end());
        });
    }

    private <T> void optional(@Nullable T value, Consumer<T> write) {
        out.flag(value != null);
        if (value != null) {
            write.accept(value);
        }
    }

    private void print(long print) {
        out.fixed((int) (print >>> Integer.SIZE));
        out.fixed((int) print);
    }

    private void template(Template template) {
        if (template instanceof Template.Literal literal) {
            out.number(Codebook.LITERAL);
            out.shared(literal.text());
        } else if (template instanceof Template.Copy copy) {
            out.number(Codebook.COPY);
            out.range(copy.start(), copy.end());
        } else if (template instanceof Template.Sequence sequence) {
            out.number(Codebook.SEQUENCE);
            out.list(sequence.items(), this::template);
        } else if (template instanceof Template.Choice choice) {
            out.number(Codebook.CHOICE);
            when(choice.condition());
            template(choice.then());
            template(choice.otherwise());
        } else if (template instanceof Template.Translated translated) {
            out.number(Codebook.TRANSLATED);
            handle(translated.handle());
            syntax(translated.syntax());
            template(translated.original());
        } else if (template instanceof Template.Computed computed) {
            out.number(Codebook.COMPUTED);
            syntax(computed.syntax());
            template(computed.original());
        }
    }

    private void when(When condition) {
        if (condition instanceof When.Changed changed) {
            out.number(Codebook.CHANGED);
            out.list(changed.handles(), this::handle);
        } else if (condition instanceof When.Reached reached) {
            out.number(Codebook.REACHED);
            handle(reached.slot());
            out.number(Codebook.STATES.indexOf(reached.state()));
        } else if (condition instanceof When.Not not) {
            out.number(Codebook.NOT);
            when(not.condition());
        } else if (condition instanceof When.All all) {
            out.number(Codebook.ALL);
            out.list(all.conditions(), this::when);
        } else {
            out.number(Codebook.FACT);
            out.number(Codebook.FACTS.indexOf(condition));
        }
    }

    private void handle(Handle handle) {
        out.flag(handle.embedded());
        out.number(handle.index());
    }

    private void syntax(Syntax syntax) {
        syntaxes.add(syntax.name());
        out.shared(syntax.name());
        out.shared(syntax.argument());
    }
}
