package dev.weft.formats.support.yaml;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.message.NativePlural;
import dev.weft.formats.support.message.PluralKeys;
import dev.weft.formats.support.message.PluralPlan;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds the value of a key as a plural, if it is one or its translation is. The translation keeps its own shape. */
final class YamlPlurals {
    private final Messages messages;
    private final YamlSource source;
    private final String text;
    private final Yaml key;
    private final Yaml node;
    private final String path;

    YamlPlurals(Messages messages, YamlSource source, Yaml key, Yaml node, String path) {
        this.messages = messages;
        this.source = source;
        this.key = key;
        this.node = node;
        this.path = path;
        text = messages.part().text();
    }

    /** Says whether the value has been added. */
    boolean add(boolean inFlow, String comment) {
        NativePlural.Starter starter = (entry, prior) ->
                messages.slot(path, entry.text(), Dialect.PLAIN, prior).note(comment);
        if (!node.isMapping()) {
            boolean gainsForms = messages.known().hasAny()
                    && !inFlow
                    && isBare(node)
                    && !YamlSource.isBlock(node)
                    && (messages.known().has(keyOf("other")) || messages.known().has(keyOf("few")));
            if (gainsForms) {
                addAsForms(starter);
            }
            return gainsForms;
        }
        Map<String, String> texts = formTexts();
        PluralKeys.Verdict verdict = PluralKeys.judge(messages, texts, false, this::keyOf);
        if (texts.containsKey("other") && messages.known().has(path) && text.charAt(node.start()) != '&') {
            addAsOne(requireNonNull(texts.get("other")), comment);
            return true;
        }
        if (verdict != PluralKeys.Verdict.PLAIN) {
            new NativePlural(messages, this::keyOf, entries())
                    .withExplicitZero()
                    .keepingAll(verdict == PluralKeys.Verdict.LIKELY)
                    .add(node.flow() ? ", " : lead(node.children().get(0), 0), starter);
        }
        return verdict != PluralKeys.Verdict.PLAIN;
    }

    /** The texts by their category; none if the mapping has anything else. An anchor could be neither copied nor removed. */
    private Map<String, String> formTexts() {
        Map<String, String> texts = new HashMap<>();
        List<Yaml> children = node.children();
        for (int i = 0; i < children.size(); i += 2) {
            Yaml name = children.get(i);
            if (!PluralPlan.CATEGORIES.contains(name.value())
                    || name.start() != source.valueStart(name)
                    || !isBare(children.get(i + 1))
                    || texts.put(name.value(), YamlSource.content(children.get(i + 1))) != null) {
                return Map.of();
            }
        }
        return texts;
    }

    private boolean isBare(Yaml value) {
        return YamlSource.isText(value) && value.start() == source.valueStart(value);
    }

    private void addAsForms(NativePlural.Starter starter) {
        Span whole = new Span(afterColon(), node.end());
        NativePlural.Entry entry = new NativePlural.Entry(
                "other",
                whole,
                new Span(whole.start(), node.start()),
                source.range(node),
                whole,
                node.value(),
                source.syntax(node, false));
        new NativePlural(messages, this::keyOf, List.of(entry))
                .withExplicitZero()
                .spelling(form -> lead(key, 2) + form + ": ")
                .add("", starter);
    }

    private void addAsOne(String other, String comment) {
        int end = node.flow()
                ? node.end()
                : source.range(node.children().get(node.children().size() - 1)).end();
        messages.add(path, other, Dialect.PLAIN, slot -> slot.note(comment))
                .ifPresent(handle -> messages.part()
                        .replace(
                                afterColon(),
                                end,
                                When.changed(handle),
                                Template.of(
                                        Template.literal(" "),
                                        Template.translation(
                                                handle, YamlScalars.INLINE.with("\""), Template.literal("\"\"")))));
    }

    private List<NativePlural.Entry> entries() {
        List<Yaml> children = node.children();
        List<NativePlural.Entry> entries = new ArrayList<>();
        boolean afterOther = false;
        for (int i = 0; i < children.size(); i += 2) {
            Yaml form = children.get(i);
            Yaml value = children.get(i + 1);
            Span range = source.range(value);
            int name = text.indexOf(form.value(), form.start());
            Span removal = afterOther
                    ? new Span(source.range(children.get(i - 1)).end(), range.end())
                    : new Span(
                            form.start(),
                            i + 2 < children.size() ? children.get(i + 2).start() : range.end());
            afterOther |= form.value().equals("other");
            entries.add(new NativePlural.Entry(
                    form.value(),
                    new Span(form.start(), range.end()),
                    new Span(name, name + form.value().length()),
                    range,
                    removal,
                    YamlSource.content(value),
                    source.syntax(value, node.flow())));
        }
        return entries;
    }

    /** What starts a line that is indented like a node, and that much further. */
    private String lead(Yaml like, int further) {
        return Lines.newline(text) + " ".repeat(like.start() - Lines.start(text, like.start()) + further);
    }

    private int afterColon() {
        return text.indexOf(':', key.end()) + 1;
    }

    private String keyOf(String form) {
        return path + "." + form;
    }
}
