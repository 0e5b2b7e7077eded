package dev.weft.formats.filter.fluent;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.FluentPattern;
import dev.weft.formats.support.message.Messages;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Fluent: messages, their attributes, and terms. A term's attributes are grammar, and are each language's own. */
public final class FluentFormat extends SimpleFormat implements KeyedFormat {
    /** All after an equals sign. The argument is the indentation of further lines. */
    private static final Syntax VALUE = Syntax.of("fluent:value", FluentFormat::write);

    private static final Pattern REFERENCE = Pattern.compile("\\{\\s*+(-?[a-zA-Z][\\w-]*+)");

    public FluentFormat() {
        super("fluent", "Fluent", "ftl");
    }

    /** FreeMarker's templates have the same extension. */
    @Override
    public boolean ownsExtension(String extension) {
        return false;
    }

    @Override
    public boolean recognizes(Document document) {
        return document.extension().equals("ftl")
                && !Pattern.compile("<#\\w|\\[#\\w").matcher(document.head()).find();
    }

    @Override
    public List<Option<?>> options() {
        return both(KeyFilter.OPTIONS, Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(VALUE), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        Messages messages = new Messages(part, Set.of());
        KeyFilter keys = new KeyFilter(document);
        for (FluentReader.Entry entry : new FluentReader(part).read()) {
            for (FluentReader.Value value : entry.isTerm() ? entry.values().subList(0, 1) : entry.values()) {
                String key = value.attribute().isEmpty() ? entry.id() : entry.id() + "." + value.attribute();
                if (keys.accepts(key) && !value.text().isEmpty()) {
                    messages.add(key, value.text(), Dialect.FLUENT, slot -> slot.note(entry.comment()))
                            .ifPresent(handle -> part.place(
                                    value.range().start(), value.range().end(), handle, syntax(value)));
                }
            }
        }
    }

    @Override
    public Outline outline(Document document) {
        String text = document.text().text();
        List<KeyedEntry> entries = new FluentReader(document.text())
                .read().stream().map(entry -> keyed(entry, text)).toList();
        // A reference is resolved within one language, so what it names must be there.
        Map<String, List<KeyedEntry>> users = new HashMap<>();
        for (KeyedEntry entry : entries) {
            REFERENCE
                    .matcher(text)
                    .region(entry.whole().start(), entry.whole().end())
                    .results()
                    .forEach(found -> users.computeIfAbsent(found.group(1), id -> new ArrayList<>())
                            .add(entry));
        }
        entries.forEach(entry -> entry.neededBy(users.getOrDefault(entry.name(), List.of())));
        return new Outline(text, Outline.rootOfLines(text, entries));
    }

    private static KeyedEntry keyed(FluentReader.Entry entry, String text) {
        List<KeyedEntry> members = new ArrayList<>();
        for (FluentReader.Value value : entry.isTerm() ? entry.values().subList(0, 1) : entry.values()) {
            members.add(KeyedEntry.value(
                            value.attribute(),
                            new Span(value.start(), value.range().end()),
                            value.range(),
                            value.text())
                    .writtenBy(syntax(value)));
        }
        if (entry.isTerm()) {
            Span grammar = new Span(members.get(0).whole().end(), entry.whole().end());
            members.add(KeyedEntry.value(
                    ".", grammar, grammar, Lines.normalize(text.substring(grammar.start(), grammar.end()))));
        }
        return KeyedEntry.group(entry.id(), entry.whole(), members).asWhole().commentsFrom(entry.commentStart());
    }

    private static Syntax syntax(FluentReader.Value value) {
        return VALUE.with(" ".repeat(value.attribute().isEmpty() ? 4 : 8));
    }

    /** Several lines start below the id, as Fluent's own tools write them, unless the file had them beside it. */
    private static String write(Translation translation) {
        String pattern = FluentPattern.protectEdges(translation.plain());
        String original = translation.original();
        boolean startsBeside = pattern.indexOf('\n') < 0
                || (original.indexOf('\n') > 0
                        && !original.substring(0, Lines.end(original, 0)).isBlank());
        return ((startsBeside ? " " : "\n") + pattern)
                .replaceAll("\n(?!\n)", "\n" + translation.argument())
                .replace("\n", translation.newline());
    }
}
