package dev.weft.formats.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.internal.skeleton.ExistingTranslation;
import dev.weft.formats.internal.skeleton.Fingerprint;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.internal.skeleton.SlotItem;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.strings.Numbering;
import dev.weft.text.SentenceSplitter;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a finished slot its translation, its unit and its entry in the skeleton. */
final class SlotMaker {
    /**
     * How a translation is written back.
     *
     * @param optional the variables that it may leave out
     * @param kept the existing translation, as its file spells it
     */
    record Spelling(
            Set<String> optional,
            Numbering numbering,
            List<Syntax> quoting,
            @Nullable Wrapper wrapper,
            @Nullable String kept) {}

    /** Where a slot's translation is from. */
    private enum Origin {
        NONE,
        OWN_FILE,
        FILE_BESIDE
    }

    /** A file of translations is never merged, so its slots need only their numbers. */
    private static final SlotEntry UNSTORED = new SlotEntry(
            "", "", 0, false, 0, 0, null, 1, 0, 0, List.of(), List.of(), List.of(), null, List.of(), null);

    private final SourcePart part;
    private final FileDraft draft;
    private final Description description;
    private final Spelling spelling;

    SlotMaker(SourcePart part, Description description, Spelling spelling) {
        this.part = part;
        this.description = description;
        this.spelling = spelling;
        draft = part.draft;
    }

    /** Notes the slot of a file of translations. There, a lone variable is a translation too. */
    Optional<Handle> collect(List<Token> source, @Nullable KnownTranslation translation) {
        if (description.prose ? !Shape.hasText(source, true) : source.stream().allMatch(SlotMaker::isBlank)) {
            return Optional.empty();
        }

        if (description.key != null
                && translation != null
                && !translation.tokens().stream().allMatch(SlotMaker::isBlank)) {
            draft.run.known.put(description, description.key, translation, part.text());
        }
        return Optional.of(draft.add(UNSTORED, new FileDraft.SlotOrigin(part.index(), description.key, null, -1)));
    }

    Optional<Handle> add(
            List<Token> source, @Nullable KnownTranslation given, boolean bilingual, boolean isFromBeside) {
        keepSubFlowsWhole(source);
        // A form that is only a number in the source may have words in its translation.
        boolean hasTranslatedForm =
                description.forms != null && given != null && !source.isEmpty() && Shape.hasText(given.tokens(), true);
        if (!Shape.hasText(source, description.prose) && !hasTranslatedForm) {
            return Optional.empty();
        }
        UnitTree.Address address = draft.units.address(description);
        KnownTranslation beside = draft.run.known.takeSlot(description);
        description.locked |= draft.run.settings.locksLetterless()
                && given == null
                && beside == null
                && description.forms == null
                && Letterless.is(source);
        if (given != null && !isFromBeside) {
            return Optional.of(add(address, source, given, Origin.OWN_FILE, true));
        }
        KnownTranslation target = description.locked ? null : given == null ? beside : given;
        return Optional.of(add(address, source, target, target == null ? Origin.NONE : Origin.FILE_BESIDE, bilingual));
    }

    private Handle add(
            UnitTree.Address address,
            List<Token> source,
            @Nullable KnownTranslation target,
            Origin origin,
            boolean bilingual) {
        Shape shape = target != null
                ? Shape.whole(source)
                : description.prose ? Shape.trimmed(source) : Shape.unwrapped(source);
        SentenceSplitter splitter =
                description.prose && target == null && description.forms == null ? draft.run.splitter() : null;
        List<List<Token>> pieces =
                splitter == null ? List.of(shape.body()) : SentenceCutter.split(shape.body(), splitter);
        List<Token> body = pieces.size() == 1
                ? pieces.get(0)
                : pieces.stream().flatMap(List::stream).toList();
        List<Token> translation =
                target == null ? List.of() : Shape.whole(target.tokens()).body();
        // The paragraphs of one string share its arguments, so none of them can count the turns.
        if (!description.prose) {
            boolean hidesTurn = ArgumentTurns.hasTagWithTurn(shape.before());
            ArgumentTurns.assign(body, translation, hidesTurn ? Numbering.NONE : spelling.numbering());
        }

        CodeTable codes = new CodeTable(body, spelling.optional());
        List<Token> translated = target == null ? List.of() : codes.match(translation);
        int shownCodes = codes.size();
        boolean protects = draft.run.settings.locksLetterless() && pieces.size() > 1 && !description.locked;
        boolean showsTarget = origin != Origin.FILE_BESIDE || !draft.run.settings.takesOnlyShapes();
        List<Part> parts = new PartMaker(draft, address)
                .make(protects ? Letterless.protect(pieces) : pieces, translated, showsTarget ? target : null);
        draft.units.add(address, description, parts, shownCodes);

        long print = translated.isEmpty() ? Fingerprint.NONE : Fingerprint.of(codes.items(translated));
        List<SlotItem> items = codes.items(body);
        long baseline = !bilingual ? Fingerprint.of(items) : origin == Origin.OWN_FILE ? print : Fingerprint.NONE;
        List<SlotItem> before = codes.items(shape.before());
        List<SlotItem> after = codes.items(shape.after());
        boolean isBeside = origin == Origin.FILE_BESIDE;
        SlotEntry entry = new SlotEntry(
                address.unitId(),
                address.segmentId(),
                part.index(),
                description.locked,
                Fingerprint.ofLetters(items),
                baseline,
                !bilingual
                        ? null
                        : origin == Origin.OWN_FILE ? requireNonNull(target).state() : State.INITIAL,
                address.firstCode(),
                codes.sourceSize(),
                shownCodes,
                codes.entries(),
                before,
                after,
                spelling.wrapper(),
                spelling.quoting(),
                isBeside && showsTarget && !translated.isEmpty()
                        ? new ExistingTranslation(print, requireNonNull(target).state(), spelling.kept())
                        : null);
        return draft.add(
                entry,
                new FileDraft.SlotOrigin(
                        part.index(), description.key, parts.get(0), isBeside ? draft.run.known.takenSlot() : -1));
    }

    /** Only the code that names a slot shows it to be a sub-flow, and by then the slot has been split. */
    private void keepSubFlowsWhole(List<Token> source) {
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

    private static boolean isBlank(Token token) {
        return token instanceof Token.Chars words && words.text().isBlank();
    }
}
