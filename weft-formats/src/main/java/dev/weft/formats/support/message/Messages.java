package dev.weft.formats.support.message;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.options.StringOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.html.HtmlText;
import dev.weft.formats.support.strings.KnownStrings;
import dev.weft.formats.support.strings.Numbering;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.formats.support.strings.StringSlot;
import dev.weft.text.VariableStyle;
import dev.weft.text.Variables;
import dev.weft.text.shared.IcuMessages;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes slots of the software strings of one document, whatever they hold. */
public final class Messages {
    /** A string, and the slots that it is made of. */
    public record Added(Handle whole, List<Handle> slots) {}

    public static final List<Option<?>> OPTIONS = List.of(
            StringOptions.VARIABLES,
            StringOptions.VARIABLE_PATTERN,
            StringOptions.PLACEHOLDER_ATTRIBUTES,
            StringOptions.MARKUP,
            StringOptions.ICU,
            StringOptions.NUMBER_ARGUMENTS);

    /** The same for a format that vue-i18n or Laravel reads. */
    public static final List<Option<?>> WITH_FRAMEWORK =
            Stream.concat(OPTIONS.stream(), Stream.of(StringOptions.FRAMEWORK)).toList();

    /** The styles of a format that is not tied to one platform. */
    public static final Set<VariableStyle> COMMON = Set.of(
            VariableStyle.PRINTF,
            VariableStyle.BRACE,
            VariableStyle.DOUBLE_BRACE,
            VariableStyle.DOLLAR_BRACE,
            VariableStyle.PERCENT_BRACE,
            VariableStyle.I18NEXT_NESTING);

    /** Refuses a message that is shown with its syntax and has a fault in it. The argument is its dialect. */
    private static final Syntax VALID = Syntax.of("message:valid", translation -> {
        ChoiceForms.fault(translation.plain(), Dialect.valueOf(translation.argument()))
                .ifPresent(fault -> {
                    throw new Refusal("it is not a valid message: " + fault);
                });
        return translation.plain();
    });

    public static final List<Syntax> SYNTAXES = List.of(
            Dialect.QUOTING,
            MessageSlots.ATTRIBUTE,
            HtmlText.TEXT,
            HtmlText.ATTRIBUTE,
            VALID,
            StandIn.REPEAT,
            StandIn.INCOMPLETE,
            PipeForms.NO_BAR,
            FluentPattern.VARIANT);

    private final StringPart part;
    private final Variables variables;
    private final MessageSlots slots;
    private final boolean allowsIcu;
    private final boolean allIcu;
    private Message.Markup markup;
    private Frameworks frameworks = Frameworks.NONE;
    private boolean isFlutter;

    /** For the strings of a part, whose variables have these styles unless the user says otherwise. */
    public Messages(TextPart part, Set<VariableStyle> styles) {
        this.part = StringPart.of(part);
        Document document = part.document();
        variables = variables(document, styles);
        markup = new Message.Markup(
                document.option(StringOptions.MARKUP),
                document.option(StringOptions.VARIABLE_PATTERN).orElse(null),
                false);
        slots = new MessageSlots(document);
        slots.number(numbering(document, Numbering.NONE));
        StringOptions.Choice icu = document.option(StringOptions.ICU);
        allowsIcu = icu != StringOptions.Choice.NO;
        allIcu = icu == StringOptions.Choice.YES || (allowsIcu && IcuMessages.hasChoice(part.text()));
    }

    /** The variables of a document: the user's styles or else these, and the user's pattern. */
    public static Variables variables(Document document, Set<VariableStyle> styles) {
        Variables chosen = Variables.of(document.option(StringOptions.VARIABLES).orElse(styles));
        return document.option(StringOptions.VARIABLE_PATTERN)
                .map(chosen::withPattern)
                .orElse(chosen);
    }

    /** How arguments are numbered: as the user says, or else as the platform does. */
    public static Numbering numbering(Document document, Numbering platform) {
        return switch (document.option(StringOptions.NUMBER_ARGUMENTS)) {
            case AUTO -> platform;
            case YES -> platform == Numbering.NONE ? Numbering.DOLLAR : platform;
            case NO -> Numbering.NONE;
        };
    }

    /** Says that the platform reads {@code %2$s}. */
    public Messages numberingArguments() {
        slots.number(numbering(part.document(), Numbering.DOLLAR));
        return this;
    }

    public Messages of(Frameworks framework) {
        frameworks = framework;
        return this;
    }

    /** Says that {@code =1} and {@code one} are the same case. */
    public Messages ofFlutter() {
        isFlutter = true;
        return this;
    }

    /** Reads reStructuredText's roles as codes, if the file is a catalogue of Sphinx. */
    public Messages withRolesIfAny() {
        markup = new Message.Markup(markup.isRead(), markup.own(), Roles.areIn(part.text()));
        return this;
    }

    public StringPart part() {
        return part;
    }

    public KnownStrings known() {
        return part.known();
    }

    public Variables variables() {
        return variables;
    }

