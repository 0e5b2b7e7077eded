package dev.weft.formats.filter.toml;

import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.NativePlural;
import dev.weft.formats.support.message.PluralKeys;
import dev.weft.xliff.xml.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the slots of TOML's strings. A table with {@code other} and its kin is one message of go-i18n or Hugo. */
final class MessageTables {
    private static final Set<String> ABOUT = Set.of("id", "description", "hash", "leftdelim", "rightdelim");

    private final String text;
    private final Messages messages;
    private final KeyFilter keys;

    MessageTables(TextPart part) {

        text = part.text();
        messages = new Messages(part, Messages.COMMON);
        keys = new KeyFilter(part.document());
    }

    /** The forms of a table that is a message; none if it is any other. */
    static List<KeyedEntry> forms(KeyedEntry table) {
        List<KeyedEntry> forms = table.members().stream()
                .filter(member -> !ABOUT.contains(member.name().toLowerCase(Locale.ROOT)))
                .toList();
        return NativePlural.isComplete(forms.stream().map(KeyedEntry::name).toList())
                        && forms.stream().allMatch(form -> form.syntax().isPresent())
                ? forms
                : List.of();
    }

    void add(KeyedEntry entry, String parent) {
        String key = KeyFilter.join(parent, entry.name());
        List<KeyedEntry> forms = forms(entry);
        if (!entry.isGroup()) {
            addString(entry, key, comment(entry));
        } else if (forms.isEmpty()) {
            entry.members().forEach(member -> add(member, key));
        } else if (keys.accepts(key)) {
            addMessage(entry, forms, key);
        }
    }

    private void addMessage(KeyedEntry table, List<KeyedEntry> forms, String key) {
        String note = Stream.concat(
                        Stream.of(comment(table)),
                        table.members().stream()
                                .filter(member -> member.name().equals("description"))
                                .map(KeyedEntry::text))
                .collect(Collectors.joining("\n"));
        // The tools write a message without a plural either as a key or as a table with nothing but "other".
        UnaryOperator<String> keyOfForm = form -> form.equals("other") ? key : key + "." + form;
        Map<String, String> texts = forms.stream().collect(Collectors.toMap(KeyedEntry::name, KeyedEntry::text));
        if (messages.known().isBeingRead()
                || (forms.size() == 1
                        && PluralKeys.judge(messages, texts, false, keyOfForm) == PluralKeys.Verdict.PLAIN)) {
            forms.forEach(form -> addString(form, keyOfForm.apply(form.name()), note));
            return;
        }
        String separator =
                table.hasCommas() ? ", " : Lines.lead(text, forms.get(0).whole().start());
        new NativePlural(
                        messages,
                        keyOfForm,
                        forms.stream().map(form -> entry(table, form)).toList())
                .add(
                        separator,
                        (entry, prior) -> messages.slot(key, entry.text(), Dialect.PLAIN, prior)
                                .note(note));
    }

    private NativePlural.Entry entry(KeyedEntry table, KeyedEntry form) {
        List<KeyedEntry> members = table.members();
        int index = members.indexOf(form);
        boolean isBeforeOther = members.stream()
                .skip(index + 1L)
                .anyMatch(member -> member.name().equals("other"));
        Span removal = isBeforeOther
                ? new Span(form.whole().start(), members.get(index + 1).whole().start())
                : new Span(
                        members.get(Math.max(0, index - 1)).whole().end(),
                        form.whole().end());
        int name = text.indexOf(form.name(), form.whole().start());
        return new NativePlural.Entry(
                form.name(),
                form.whole(),
                new Span(Math.max(0, name), Math.max(0, name) + form.name().length()),
                form.value(),
                removal,
                form.text(),
                form.syntax().orElseThrow());
    }

    private void addString(KeyedEntry string, String key, String note) {
        if (keys.accepts(key)) {
            string.syntax()
                    .ifPresent(syntax -> messages.addAt(
                            string.value().start(),
                            string.value().end(),
                            syntax,
                            key,
                            string.text(),
                            slot -> slot.note(note)));
        }
    }

    private String comment(KeyedEntry entry) {
        return text.substring(
                        Comments.linesAbove(text, entry.whole().start(), 0, "#"),
                        entry.whole().start())
                .replaceAll("(?m)^\\s*#+ ?", "");
    }
}
