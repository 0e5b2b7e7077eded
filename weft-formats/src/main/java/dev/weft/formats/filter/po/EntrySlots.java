package dev.weft.formats.filter.po;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Forms;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.PluralSlots;
import dev.weft.formats.support.message.PriorTranslation;
import dev.weft.formats.support.resource.Completion;
import dev.weft.formats.support.resource.NumberedForms;
import dev.weft.formats.support.strings.StringSlot;
import dev.weft.text.PluralForm;
import dev.weft.text.VariableStyle;
import dev.weft.text.Variables;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes the slots of entries, and plans what a merge does to their strings and flags. */
final class EntrySlots {
    /** All that {@code msgfmt} takes for a directive in a string that is flagged as a printf format. */
    private static final Pattern DIRECTIVE = Pattern.compile(
            "%(?<=(?:^|[^%])(?:%%){0,8}%)(?:\\d+\\$|\\([^()]*\\))?[-+ #0']*[\\d*]*(?:\\.[\\d*]*)?(?:\\[\\d+])?(?:<PRI\\w+>|[hlLqjzt]{0,2}[a-zA-Z@])");

    private static final Pattern CHOICE = Pattern.compile(",\\s*+choice\\s*+,");

    private static final Set<String> PRINTF_FLAGS = Set.of(
            "c-format",
            "objc-format",
            "python-format",
            "php-format",
            "javascript-format",
            "java-printf-format",
            "perl-format",
            "lua-format",
            "awk-format",
            "go-format",
            "gcc-internal-format");

    private static final Set<String> QT_FLAGS =
            Set.of("qt-format", "qt-plural-format", "kde-format", "kde-kuit-format");
    private static final Pattern MAX_LENGTH = Pattern.compile("max-length:\\d{1,9}");

    private final TextPart part;
    private final Header header;
    private final Messages messages;
    private final Variables directives;
    private final String newline;
    private final boolean wraps;

    EntrySlots(TextPart part, Header header) {
        this.part = part;
        this.header = header;
        messages = new Messages(part, Messages.COMMON).withRolesIfAny();
        directives = messages.variables().withPattern(DIRECTIVE);
        newline = Lines.newline(part.text());
        wraps = PoStrings.wraps(part.text());
    }

    void add(Entry entry) {
        Completion completion = new Completion();
        Syntax syntax = PoStrings.forSource(entry.source(), wraps);
        Entry.KeywordLine first = entry.translations.get(0);
        if (entry.plural != null) {
            addForms(entry, syntax, completion);
        } else if (entry.flags.stream().noneMatch(flag -> flag.endsWith("-format") && !flag.startsWith("icu-"))) {
            PriorTranslation prior = prior(entry, 0);
            messages.addBilingual(entry.key(), source(entry, 0, entry.source()), prior, slot -> describe(slot, entry))
                    .ifPresent(added -> {
                        place(first, added.whole(), syntax);
                        // A message that does without one of the language's forms is no worse for an edit to another.
                        boolean wasFinished =
                                added.slots().size() > 1 && prior.text() != null && prior.state() != State.INITIAL;
                        added.slots().forEach(slot -> completion.add(slot, wasFinished));
                    });
        } else {
            slot(entry, source(entry, 0, entry.source()), prior(entry, 0)).add().ifPresent(handle -> {
                place(first, handle, syntax);
                completion.add(handle, false);
            });
        }
        if (!completion.isEmpty()) {
            entry.planMarking(
                    part, entry.isFuzzy() ? completion.finished() : completion.unfinished(), !entry.isFuzzy());
        }
    }

    /** Lets an obsolete entry of a file of translations serve a message that has come back. */
    void offer(Entry obsolete) {
        for (int i = 0; i < obsolete.translations.size(); i++) {
            prior(obsolete, i);
        }
    }

    /** What a template has in place of a translation is the source's wording, where its ids are only keys. */
    private String source(Entry entry, int index, String id) {
        boolean hasWording = header.isTemplate()
                && !entry.isFuzzy()
                && index < entry.translations.size()
                && !entry.translations.get(index).value().isEmpty();
        return hasWording ? entry.translations.get(index).value() : id;
    }

    private PriorTranslation prior(Entry entry, int index) {
        boolean hasOwn = !header.isTemplate() && index < entry.translations.size();
        String own = hasOwn ? entry.translations.get(index).value() : "";
        if (index == 0 && messages.known().hasAny() && !messages.known().has(entry.key(0))) {
            // A message that has gained or lost its plural keeps its translation as fuzzy, as with msgmerge.
            String former = entry.plural == null ? NumberedForms.key(entry.key(), 0) : entry.key();
            PriorTranslation found = messages.prior(former, own, entry.isFuzzy());
            return found.isOwn() ? found : new PriorTranslation(true, false, found.text(), State.INITIAL, Part.FUZZY);
        }
        return messages.prior(entry.key(index), own, entry.isFuzzy());
    }

    private void place(Entry.KeywordLine field, Handle handle, Syntax syntax) {
        if (header.isTemplate() && !field.value().isEmpty()) {
            part.replace(
                    field.strings().start(),
                    field.strings().end(),
                    When.ALWAYS,
                    Template.translation(handle, syntax, Template.literal("\"\"")));
        } else {
            part.place(field.strings().start(), field.strings().end(), handle, syntax);
        }
    }

