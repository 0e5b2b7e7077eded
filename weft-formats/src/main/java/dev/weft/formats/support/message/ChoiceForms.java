package dev.weft.formats.support.message;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.message.MessageNode.Choice;
import dev.weft.text.shared.IcuMessages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a message of ICU or Fluent into whole sentences, one for each combination of the cases that its translation
 * has. <code>You have {n, plural, one {# pear} other {# pears}}.</code> gives Polish four sentences such as "You have #
 * pears.", and comes back with the choice outermost. An existing translation keeps its own choices and cases, even if
 * it has none, and each is shown beside the source's nearest sentence.
 */
final class ChoiceForms {
    /** Starts the slot of a sentence, in which {@code #} is special or not. */
    interface Slots {
        Slot start(String sentence, @Nullable String translation, boolean inPlural);
    }

    /** Beyond this, choices that stand side by side are translated each on its own. */
    private static final int MOST_FORMS = 150;

    /**
     * What is left of a message when some cases have been chosen.
     *
     * @param translation null if the message has none
     * @param isTranslated whether the translation has these very cases, and does not only fall back
     */
    private record Route(
            List<MessageNode> source,
            @Nullable List<MessageNode> translation,
            boolean isTranslated,
            Map<String, PluralPlan.Form> forms,
            @Nullable Choice innermost) {
        List<MessageNode> shape() {
            return translation == null ? source : translation;
        }

        Route then(Choice choice, PluralPlan.Form form, boolean exists) {
            Map<String, PluralPlan.Form> longer = new LinkedHashMap<>(forms);
            longer.put(choice.selector(), form);
            return new Route(
                    MessageNode.resolve(source, choice.selector(), form.from()),
                    translation == null ? null : MessageNode.resolve(translation, choice.selector(), form.name()),
                    isTranslated && exists,
                    longer,
                    choice);
        }
    }

    private final TextPart part;
    private final Dialect dialect;
    private final boolean isFlutter;
    private final Slots slots;
    private final List<Handle> handles = new ArrayList<>();

    /** For the message that is the whole text of a part. */
    ChoiceForms(TextPart part, Dialect dialect, boolean isFlutter, Slots slots) {
        this.part = part;
        this.dialect = dialect;
        this.isFlutter = isFlutter;
        this.slots = slots;
    }

    static boolean hasChoice(String text, Dialect dialect) {
        return dialect == Dialect.FLUENT
                ? text.contains("->") && text.indexOf('{') >= 0 && text.indexOf('[') >= 0
                : IcuMessages.hasChoice(text);
    }

    /** Why a message cannot be taken apart, if it cannot. */
    static Optional<String> fault(String text, Dialect dialect) {
        if (dialect != Dialect.FLUENT) {
            return IcuMessage.fault(text, dialect);
        }
        try {
            FluentPattern.parse(text);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Whether a translation has so many sentences that it is better shown whole. */
    static boolean isTooLarge(String translation, Dialect dialect) {
        return MessageNode.size(parse(translation, dialect), new HashSet<>()) > 4 * MOST_FORMS;
    }

    /** Adds the slots and the edit, and gives the slots. Both messages must be without a {@link #fault}. */
    List<Handle> add(@Nullable String translation) {
        List<MessageNode> source = parse(part.text(), dialect);
        StandIn.Candidate whole = translation == null ? inPieces(source) : expand(source, parse(translation, dialect));
        Template refusal = Template.of(
                StandIn.refusing(handles, "other"), Template.copy(0, part.text().length()));
        part.replace(
                0, part.text().length(), When.changed(handles), Template.when(whole.isReady(), whole.text(), refusal));
        return handles;
    }

    private static List<MessageNode> parse(String text, Dialect dialect) {
        return dialect == Dialect.FLUENT ? FluentPattern.parse(text) : IcuMessage.parse(text, dialect);
    }

    private StandIn.Candidate inPieces(List<MessageNode> source) {
        List<Choice> choices = MessageNode.choices(source);
        if (MessageNode.size(source, new HashSet<>()) <= MOST_FORMS || choices.size() < 2) {
            return expand(source, null);
        }
        int cut = source.indexOf(choices.get(choices.size() / 2));
        StandIn.Candidate first = inPieces(source.subList(0, cut));
        StandIn.Candidate second = inPieces(source.subList(cut, source.size()));
        return new StandIn.Candidate(
                When.all(first.isReady(), second.isReady()), Template.of(first.text(), second.text()));
    }

    private StandIn.Candidate expand(List<MessageNode> source, @Nullable List<MessageNode> translation) {
        Route start = new Route(source, translation, translation != null, Map.of(), null);
        Set<String> selectors = new LinkedHashSet<>();
        MessageNode.size(start.shape(), selectors);
        return expand(start, isFlutter ? Forms.byOwnRule(List.copyOf(selectors)) : new Forms(List.copyOf(selectors)));
    }

    private StandIn.Candidate expand(Route route, Forms forms) {
        // A # means its plural only directly inside it, and with an offset there is no other way to say it.
        Choice choice = MessageNode.choices(route.shape()).stream()
                .min(Comparator.comparing(Choice::hasOffset).thenComparing(Choice::counts))
                .orElse(null);
        if (choice == null) {
            return sentence(route, forms);
        }
        Set<String> existing = route.translation() == null
                ? Set.of()
                : MessageNode.variablesByCase(route.translation(), choice.selector())
                        .keySet();
        Map<String, StandIn.Candidate> cases = new LinkedHashMap<>();
        for (PluralPlan.Form form : plan(choice, route, existing)) {
            cases.put(form.name(), expand(route.then(choice, form, existing.contains(form.name())), forms));
        }
        return choice(choice, cases, route.forms().size());
    }

    private List<PluralPlan.Form> plan(Choice choice, Route route, Set<String> existing) {
        Map<String, Set<String>> source = MessageNode.variablesByCase(route.source(), choice.selector());
        if (!choice.counts()) {
            return (existing.isEmpty() ? source.keySet() : existing)
                    .stream()
                            .map(name -> new PluralPlan.Form(name, name, false))
                            .toList();
        }
        PluralPlan plan = new PluralPlan(part.document(), choice.selector().startsWith("ordinal"), source);
        List<PluralPlan.Form> forms = plan.forms(existing);
        return isFlutter ? plan.withoutSynonyms(forms, existing) : forms;
    }

    /** A plural's missing form is left out. A select's cases mean different things, so it needs them all. */
    private static StandIn.Candidate choice(Choice choice, Map<String, StandIn.Candidate> cases, int depth) {
        String fallback = cases.containsKey(choice.fallback()) ? choice.fallback() : "other";
        MessageNode.Layout layout = choice.layout();
        List<Template> pieces = new ArrayList<>(List.of(Template.literal(layout.head(depth))));
        cases.forEach((name, form) -> {
            if (!name.equals(fallback)) {
                pieces.add(Template.when(
                        form.isReady(),
                        Template.of(
                                Template.literal(layout.open(name, false, depth)),
                                form.text(),
                                Template.literal(layout.close(false, depth)))));
            }
        });
        // A general form's text is stored twice, which inside other choices would double at each level.
        Stream<String> standIns = choice.counts() && depth < 2 ? PluralPlan.GENERAL.stream() : Stream.empty();
        List<StandIn.Candidate> general = Stream.concat(Stream.of(fallback), standIns)
                .distinct()
                .map(cases::get)
                .filter(Objects::nonNull)
                .toList();
        pieces.add(Template.of(
                Template.literal(layout.open(fallback, true, depth)),
                StandIn.first(general, Template.nothing()),
                Template.literal(layout.close(true, depth))));
        When isReady = choice.counts()
                ? StandIn.anyReady(general)
                : new When.All(
                        cases.values().stream().map(StandIn.Candidate::isReady).toList());
        return new StandIn.Candidate(isReady, Template.of(pieces));
    }

    private StandIn.Candidate sentence(Route route, Forms forms) {
        Choice innermost = route.innermost();
        boolean inPlural = dialect == Dialect.ICU && innermost != null && innermost.counts();
        String counted = inPlural ? requireNonNull(innermost).variable() : "";
        String source = spell(MessageNode.general(route.source()), counted);
        String existing = route.isTranslated() ? spell(route.shape(), counted) : null;
        Slot slot = slots.start(source, existing, inPlural);
        if (innermost != null) {
            slot.form(forms, describe(slot, route, forms));
        }
        Template original = Template.literal(
                requireNonNullElse(existing, dialect == Dialect.FLUENT && source.isEmpty() ? "{\"\"}" : source));
        Syntax syntax = dialect == Dialect.FLUENT && innermost != null ? FluentPattern.VARIANT : Syntaxes.VERBATIM;
        Optional<Handle> handle = slot.add();
        handle.ifPresent(handles::add);
        // A branch that the translation has left empty stays so until somebody fills it.
        return new StandIn.Candidate(
                handle.filter(added -> !"".equals(existing))
                        .map(StandIn::isTranslated)
                        .orElse(When.ALWAYS),
                handle.map(added -> Template.translation(added, syntax, original))
                        .orElse(original));
    }

    /** Lets a sentence leave out the numbers that its cases imply, and gives those cases. */
    private static List<String> describe(Slot slot, Route route, Forms forms) {
        List<String> cases = new ArrayList<>();
        for (String selector : forms.selectors()) {
            PluralPlan.Form form = route.forms().getOrDefault(selector, new PluralPlan.Form("other", "other", false));
            cases.add(form.name().replace("=", ""));
            String variable = selector.substring(selector.indexOf(':') + 1);
            if (form.mayOmitNumber()) {
                // Angular shows the number through a placeholder that is not named after the selector.
                Stream.of("{" + variable + "}", "{" + variable + ", number}", "{$" + variable + "}", "INTERPOLATION")
                        .forEach(slot::optional);
            }
            if (form.mayOmitNumber()
                    && requireNonNull(route.innermost()).selector().equals(selector)) {
                slot.optional("#");
            }
        }
        return cases;
    }

    /** A sentence as its dialect spells it, directly inside the plural of that variable, or of none. */
    private String spell(List<MessageNode> message, String counted) {
        StringBuilder raw = new StringBuilder();
        StringBuilder words = new StringBuilder();
        for (MessageNode node : message) {
            if (node instanceof MessageNode.Chars text) {
                words.append(text.text());
                continue;
            }
            raw.append(quote(words, counted));
            words.setLength(0);
            if (node instanceof MessageNode.CountSign count && !count.variable().equals(counted)) {
                warnOfOffset(count);
                raw.append('{').append(count.variable()).append(", number}");
            } else {
                raw.append(node instanceof MessageNode.Argument argument ? argument.raw() : "#");
            }
        }
        return raw + quote(words, counted);
    }

    private String quote(StringBuilder words, String counted) {
        return dialect == Dialect.ICU ? dialect.quote(words.toString(), !counted.isEmpty()) : words.toString();
    }

    private void warnOfOffset(MessageNode.CountSign count) {
        if (count.hasOffset()) {
            part.warn(
                    0,
                    "plural-offset",
                    "the translation will show {" + count.variable()
                            + "} without its offset; put that plural inside the message's other choices");
        }
    }
}