    /** The forms that a plural has in the file of translations. */
    public List<String> existingForms(UnaryOperator<String> keyOfForm) {
        return PluralPlan.CATEGORIES.stream()
                .filter(form -> known().has(keyOfForm.apply(form)))
                .toList();
    }

    /** The translation of a monolingual file's string. In the file of translations, the string is noted as one. */
    public PriorTranslation prior(String key, @Nullable String text) {
        if (known().isBeingRead() && (text == null || !text.isBlank())) {
            known().offer(key, new KnownStrings.Known(text, false));
        }
        KnownStrings.Known found = known().take(key);
        return found == null ? PriorTranslation.NONE : PriorTranslation.of(false, false, found.text(), found.fuzzy());
    }

    /** The translation of a bilingual file's string: its own, unless that is empty. */
    public PriorTranslation prior(String key, String own, boolean fuzzy) {
        if (known().isBeingRead() && !own.isEmpty()) {
            known().offer(key, new KnownStrings.Known(own, fuzzy));
        }
        KnownStrings.Known found = known().take(key);
        return own.isEmpty() && found != null
                ? PriorTranslation.of(true, false, found.text(), found.fuzzy())
                : PriorTranslation.of(true, true, own.isEmpty() ? null : own, fuzzy);
    }

    /** ICU for a string that is known to be in it; otherwise {@code usual}. */
    public Dialect dialectOf(String text, Dialect usual) {
        if (!allIcu || usual == Dialect.UNQUOTED_ICU || usual == Dialect.EXTENSION) {
            return usual;
        }
        // A file of ICU messages may have a stray one that is not: "{{name}}", or "%s".
        boolean fits = IcuMessages.hasChoice(text)
                || (usual == Dialect.PLAIN
                        && (text.indexOf('{') >= 0 || variables.find(text).isEmpty()));
        return fits && !text.contains("${") && !text.contains("%{") && IcuMessage.isValid(text) ? Dialect.ICU : usual;
    }

    /** ICU for a string of a format that always has it, unless the string is not valid there. */
    public Dialect icuIfValid(String text) {
        return allowsIcu && IcuMessage.isValid(text) ? Dialect.ICU : Dialect.PLAIN;
    }

    /** The same for a format whose ICU has no quoting. */
    public Dialect unquotedIcuIfValid(String text) {
        return icuIfValid(text.replace('\'', ' ')) == Dialect.ICU ? Dialect.UNQUOTED_ICU : Dialect.PLAIN;
    }

    /** Adds a string in the dialect that it shows, to be written over a range. */
    public Optional<Handle> addAt(int start, int end, Syntax syntax, String key, String text, Consumer<Slot> describe) {
        Optional<Handle> added = add(key, text, dialectOf(text, Dialect.PLAIN), describe);
        added.ifPresent(handle -> part.place(start, end, handle, syntax));
        return added;
    }

    /**
     * Adds a string as one slot, or as several: the forms of a plural, the paragraphs of HTML, the attributes of its
     * tags. Each is shown to {@code describe}.
     */
    public Optional<Handle> add(String key, String text, Dialect dialect, Consumer<Slot> describe) {
        PriorTranslation prior = prior(key, text);
        Variables own = frameworks.variables(variables, text);
        Dialect usual = dialect == Dialect.PLAIN ? frameworks.dialect() : dialect;
        Dialect ofCases = dialectOfCases(text, prior, dialect);
        if (ofCases != null) {
            return addCases(key, text, prior, ofCases, describe).map(Added::whole);
        }
        if (dialect == Dialect.PLAIN && !known().isBeingRead() && frameworks.isPlural(text, prior.text(), own)) {
            return addPipes(key, text, prior, own, describe);
        }
        // Without a variable to count by, a translator's bar is no new form.
        boolean quotesBars = usual == Dialect.VUE
                && PipeForms.split(text).size() == 1
                && (text.contains("'|'") || own.find(text).isEmpty());
        Message message = new Message(text, usual, quotesBars, markup);
        boolean isPage = message.placeholders.hasBlocks() && usual != Dialect.FLUENT;
        if ((!isPage && slots.countTextAttributes(message) == 0) || isCutOtherwise(message, prior.text())) {
            return described(slots.slot(part, key, message, own, prior, false), describe)
                    .add();
        }
        StringPart inner = part.embed(text);
        prior.keepIn(inner);
        if (isPage) {
            slots.addPage(inner, key, message, own, describe);
        } else {
            described(slots.slot(inner, key, message, own, prior, true), describe)
                    .addAt(0, text.length(), Syntaxes.VERBATIM);
        }
        return Optional.of(inner.handle());
    }

    /** Starts the one slot of a string that cannot be divided, such as a form of a plural. */
    public StringSlot slot(String key, String text, Dialect dialect, PriorTranslation prior) {
        return slots.slot(part, key, new Message(text, dialect, false, markup), variables, prior, false);
    }

