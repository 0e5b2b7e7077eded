package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.Fingerprint;
import dev.weft.formats.internal.skeleton.Item;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Inlines;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Wrapper;
import dev.weft.text.SentenceSplitter;
import dev.weft.text.Variables;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes what a format says of a slot, and adds its unit and its entry in the skeleton. */
final class SlotBuilder extends TokenList implements Slot {
    private final SourcePart part;
    private final Description description = new Description();
    private List<Syntax> quoting = List.of();
    private Set<String> optional = Set.of();
    private @Nullable Variables variables;
    private @Nullable Wrapper wrapper;
    private @Nullable TokenList translation;
    private State state = State.INITIAL;
    private @Nullable String subState;
    private boolean bilingual;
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
        state = reached;
        subState = detail;
        translation = new TokenList();
        return translation;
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
            VariableSplitter splitter = new VariableSplitter(variables, source, printf);
            source = splitter.split(source);
            stated = splitter.split(stated);
            if (splitter.isPrintf()) {
                quoting(Syntaxes.PRINTF);
            }
        }
        keepSubFlowsWhole(source);
        if (!Shape.hasText(source, description.prose)) {
            return Optional.empty();
        }
        FileDraft draft = part.draft;
        UnitTree.Address address = draft.units.address(description);
        KnownTranslation existing = stated.isEmpty() ? null : new KnownTranslation(stated, state, subState);
        KnownTranslations collecting = draft.run.collecting;
        if (collecting != null && description.key != null && (bilingual ? existing != null : !borrowed)) {
            collecting.put(
                    address,
                    existing == null ? new KnownTranslation(source, State.TRANSLATED, null) : existing,
                    part.text());
        }
        KnownTranslation known = description.key == null ? null : draft.run.known.take(address);
        description.locked |= draft.run.settings.locksLetterless()
                && existing == null
                && known == null
                && description.forms == null
                && Letterless.is(source);
        draft.slots.add(
                entry(address, source, existing == null && !description.locked ? known : existing, existing != null));
        return Optional.of(new Handle(false, draft.slots.size() - 1));
    }

    /** Only the code that names a slot shows it to be a sub-flow, and by then the slot has been split. */
    private void keepSubFlowsWhole(List<Token> source) {
        FileDraft draft = part.draft;
        for (Token token : source) {
            if (token instanceof Token.Markup markup) {
                for (Handle flow : markup.code().mark.subFlows()) {
                    SentenceSplitter splitter = draft.run.splitter();
                    if (!flow.embedded() && splitter != null && !splitter.splitsSubFlows()) {
                        draft.units.join(draft.slots.get(flow.index()).unitId());
                    }
                }
            }
        }
    }

    private SlotEntry entry(
            UnitTree.Address address, List<Token> source, @Nullable KnownTranslation target, boolean isStated) {
        FileDraft draft = part.draft;
        Shape shape = target != null
                ? Shape.whole(source)
                : description.prose ? Shape.trimmed(source) : Shape.unwrapped(source);
        SentenceSplitter splitter =
                description.prose && target == null && description.forms == null ? draft.run.splitter() : null;
        List<List<Token>> pieces = splitter == null ? List.of(shape.body()) : Segmenter.split(shape.body(), splitter);
        List<Token> body = pieces.size() == 1
                ? pieces.get(0)
                : pieces.stream().flatMap(List::stream).toList();

        CodeTable codes = new CodeTable(body, optional);
        List<Token> translated = target == null
                ? List.of()
                : codes.match(Shape.whole(target.tokens()).body());
        int shownCodes = codes.size();
        boolean protects = draft.run.settings.locksLetterless() && pieces.size() > 1 && !description.locked;
        List<Part> parts =
                new PartMaker(draft, address).make(protects ? Letterless.protect(pieces) : pieces, translated, target);
        draft.units.add(address, description, parts, shownCodes);

        long baseline =
                bilingual && !isStated ? Fingerprint.NONE : Fingerprint.of(codes.items(bilingual ? translated : body));
        List<Item> before = codes.items(shape.before());
        List<Item> after = codes.items(shape.after());
        return new SlotEntry(
                address.unitId(),
                address.segmentId(),
                part.index(),
                description.locked,
                Fingerprint.ofLetters(VariableSplitter.words(body)),
                baseline,
                bilingual ? state : null,
                address.firstCode(),
                codes.sourceSize(),
                shownCodes,
                codes.entries(),
                before,
                after,
                wrapper,
                quoting);
    }
}
