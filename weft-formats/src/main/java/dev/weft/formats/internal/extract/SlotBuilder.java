package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.strings.Numbering;
import dev.weft.formats.support.strings.StringSlot;
import dev.weft.text.Variables;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes what a format says of a slot, and finds its variables. */
final class SlotBuilder extends TokenList implements StringSlot {
    private final SourcePart part;
    private final Description description = new Description();
    private List<Syntax> quoting = List.of();
    private Set<String> optional = Set.of();
    private @Nullable Variables variables;
    private @Nullable Wrapper wrapper;
    private @Nullable TokenList translation;
    private @Nullable String keptSpelling;
    private UnaryOperator<Mark> marking = UnaryOperator.identity();
    private Numbering numbering = Numbering.NONE;
    private State state = State.INITIAL;
    private @Nullable String subState;
    private boolean bilingual;
    /** Whether the translation is from a file beside the document, and not the document's own. */
    private boolean isFromBeside;

    private boolean borrowed;
    private boolean printf;

    SlotBuilder(SourcePart part, boolean prose) {
        this.part = part;
        description.prose = prose;
    }

    @Override
    public Slot text(String decoded) {
        super.text(decoded);
        return this;
    }

    @Override
    public Slot key(String key) {
        description.key = key;
        return this;
    }

    @Override
    public Slot name(String name) {
        description.name = name;
        return this;
    }

    @Override
    public Slot type(String type) {
        description.type = type;
        return this;
    }

    @Override
    public Slot group(String name) {
        description.group = name;
        return this;
    }

    @Override
    public Slot note(String text) {
        return note("", text);
    }

    @Override
    public Slot note(String category, String text) {
        if (!text.isBlank()) {
            Note note = Note.of(UnitTree.holdable(text.strip()));
            description.addNote(category.isEmpty() ? note : note.withCategory(UnitTree.holdable(category)));
        }
        return this;
    }

    @Override
    public Slot maxLength(int characters) {
        description.maxLength = characters;
        return this;
    }

    @Override
    public Slot maxBytes(int bytes) {
        description.maxBytes = bytes;
        return this;
    }

    @Override
    public Slot variables(Variables wanted) {
        variables = wanted;
        return this;
    }

    @Override
    public Slot printf() {
        printf = true;
        return this;
    }

    @Override
    public Slot optional(String variable) {
        optional = new HashSet<>(optional);
        optional.add(variable);
        return this;
    }

    @Override
    public Slot quoting(Syntax inner) {
        quoting = Stream.concat(quoting.stream(), Stream.of(inner)).toList();
        return this;
    }

    @Override
    public Slot wrap(Wrapper around) {
        wrapper = around;
        return this;
    }

    @Override
    public Slot form(Forms forms, List<String> cases) {
        description.forms = forms;
        description.cases = List.copyOf(cases);
        return this;
    }

    @Override
    public Slot borrowed() {
        borrowed = true;
        return this;
    }

    @Override
    public Slot lock() {
        description.locked = true;
        return this;
    }

    @Override
    public Slot bilingual() {
        bilingual = true;
        return this;
    }

    @Override
    public Inlines translation(State reached, @Nullable String detail) {
        bilingual = true;
        return startTranslation(reached, detail);
    }

    @Override
    public Inlines existing(boolean fuzzy) {
        isFromBeside = true;
        return startTranslation(fuzzy ? State.INITIAL : State.TRANSLATED, fuzzy ? Part.FUZZY : null);
    }

    @Override
    public StringSlot keep(String existing) {
        keptSpelling = existing;
        return this;
    }

    @Override
    public StringSlot markingVariables(UnaryOperator<Mark> change) {
        marking = change;
        return this;
    }

    @Override
    public StringSlot numbering(Numbering platform) {
        numbering = platform;
        return this;
    }

    @Override
    public StringSlot pairedBy(String key) {
        description.pairedBy = key;
        return this;
    }

    @Override
    public Optional<Handle> addAt(int start, int end, Syntax syntax) {
        Optional<Handle> handle = add();
        if (handle.isPresent()) {
            part.place(start, end, handle.get(), syntax);
        }
        return handle;
    }

    @Override
    public Optional<Handle> add() {
        List<Token> source = finish();
        List<Token> stated = translation == null ? List.of() : translation.finish();
        if (variables != null) {
            VariableSplitter splitter = new VariableSplitter(variables, source, printf, marking);
            source = splitter.split(source);
            stated = splitter.split(stated);
            if (splitter.isPrintf()) {
                quoting(Syntaxes.PRINTF);
            }
        }
        // A form that is there but empty is shown so: it is a fault of its own.
        KnownTranslation given = stated.isEmpty() && (translation == null || description.forms == null)
                ? null
                : new KnownTranslation(stated, state, subState);
        SlotMaker maker = new SlotMaker(
                part, description, new SlotMaker.Spelling(optional, numbering, quoting, wrapper, keptSpelling));
        if (part.known().isBeingRead()) {
            KnownTranslation own = bilingual ? given : new KnownTranslation(source, State.TRANSLATED, null);
            return maker.collect(source, borrowed && !bilingual ? null : own);
        }
        return maker.add(source, given, bilingual, isFromBeside);
    }

    private Inlines startTranslation(State reached, @Nullable String detail) {
        state = reached;
        subState = detail;
        translation = new TokenList();
        return translation;
    }
}
