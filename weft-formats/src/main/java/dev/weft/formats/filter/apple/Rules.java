package dev.weft.formats.filter.apple;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.NativePlural;
import dev.weft.formats.support.message.PluralPlan;
import dev.weft.formats.support.resource.XmlOutline;
import dev.weft.formats.support.resource.XmlValues;
import dev.weft.formats.support.strings.Numbering;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the slots of the dictionaries in a {@code .stringsdict}. */
final class Rules {
    private record Member(XmlElement key, XmlElement value) {}

    private static final String FORMAT = "NSStringLocalizedFormatKey";
    private static final Pattern REFERENCE = Pattern.compile("%(?:\\d+\\$)?#@(\\w+)@");

    private final TextPart part;
    private final Messages messages;
    private final KeyFilter keys;

    Rules(TextPart part) {
        this.part = part;
        messages = new Messages(part, StringsTable.STYLES).numberingArguments();
        keys = new KeyFilter(part.document());
    }

    void add(XmlElement dictionary, String path) {
        Map<String, Member> members = members(dictionary);
        Member format = members.get(FORMAT);
        if (format != null && readsAsSentences(members)) {
            addAsSentences(format.value(), members, path);
            return;
        }
        // The pieces of a string fit only a translation that has the same pieces.
        String pieces = format == null ? "" : new TreeSet<>(members.keySet()).toString();
        members.forEach((name, member) -> {
            String key = name.startsWith("NSString") ? path : KeyFilter.join(path, name);
            XmlElement value = member.value();
            if (isPlural(value)) {
                String context = format == null
                        ? ""
                        : "Stands for " + name + " in: " + format.value().text();
                // A piece counts its arguments on from those of the pieces before it.
                plural(value, key + pieces, name, "", "")
                        .add(
                                separator(value),
                                (entry, prior) -> messages.slot(key, entry.text(), Dialect.PLAIN, prior)
                                        .numbering(Numbering.NONE)
                                        .pairedBy(key + pieces)
                                        .note("context", context));
            } else if (value.localName().equals("dict") && (!path.isEmpty() || keys.accepts(key))) {
                add(value, key);
            } else if (value.localName().equals("string") && !name.endsWith("TypeKey") && keys.accepts(key)) {
                Span range = XmlValues.range(part, value);
                messages.slot(key, value.text(), Dialect.PLAIN, messages.prior(key + pieces, value.text()))
                        .pairedBy(key + pieces)
                        .addAt(range.start(), range.end(), XmlValues.syntax(part, value));
            }
        });
    }

    /** The entries of a dictionary. A string with a format is kept together, and fits only one with the same format. */
    List<KeyedEntry> entries(XmlElement dictionary) {
        Map<String, Member> members = members(dictionary);
        List<KeyedEntry> entries = new ArrayList<>();
        members.forEach((name, member) -> {
            XmlElement value = member.value();
            Span whole = new Span(member.key().start(), value.end());
            Member format = members(value).get(FORMAT);
            KeyedEntry entry = value.localName().equals("dict")
                    ? KeyedEntry.group(name, whole, entries(value))
                            .asWhole()
                            .withShape(format == null ? "" : format.value().text())
                    : KeyedEntry.value(name, whole, new Span(value.contentStart(), value.contentEnd()), value.text());
            if (name.endsWith("TypeKey") || (name.equals(FORMAT) && readsAsSentences(members))) {
                entry.asPinned();
            }
            entries.add(XmlOutline.commented(
                    part.text(),
                    PluralPlan.CATEGORIES.contains(name) && !entry.isGroup() && isPlural(dictionary)
                            ? entry.inFamily("")
                            : entry));
        });
        return entries;
    }

    /** Whether a string's format has one variable, which is a plural. */
    private boolean readsAsSentences(Map<String, Member> members) {
        XmlElement format = requireNonNull(members.get(FORMAT)).value();
        Matcher reference = REFERENCE.matcher(format.text());
        Member rule = reference.find() && members.size() == 2 ? members.get(reference.group(1)) : null;
        return rule != null
                && isPlural(rule.value())
                && messages.variables().find(format.text()).size() == 1
                && REFERENCE
                        .matcher(part.text())
                        .region(format.contentStart(), format.contentEnd())
                        .find()
                && !part.text()
                        .substring(
                                Math.min(format.start(), rule.value().start()),
                                Math.max(format.end(), rule.value().end()))
                        .contains("<![CDATA[");
    }

    /** Moves the text around a format's only variable into that variable's forms, so that each is a whole sentence. */
    private void addAsSentences(XmlElement format, Map<String, Member> members, String key) {
        String text = format.text();
        MatchResult reference = REFERENCE.matcher(text).results().findFirst().orElseThrow();
        MatchResult spelled = REFERENCE
                .matcher(part.text())
                .region(format.contentStart(), format.contentEnd())
                .results()
                .findFirst()
                .orElseThrow();
        XmlElement rule = requireNonNull(members.get(reference.group(1))).value();
        NativePlural plural = plural(
                        rule,
                        key,
                        reference.group(1),
                        text.substring(0, reference.start()),
                        text.substring(reference.end()))
                .spellingValues(entry -> Template.literal(part.text().substring(format.contentStart(), spelled.start())
                        + part.text()
                                .substring(entry.value().start(), entry.value().end())
                        + part.text().substring(spelled.end(), format.contentEnd())));
        List<Handle> forms =
                plural.add(separator(rule), (entry, prior) -> messages.slot(key, entry.text(), Dialect.PLAIN, prior));
        if (reference.group().length() < text.length()) {
            part.replace(
                    format.contentStart(),
                    format.contentEnd(),
                    When.changed(forms),
                    Template.literal(reference.group()));
        }
    }

    private NativePlural plural(XmlElement rule, String key, String variable, String before, String after) {
        List<NativePlural.Entry> entries = forms(rule).stream()
                .map(form -> new NativePlural.Entry(
                        form.key().text(),
                        new Span(form.key().start(), form.value().end()),
                        XmlValues.range(part, form.key()),
                        XmlValues.range(part, form.value()),
                        new Span(
                                XmlValues.withLead(part, form.key()).start(),
                                form.value().end()),
                        before + form.value().text() + after,
                        XmlValues.syntax(part, form.value())))
                .toList();
        return new NativePlural(messages, form -> key + "." + form, entries)
                .selector("plural:" + variable.replaceAll("\\W", "_"))
                .withExplicitZero();
    }

    private static boolean isPlural(XmlElement value) {
        return value.localName().equals("dict")
                && members(value).containsKey("NSStringFormatSpecTypeKey")
                && NativePlural.isComplete(
                        forms(value).stream().map(form -> form.key().text()).toList())
                && forms(value).stream()
                        .allMatch(form -> form.value().localName().equals("string")
                                && form.value().contentEnd() < form.value().end());
    }

    private String separator(XmlElement rule) {
        return Lines.lead(part.text(), forms(rule).get(0).key().start());
    }

    private static List<Member> forms(XmlElement rule) {
        return members(rule).values().stream()
                .filter(member -> !member.key().text().startsWith("NSString"))
                .toList();
    }

    private static Map<String, Member> members(XmlElement dictionary) {
        Map<String, Member> members = new LinkedHashMap<>();
        List<XmlElement> children = dictionary.elements();
        for (int i = 0; i + 1 < children.size(); i += 2) {
            members.put(children.get(i).text(), new Member(children.get(i), children.get(i + 1)));
        }
        return members;
    }
}
