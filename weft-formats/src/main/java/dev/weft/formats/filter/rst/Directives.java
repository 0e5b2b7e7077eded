package dev.weft.formats.filter.rst;

import dev.weft.formats.options.RstOptions;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.light.CsvCells;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Passage;
import dev.weft.formats.support.sphinx.DirectiveKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a directive: its argument, its options and its content. */
final class Directives {
    /** A further line with a glossary term's old name, so that {@code :term:} finds it from every page. */
    static final Syntax ALIAS = Syntax.of("rst:term-alias", Directives::alias);

    private static final Pattern START =
            Pattern.compile("(?U)(?:\\|[^|]+\\|\\s+)?([^\\W_](?:[\\w.+-]|:(?=\\w))*+) ?::(?:\\s+|$)");
    private static final Pattern ENTRY = Pattern.compile("([^<]+)<[^<>]+>");
    private static final Pattern WORDS =
            Pattern.compile("\\p{L}[\\p{L}'’,]* \\p{L}[\\p{L}'’,]* \\p{L}|[\\p{IsHan}、。]{2}");
    private static final Pattern CODE_LIKE = Pattern.compile("(?m)[{};]$| = |^[$#>%<] ?\\w|->|\\w\\(.*\\):?$");
    private static final Set<String> PLAIN_OPTIONS =
            Set.of("alt", "synopsis", "img-alt", "link-alt", "tooltip", "description", "keywords");
    private static final Set<String> MARKED_OPTIONS = Set.of("caption", "subtitle", "title", "summary");

    private final Blocks blocks;
    private final TextPart part;
    private final Map<String, List<Line>> options = new LinkedHashMap<>();

    Directives(Blocks blocks) {
        this.blocks = blocks;
        part = blocks.part;
    }

    /** Takes a block from after its two dots. One that is no directive is a comment. */
    void read(List<Line> block) {
        Matcher start = START.matcher(block.get(0).text());
        if (!start.lookingAt()) {
            return;
        }
        String name = start.group(1).toLowerCase(Locale.ROOT);
        DirectiveKind kind = DirectiveKind.of(name, part.document());
        List<Line> lines = Indents.hanging(block, start.end());
        int blank = Indents.nextBlank(lines, 1, lines.size());
        int firstOption = lines.get(0).isBlank() ? 1 : 0;
        while (firstOption < blank
                && !Markers.FIELD.matcher(lines.get(firstOption).text()).lookingAt()) {
            firstOption++;
        }
        findOptions(lines.subList(firstOption, blank));
        List<Line> argument = lines.subList(0, firstOption);
        List<Line> content = lines.subList(blank, lines.size());
        switch (kind) {
            case BODY, QUOTE ->
                content = Stream.concat(argument.stream(), content.stream()).toList();
            case TITLED -> blocks.prose.add(argument, Place.REST_OF_LINE);
            case VERSIONED -> afterVersion(argument);
            default -> {}
        }
        readOptions(name);
        if (kind == DirectiveKind.UNKNOWN) {
            unknown(name, block.get(0), argument, content);
        } else if (kind == DirectiveKind.QUOTE) {
            blocks.readQuote(content);
        } else if (kind != DirectiveKind.CODE) {
            readContent(name, argument, content);
        } else if (name.equals("raw") && lines.get(0).text().equals("html")) {
            html(content);
        } else if (name.equals("parsed-literal")) {
            blocks.names.referencesIn(new Passage(part, lines).text);
        }
    }

    private void findOptions(List<Line> lines) {
        for (int at = 0; at < lines.size(); ) {
            int end = Indents.end(lines, at + 1, lines.get(at).indent());
            Matcher field = Markers.FIELD.matcher(lines.get(at).text());
            if (field.lookingAt()) {
                options.put(field.group(1), Indents.hanging(lines.subList(at, end), field.end()));
            }
            at = end;
        }
    }

    private void readOptions(String directive) {
        options.forEach((key, value) -> {
            String name = key.split(" ", 2)[0];
            if (PLAIN_OPTIONS.contains(name) || (directive.equals("toctree") && name.equals("caption"))) {
                blocks.prose.addPlain(value, Place.PLAIN, name.equals("alt") ? "alt-text" : name);
            } else if (name.equals("target")) {
                blocks.names.destination(new Passage(part, value).text.strip());
            } else if (MARKED_OPTIONS.contains(name)) {
                blocks.prose.add(value, Place.REST_OF_LINE);
            } else if (directive.equals("csv-table") && name.equals("header")) {
                csv(value, ',');
            }
        });
    }

    private void afterVersion(List<Line> argument) {
        if (!argument.isEmpty()) {
            int end = DirectiveKind.afterVersion(argument.get(0).text());
            blocks.prose.add(Indents.hanging(argument, end), Place.REST_OF_LINE);
        }
    }