    /** Adds the string of a bilingual document: as the forms of a message if it has cases, and otherwise whole. */
    public Optional<Added> addBilingual(String key, String source, PriorTranslation prior, Consumer<Slot> describe) {
        if (dialectOfCases(source, prior, icuIfValid(source)) != null) {
            return addCases(key, source, prior, Dialect.ICU, describe);
        }
        return described(slot(key, source, Dialect.PLAIN, prior), describe)
                .add()
                .map(whole -> new Added(whole, List.of(whole)));
    }

    /** Whether a source and its translation, if it has one, can be taken apart into sentences. */
    public static boolean hasSoundCases(String source, @Nullable String translation, Dialect dialect) {
        return ChoiceForms.hasChoice(source, dialect)
                && ChoiceForms.fault(source, dialect).isEmpty()
                && (translation == null
                        || ChoiceForms.fault(translation, dialect).isEmpty());
    }

    /** Adds the sentences of a message that has cases, or whose translation does. */
    public Optional<Added> addCases(
            String key, String source, PriorTranslation prior, Dialect dialect, Consumer<Slot> describe) {
        String translation = prior.text();
        Optional<String> fault = ChoiceForms.fault(source, dialect);
        if (known().isBeingRead() || fault.isPresent()) {
            fault.ifPresent(found -> part.document()
                    .warn(
                            "bad-message",
                            "the message " + key + " is shown with its syntax, because it is invalid: " + found));
            return addWithSyntax(key, source, prior, describe);
        }
        fault = translation == null ? fault : ChoiceForms.fault(translation, dialect);
        if (fault.isPresent() || (translation != null && ChoiceForms.isTooLarge(translation, dialect))) {
            fault.ifPresent(found -> part.document()
                    .warn(
                            "bad-message",
                            "the translation of " + key + " is not valid "
                                    + (dialect == Dialect.FLUENT ? "Fluent" : "ICU") + ": " + found));
            return addWithSyntax(
                    key, source, prior, describe.andThen(slot -> slot.quoting(VALID.with(dialect.name()))));
        }
        StringPart inner = part.embed(source);
        prior.keepIn(inner);
        ChoiceForms.Slots sentences = (sentence, translated, inPlural) -> described(
                slots.slot(
                        inner,
                        key,
                        new Message(sentence, dialect, inPlural, markup),
                        variables,
                        prior.with(translated),
                        false),
                describe);
        List<Handle> added = new ChoiceForms(inner, dialect, isFlutter, sentences).add(translation);
        return added.isEmpty() ? Optional.empty() : Optional.of(new Added(inner.handle(), added));
    }

    /** The dialect in which a string or its translation has cases, or null if neither does. */
    private @Nullable Dialect dialectOfCases(String text, PriorTranslation prior, Dialect dialect) {
        String translation = requireNonNullElse(prior.text(), "");
        if (dialect == Dialect.FLUENT) {
            boolean isBroken = translation.indexOf('{') + translation.indexOf('}') > -2
                    && ChoiceForms.fault(translation, dialect).isPresent();
            return isBroken || ChoiceForms.hasChoice(text, dialect) || ChoiceForms.hasChoice(translation, dialect)
                    ? dialect
                    : null;
        }
        if (allowsIcu && dialect.hasCases() && IcuMessages.hasChoice(text)) {
            return dialect;
        }
        return allowsIcu && IcuMessages.hasChoice(translation) && (dialect.hasCases() || IcuMessage.isValid(text))
                ? (dialect.hasCases() ? dialect : Dialect.ICU)
                : null;
    }

    /** Whether a translation has other paragraphs or attributes than its source, so that they cannot be paired. */
    private boolean isCutOtherwise(Message source, @Nullable String translated) {
        Message translation = translated == null ? source : source.translation(translated);
        return !source.placeholders.layout(source.raw).equals(translation.placeholders.layout(translation.raw))
                || slots.countTextAttributes(source) != slots.countTextAttributes(translation);
    }

    private Optional<Added> addWithSyntax(String key, String source, PriorTranslation prior, Consumer<Slot> describe) {
        Message whole = new Message(source, Dialect.PLAIN, false, Message.Markup.NONE);
        return described(slots.slot(part, key, whole, Variables.of(Set.of()), prior, false), describe)
                .add()
                .map(slot -> new Added(slot, List.of(slot)));
    }

    private Optional<Handle> addPipes(
            String key, String text, PriorTranslation prior, Variables own, Consumer<Slot> describe) {
        StringPart inner = part.embed(text);
        prior.keepIn(inner);
        Dialect dialect = frameworks.dialect();
        List<Handle> added = new PipeForms(part.document(), frameworks.isVue(), text, prior.text())
                .add(inner, own, (form, translated) -> {
                    Slot slot = slots.slot(
                            inner, key, new Message(form, dialect, true, markup), own, prior.with(translated), false);
                    return described(dialect == Dialect.VUE ? slot : slot.quoting(PipeForms.NO_BAR), describe);
                });
        return added.isEmpty() ? Optional.empty() : Optional.of(inner.handle());
    }

    private static Slot described(Slot slot, Consumer<Slot> describe) {
        describe.accept(slot);
        return slot;
    }
}
