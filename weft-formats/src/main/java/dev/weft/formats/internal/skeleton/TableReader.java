package dev.weft.formats.internal.skeleton;

import static dev.weft.formats.internal.skeleton.TableInput.require;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.spi.Wrapper;
import dev.weft.text.Encoding;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what {@link TableWriter} wrote, and checks every index in it. */
final class TableReader {
    private static final int MAX_DEPTH = 200;

    private final TableInput in;
    private final int version;
    private final Function<String, Syntax> syntaxes;
    private final Map<Integer, Set<Mark.Trait>> traitSets = new HashMap<>();
    // The same few come in slot after slot, where they would be much of a merge's memory.
    private final Map<String, Template> literals = new HashMap<>();
    private @Nullable Syntax lastSyntax;

    private int partCount;
    private int slotCount;

    TableReader(byte[] table, int version, Function<String, Syntax> syntaxes) {
        this.version = version;
        in = new TableInput(table);
        this.syntaxes = syntaxes;
    }

    SkeletonData read(Bytes original) {
        String name = in.text();
        String format = version < 2 ? "" : in.text();
        String mergedExtension = in.text();
        partCount = in.number();
        slotCount = in.number();
        List<PartEntry> parts = new ArrayList<>();
        while (parts.size() < partCount) {
            parts.add(part(parts.size()));
        }
        List<SlotEntry> slots = new ArrayList<>();
        while (slots.size() < slotCount) {
            slots.add(slot());
        }
        List<SkeletonData.Move> moves = in.list(() -> new SkeletonData.Move(in.list(in::shared), in.text()));
        return new SkeletonData(name, format, mergedExtension, original, parts, slots, moves, in.list(in::text));
    }

    private PartEntry part(int index) {
        return in.flag()
                ? new PartEntry.Stored(in.list(in::shared), encoding(), edits())
                : new PartEntry.Embedded(in.index(index), in.text(), hasNewerField() ? in.text() : null, edits());
    }

    private Encoding encoding() {
        String name = in.shared();
        try {
            return new Encoding(Charset.forName(name), in.flag());
        } catch (IllegalArgumentException e) {
            String message = "the original is in " + name + ", which this Java does not have";
            throw new InputException(Problem.error("bad-encoding", Position.NONE, message), e);
        }
    }

    private EditList edits() {
        EditList edits = new EditList();
        for (int left = in.count(); left > 0; left--) {
            Template.Copy range = in.range();
            edits.add(new PartEntry.Edit(range.start(), range.end(), when(0), template(0)));
        }
        return edits;
    }

    private SlotEntry slot() {
        String unitId = in.text();
        String segmentId = in.shared();
        int part = in.index(partCount);
        boolean locked = in.flag();
        int sourcePrint = in.fixed();
        long baseline = print();
        int state = in.index(Codebook.STATES.size() + 1);
        List<CodeEntry> codes = in.list(this::code);
        for (int i = 0; i < codes.size(); i++) {
            require(codes.get(i).parent() < i);
        }
        int firstCode = in.number();
        int shownCodes = in.index(codes.size() + 1);
        int sourceCodes = in.index(shownCodes + 1);
        return new SlotEntry(
                unitId,
                segmentId,
                part,
                locked,
                sourcePrint,
                baseline,
                state == 0 ? null : Codebook.STATES.get(state - 1),
                firstCode,
                sourceCodes,
                shownCodes,
                codes,
                in.list(() -> item(codes.size())),
                in.list(() -> item(codes.size())),
                wrapper(),
                in.list(this::syntax),
                hasNewerField()
                        ? new ExistingTranslation(print(), oneOf(Codebook.STATES), in.flag() ? in.text() : null)
                        : null);
    }

    /** Whether an optional field follows that format 1 does not have. */
    private boolean hasNewerField() {
        return version >= 2 && in.flag();
    }

    private long print() {
        return (long) in.fixed() << Integer.SIZE | Integer.toUnsignedLong(in.fixed());
    }

    private CodeEntry code() {
        Template start = template(0);
        Template end = in.flag() ? template(0) : null;
        Set<Mark.Trait> traits = traitSets.computeIfAbsent(in.index(1 << Codebook.TRAITS.size()), TableReader::traits);
        return new CodeEntry(
                start,
                end,
                traits,
                in.number() - 1,
                wrapper(),
                hasNewerField() ? new ArgumentTurn(in.number(), in.flag() ? template(0) : null) : null);
    }

    private static Set<Mark.Trait> traits(int bits) {
        Set<Mark.Trait> traits = EnumSet.noneOf(Mark.Trait.class);
        for (int bit = 0; bit < Codebook.TRAITS.size(); bit++) {
            if ((bits & (1 << bit)) != 0) {
                traits.add(Codebook.TRAITS.get(bit));
            }
        }
        return traits;
    }

    private SlotItem item(int codeCount) {
        return in.flag()
                ? new SlotItem.Chars(in.shared())
                : new SlotItem.Use(in.index(codeCount), oneOf(Codebook.KINDS));
    }

    private @Nullable Wrapper wrapper() {
        return in.flag() ? new Wrapper(template(0), template(0)) : null;
    }

    private Template template(int depth) {
        require(depth < MAX_DEPTH);
        return switch (in.number()) {
            case Codebook.LITERAL -> literals.computeIfAbsent(in.shared(), Template::literal);
            case Codebook.COPY -> in.range();
            case Codebook.SEQUENCE -> Template.of(in.list(() -> template(depth + 1)));
            case Codebook.CHOICE -> Template.when(when(depth + 1), template(depth + 1), template(depth + 1));
            case Codebook.TRANSLATED -> Template.translation(handle(), syntax(), template(depth + 1));
            case Codebook.COMPUTED -> Template.computed(syntax(), template(depth + 1));
            default -> throw SkeletonFile.damaged();
        };
    }

    private When when(int depth) {
        require(depth < MAX_DEPTH);
        return switch (in.number()) {
            case Codebook.FACT -> oneOf(Codebook.FACTS);
            case Codebook.CHANGED -> When.changed(in.list(this::handle));
            case Codebook.REACHED -> When.reached(handle(), oneOf(Codebook.STATES));
            case Codebook.NOT -> When.not(when(depth + 1));
            case Codebook.ALL -> new When.All(in.list(() -> when(depth + 1)));
            default -> throw SkeletonFile.damaged();
        };
    }

    private Handle handle() {
        boolean embedded = in.flag();
        return new Handle(embedded, in.index(embedded ? partCount : slotCount));
    }

    private Syntax syntax() {
        String name = in.shared();
        String argument = in.shared();
        if (lastSyntax == null
                || !lastSyntax.name().equals(name)
                || !lastSyntax.argument().equals(argument)) {
            lastSyntax = syntaxes.apply(name).with(argument);
        }
        return lastSyntax;
    }

    private <T> T oneOf(List<T> constants) {
        return constants.get(in.index(constants.size()));
    }
}