    private void readContent(String name, List<Line> argument, List<Line> content) {
        switch (name) {
            case "toctree" -> Stream.concat(argument.stream(), content.stream()).forEach(this::entry);
            case "glossary" -> glossary(content);
            case "card", "grid-item-card" -> card(content);
            case "csv-table" -> {
                String delimiter = options.containsKey("delim")
                        ? options.get("delim").get(0).text()
                        : ",";
                csv(content, delimiter.equals("space") ? ' ' : delimiter.length() == 1 ? delimiter.charAt(0) : 0);
            }
            default -> blocks.read(content);
        }
    }

    /** Rules part a card's header and footer from its body, and need no blank lines around them. */
    private void card(List<Line> lines) {
        int margin = Indents.least(lines);
        int from = 0;
        for (int at = 0; at < lines.size(); at++) {
            if (lines.get(at).indent() == margin && lines.get(at).text().matches("\\^{3,}|\\+{3,}")) {
                blocks.read(lines.subList(from, at));
                from = at + 1;
            }
        }
        blocks.read(lines.subList(from, lines.size()));
    }

    private void entry(Line line) {
        Matcher entry = ENTRY.matcher(line.text());
        if (entry.matches()) {
            blocks.prose.addPlain(List.of(line.upTo(entry.end(1))), Place.PLAIN.with("entry"), "title");
        }
    }

    private void glossary(List<Line> lines) {
        int margin = Indents.least(lines);
        for (int at = Indents.nextText(lines, 0); at < lines.size(); ) {
            int end = Indents.end(lines, at + 1, margin);
            Line line = lines.get(at);
            if (!Markers.EXPLICIT.matcher(line.text()).lookingAt()) {
                Line term = line.upTo((line.text() + " : ").indexOf(" : "));
                Syntax alias = ALIAS.with(" ".repeat(margin) + term.text());
                blocks.prose
                        .add(List.of(term), Place.TERM)
                        .ifPresent(handle -> part.insert(
                                line.end(),
                                When.changed(handle),
                                Template.computed(alias, Template.copy(term.start(), term.end()))));
                blocks.read(lines.subList(at + 1, end));
            }
            at = end;
        }
    }

    private static String alias(Translation translation) {
        // Sphinx takes terms that differ only in case for the same.
        return translation.original().equalsIgnoreCase(translation.argument().strip())
                ? ""
                : translation.newline() + translation.argument();
    }

    private void csv(List<Line> lines, char separator) {
        int first = Indents.nextText(lines, 0);
        if (first == lines.size()) {
            return;
        }
        if (separator == 0 || options.containsKey("quote") || options.containsKey("escape")) {
            part.warn(
                    lines.get(first).start(),
                    "not-extracted",
                    "this csv-table is left out: it has a quote, an escape or a delimiter of its own");
        } else {
            CsvCells.read(new Passage(part, lines), separator, Indents.least(lines), blocks::readCell);
        }
    }

    private void html(List<Line> lines) {
        int first = Indents.nextText(lines, 0);
        if (first < lines.size()) {
            int start = lines.get(first).start();
            int end = lines.stream()
                    .filter(line -> !line.isBlank())
                    .mapToInt(Line::end)
                    .max()
                    .orElse(start);
            int indent = Indents.least(lines);
            TextPart inner = part.embed(
                    Lines.normalize(part.text().substring(start, end)).replaceAll("\n[ \t]{0," + indent + "}", "\n"));
            inner.extractAs("html", slot -> {});
            part.place(start, end, inner.handle(), Place.INDENTED.with(" ".repeat(indent)));
        }
    }

    /** Extensions bring directives of their own. Content that reads like sentences is taken, and the rest is reported. */
    private void unknown(String name, Line first, List<Line> argument, List<Line> content) {
        String text = content.isEmpty() ? "" : new Passage(part, content).text.strip();
        String opening = text.split("\n\n", 2)[0].replaceAll("``[^`]*``|`[^`]*`", "x");
        boolean nested = opening.startsWith(".. ");
        if (nested
                || (WORDS.matcher(opening).find() && !CODE_LIKE.matcher(opening).find())) {
            blocks.read(content);
        } else if (!text.isEmpty()) {
            leftOut(first, "content", name, RstOptions.TEXT_DIRECTIVES);
        }
        if (argument.stream().anyMatch(line -> line.text().matches("\\p{Lu}\\p{Ll}*+,? [^(=]*"))) {
            leftOut(first, "argument", name, RstOptions.TITLE_DIRECTIVES);
        }
    }

    private void leftOut(Line line, String what, String name, Option<?> option) {
        part.warn(
                line.start(),
                "not-extracted",
                "the " + what + " of the unknown directive \"" + name + "\" is left out; if it is text, name the"
                        + " directive in the option " + option.name());
    }
}