    private void addForms(Entry entry, Syntax syntax, Completion completion) {
        List<Entry.KeywordLine> fields = entry.translations;
        List<PluralForm> wanted = header.forms(entry);
        Forms forms = NumberedForms.start();
        int end = entry.whole().end();
        for (PluralForm form : wanted) {
            Entry.KeywordLine own = form.index() < fields.size() ? fields.get(form.index()) : null;
            boolean exists = own != null && !own.value().isEmpty() && !header.isTemplate();
            String source = sourceOf(form, entry);
            Optional<Handle> handle = formSlot(entry, source, forms, form).add();
            handle.ifPresent(added -> completion.add(added, exists && !entry.isFuzzy()));
            // A form with nothing to translate says what its source says.
            Template empty = Template.literal(handle.isEmpty() ? PoStrings.quoted(source) : "\"\"");
            if (own == null) {
                part.insert(
                        end,
                        entry.isTranslated() && !header.isTemplate()
                                ? handle.map(When::changed).orElse(When.ALWAYS)
                                : When.ALWAYS,
                        Template.of(
                                Template.literal(newline + "msgstr[" + form.index() + "] "),
                                handle.map(added -> Template.translation(added, syntax, empty))
                                        .orElse(empty)));
            } else if (handle.isPresent()) {
                place(own, handle.get(), syntax);
            } else if (!exists) {
                part.replace(own.strings().start(), own.strings().end(), When.ALWAYS, empty);
            }
        }
        if (fields.size() > wanted.size()) {
            part.replace(fields.get(wanted.size() - 1).strings().end(), end, When.ALWAYS, Template.nothing());
        }
    }

    private String sourceOf(PluralForm form, Entry entry) {
        String one = source(entry, 0, entry.source());
        String plural = source(entry, 1, requireNonNull(entry.plural).value());
        return form.label().equals("one")
                        && (form.samples().size() == 1 || variablesIn(one).containsAll(variablesIn(plural)))
                ? one
                : plural;
    }

    private Slot formSlot(Entry entry, String source, Forms forms, PluralForm form) {
        Slot slot = NumberedForms.describe(slot(entry, source, prior(entry, form.index())), forms, form);
        List<String> variables = variablesIn(source);
        // Python fails on an argument that is left over.
        boolean mayOmit = !form.samples().isEmpty()
                && (form.samples().size() == 1 || form.samples().equals(List.of(0, 1)))
                && (!entry.flags.contains("python-format") || source.contains("%("));
        variables.stream()
                .filter(variable ->
                        mayOmit && (variables.size() == 1 || !entry.source().contains(variable)))
                .forEach(slot::optional);
        return slot;
    }

    private Slot slot(Entry entry, String source, PriorTranslation prior) {
        // As one code, a choice would hide its branches from the translator.
        Dialect dialect =
                source.contains("choice") && CHOICE.matcher(source).find() ? Dialect.PLAIN : dialect(entry.flags);
        StringSlot slot = messages.slot(entry.key(), source, dialect, prior);
        if (dialect != Dialect.COMPOSITE) {
            slot.numbering(Messages.numbering(part.document(), Directives.numbering(entry.flags)));
        }
        Optional<Pattern> own = Directives.of(entry.flags);
        if (!Collections.disjoint(PRINTF_FLAGS, entry.flags)) {
            slot.variables(directives).printf();
        } else if (!Collections.disjoint(QT_FLAGS, entry.flags)) {
            slot.variables(Messages.variables(part.document(), Set.of(VariableStyle.QT)));
        } else if (own.isPresent()) {
            slot.variables(messages.variables().withPattern(own.get()));
        } else if (dialect == Dialect.PLAIN
                && entry.flags.stream()
                        .anyMatch(flag -> flag.startsWith("no-") && PRINTF_FLAGS.contains(flag.substring(3)))) {
            slot.variables(
                    Messages.variables(part.document(), Set.of(VariableStyle.BRACE, VariableStyle.DOUBLE_BRACE)));
        }
        return describe(slot, entry);
    }

    private static Slot describe(Slot slot, Entry entry) {
        for (String flag : entry.flags) {
            if (MAX_LENGTH.matcher(flag).matches()) {
                slot.maxLength(Integer.parseInt(flag.substring(flag.indexOf(':') + 1)));
            }
        }
        if (!entry.domain.isEmpty()) {
            slot.group(entry.domain);
        }
        return slot.name(entry.name())
                .note("context", entry.context == null ? "" : entry.context.value())
                .note(String.join("\n", entry.comments))
                .note("translator", String.join("\n", entry.translatorComments))
                .note("location", String.join(" ", entry.references));
    }

    private List<String> variablesIn(String text) {
        return PluralSlots.variablesIn(text, messages.variables());
    }

    private static Dialect dialect(Set<String> flags) {
        if (flags.contains("python-brace-format")
                || flags.contains("csharp-format")
                || flags.contains("c++-format")
                || flags.contains("rust-format")) {
            return Dialect.COMPOSITE;
        }
        return flags.contains("java-format") ? Dialect.JAVA : Dialect.PLAIN;
    }
}
