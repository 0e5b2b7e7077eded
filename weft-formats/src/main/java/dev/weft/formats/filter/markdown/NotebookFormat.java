package dev.weft.formats.filter.markdown;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.json.Json;
import dev.weft.formats.support.json.JsonFile;
import dev.weft.formats.support.yaml.FrontMatter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Jupyter notebooks. The Markdown cells are translated; code, outputs and metadata stay. */
public final class NotebookFormat extends SimpleFormat {
    /**
     * A cell as strings of one line each, without the first quote and the last. The argument is what stands between two
     * strings, and then the argument of {@link JsonFile#STRING}.
     */
    private static final Syntax LINES = Syntax.of("notebook:lines", NotebookFormat::writeLines);

    private static final Pattern ESCAPE = Pattern.compile("\\\\.");

    public NotebookFormat() {
        super("notebook", "Jupyter notebooks", "ipynb");
    }

    @Override
    public List<Option<?>> options() {
        return MarkdownFormat.OPTIONS;
    }

    @Override
    public List<Syntax> syntaxes() {
        return List.of(LINES);
    }

    @Override
    public void extract(Document document) {
        JsonFile file = new JsonFile(document);
        Json notebook = file.object();
        if (notebook.get("cells").isEmpty() && notebook.get("worksheets").isEmpty()) {
            throw file.part()
                    .error(notebook.start(), "bad-notebook", "this is no Jupyter notebook: it has no \"cells\"");
        }
        // Before version 4, the cells were in worksheets, and a heading was a cell of its own.
        List<Json> cells = new ArrayList<>(notebook.children("cells"));
        notebook.children("worksheets").forEach(sheet -> cells.addAll(sheet.children("cells")));
        Headings headings = new Headings(document);
        for (Json cell : cells) {
            String type = cell.text("cell_type");
            if (type.equals("markdown") || type.equals("heading")) {
                cell.get("source").ifPresent(source -> readCell(file, source, headings));
            } else if (type.equals("raw")
                    && !(cell.text("source").isBlank()
                            && cell.children("source").isEmpty())) {
                file.part().warn(cell.start(), "not-extracted", "a raw cell stays as it is");
            } else if (!type.equals("raw") && !type.equals("code")) {
                file.part()
                        .warn(
                                cell.start(),
                                "not-extracted",
                                "a cell of the unknown type \"" + type + "\" stays as it is");
            }
        }
        headings.finish();
    }

    private static void readCell(JsonFile file, Json source, Headings headings) {
        TextPart part = file.part();
        List<Json> lines = source.isString() ? List.of(source) : source.children();
        if (source.isObject() || !lines.stream().allMatch(line -> part.text().charAt(line.start()) == '"')) {
            throw part.error(
                    source.start(), "bad-notebook", "the source of a cell must be a string or a list of strings");
        }
        if (lines.isEmpty()) {
            return;
        }
        TextPart cell = part.embed(lines.stream().map(Json::text).collect(Collectors.joining()));
        new Blocks(new Source(cell, FrontMatter.read(cell), Flavour.ofNotebook(part.document())), headings).read();
        String between =
                "," + Lines.lead(part.text(), lines.get(lines.size() - 1).start());
        part.place(
                lines.get(0).inside().start(),
                lines.get(lines.size() - 1).inside().end(),
                cell.handle(),
                source.isString()
                        ? file.syntax()
                        : LINES.with(between + file.syntax().argument()));
    }

    private static String writeLines(Translation translation) {
        String between =
                translation.argument().substring(0, translation.argument().indexOf('"'));
        String string = JsonFile.STRING.writer().write(translation);
        return ESCAPE.matcher(string)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group().equals("\\n") && escape.end() < string.length()
                                ? "\\n\"" + between + '"'
                                : escape.group()));
    }
}
