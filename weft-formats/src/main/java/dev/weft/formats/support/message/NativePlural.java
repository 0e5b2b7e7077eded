package dev.weft.formats.support.message;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A plural whose forms are entries of the file itself. A merge adds those that the target needs, and drops the rest. */
public final class NativePlural {
    /**
     * One form, as it is written.
     *
     * @param whole the entry, which a new form copies
     * @param name where it says its category; empty where a string that is no plural would say it
     * @param removal what goes when the form is not needed
     * @param text the value, decoded
     */
    public record Entry(String category, Span whole, Span name, Span value, Span removal, String text, Syntax syntax) {}

    /** Starts the slot of a form from one of the source's. */
    public interface Starter {
        Slot start(Entry from, PriorTranslation prior);
    }

    private final TextPart part;
    private final Messages messages;
    private final UnaryOperator<String> keyOfForm;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private UnaryOperator<String> spelling = UnaryOperator.identity();
    private Function<Entry, Template> spelledValue;
    private Forms forms = new Forms(List.of("plural:count"));
    private List<String> ownForms = List.of();
    private boolean zeroIsExplicit;
    private boolean keepsAll;

    /**
     * The entries must have the form {@code other}.
     *
     * @param keyOfForm the key that a form has in a file of translations
     */
    public NativePlural(Messages messages, UnaryOperator<String> keyOfForm, List<Entry> source) {
        this.messages = messages;
        this.keyOfForm = keyOfForm;
        part = messages.part();
        source.forEach(entry -> entries.putIfAbsent(entry.category(), entry));
        spelledValue = entry -> Template.literal(
                part.text().substring(entry.value().start(), entry.value().end()));
    }

    /** Whether these are CLDR's categories, each once, with {@code other} among them. */
    public static boolean isComplete(List<String> categories) {
        return categories.contains("other")
                && PluralPlan.CATEGORIES.containsAll(categories)
                && Set.copyOf(categories).size() == categories.size();
    }

    /** Sets the selector, such as {@code ordinal:place}. */
    public NativePlural selector(String changed) {
        forms = new Forms(List.of(changed));
        return this;
    }

    /** Says that the platform uses {@code zero} for 0 in every language. */
    public NativePlural withExplicitZero() {
        zeroIsExplicit = true;
        return this;
    }

    /** Keeps the forms that the target language does not have, where the entries may be no plural after all. */
    public NativePlural keepingAll(boolean keeps) {
        keepsAll = keeps;
        return this;
    }

    /** Sets what stands in the place of a form's name, where that is not its category. */
    public NativePlural spelling(UnaryOperator<String> names) {
        spelling = names;
        return this;
    }

    /** Sets the forms of a platform that does not follow CLDR. */
    public NativePlural byOwnRule(List<String> names) {
        ownForms = names;
        forms = Forms.byOwnRule(forms.selectors());
        return this;
    }

    /** Sets how an entry's source text is written, where that is not as it stands in the entry. */
    public NativePlural spellingValues(Function<Entry, Template> text) {
        spelledValue = text;
        return this;
    }

    /**
     * Adds the slots and the edits, and gives the slots.
     *
     * @param separator what stands between two entries
     */
    public List<Handle> add(String separator, Starter starter) {
        if (messages.known().isBeingRead()) {
            entries.forEach((name, entry) -> starter.start(entry, messages.prior(keyOfForm.apply(name), entry.text()))
                    .form(forms, List.of(name))
                    .addAt(entry.value().start(), entry.value().end(), entry.syntax()));
            return List.of();
        }
        Map<String, String> texts = new LinkedHashMap<>();
        entries.forEach((category, entry) -> texts.put(category, entry.text()));
        PluralSlots slots = new PluralSlots(part.document(), messages.variables(), texts, forms);
        List<PluralPlan.Form> planned = plan(slots);
        for (PluralPlan.Form form : planned) {
            String key = keyOfForm.apply(form.name());
            boolean exists = messages.known().has(key);
            slots.add(starter.start(entry(form.from()), messages.prior(key, "")), form, exists);
        }
        if (!slots.handles().isEmpty()) {
            When translated = When.changed(slots.handles());
            part.insert(
                    entry("other").value().start(),
                    When.all(translated, When.not(slots.isComplete())),
                    slots.refusal());
            planEdits(planned, slots, When.all(translated, slots.isComplete()), separator);
        }
        return slots.handles();
    }

    private List<PluralPlan.Form> plan(PluralSlots slots) {
        if (!ownForms.isEmpty()) {
            return ownForms.stream().map(slots.plan()::form).toList();
        }
        List<String> existing = messages.existingForms(keyOfForm);
        List<PluralPlan.Form> planned =
                zeroIsExplicit ? slots.planWithZero(existing) : slots.plan().forms(existing);
        return !keepsAll || !existing.isEmpty()
                ? planned
                : PluralPlan.CATEGORIES.stream()
                        .filter(name -> entries.containsKey(name)
                                || planned.stream().anyMatch(form -> form.name().equals(name)))
                        .map(slots.plan()::form)
                        .toList();
    }

    /** A new form goes before the next that the source has. {@code other} always stays, or gives its place to them. */
    private void planEdits(List<PluralPlan.Form> planned, PluralSlots slots, When translated, String separator) {
        Set<String> kept = new HashSet<>(Set.of("other"));
        List<Template> waiting = new ArrayList<>();
        for (PluralPlan.Form form : planned) {
            Entry own = entries.get(form.name());
            if (own == null) {
                waiting.add(copy(form, slots));
                waiting.add(Template.literal(separator));
                continue;
            }
            kept.add(form.name());
            if (!waiting.isEmpty()) {
                part.insert(own.whole().start(), translated, Template.of(List.copyOf(waiting)));
                waiting.clear();
            }
            rewrite(own, slots, translated);
        }
        Entry other = entry("other");
        if (planned.stream().noneMatch(form -> form.name().equals("other"))) {
            if (waiting.isEmpty()) {
                rewrite(other, slots, translated);
            } else {
                part.replace(
                        other.whole().start(),
                        other.whole().end(),
                        translated,
                        Template.of(waiting.subList(0, waiting.size() - 1)));
            }
        }
        entries.values().stream()
                .filter(entry -> !kept.contains(entry.category()))
                .forEach(entry ->
                        part.replace(entry.removal().start(), entry.removal().end(), translated, Template.nothing()));
    }

    private void rewrite(Entry own, PluralSlots slots, When translated) {
        String name = spelling.apply(own.category());
        if (!name.equals(part.text().substring(own.name().start(), own.name().end()))) {
            part.replace(own.name().start(), own.name().end(), translated, Template.literal(name));
        }
        part.replace(own.value().start(), own.value().end(), translated, value(own.category(), own, slots));
    }

    private Template copy(PluralPlan.Form form, PluralSlots slots) {
        Entry from = entry(form.from());
        String text = part.text();
        return Template.of(
                Template.literal(
                        text.substring(from.whole().start(), from.name().start())
                                + spelling.apply(form.name())
                                + text.substring(from.name().end(), from.value().start())),
                value(form.name(), from, slots),
                Template.literal(text.substring(from.value().end(), from.whole().end())));
    }

    private Template value(String form, Entry place, PluralSlots slots) {
        return slots.value(form, place.syntax(), from -> spelledValue.apply(entry(from)));
    }

    private Entry entry(String category) {
        return requireNonNull(entries.get(category));
    }
}
