package dev.weft.workflow.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows as the entries of a PO file. Each form of a plural is an entry of its own, so that none is lost. */
public final class PoTable {
    private static final Pattern FIELD =
            Pattern.compile("\\s*+(msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d+])?)?\\s*+\"(.*)\"\\s*");
    private static final Pattern FIRST_ENTRY = Pattern.compile("msg(?:ctxt|id)\\s*\"");
    private static final String SENT = "#. weft-sent: ";
    private static final String CONTROLS = "\n\r\t\"\\";
    private static final String LETTERS = "nrt\"\\";

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> fields = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private String header = "";
    private boolean fuzzy;
    private @Nullable Sent sent;
    private int firstLine;

    private PoTable() {}

    public static RowWriter writer(OutputStream stream, XliffDocument document) throws IOException {
        Writer out = new OutputStreamWriter(stream, UTF_8);
        out.write("msgid \"\"\nmsgstr "
                + quote("Language: " + document.targetLanguage().orElse("").replace('-', '_') + "\nMIME-Version: 1.0\n"
                        + "Content-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\nX-Source-Language: "
                        + document.sourceLanguage() + "\n")
                + "\n");
        return new RowWriter() {
            @Override
            public void write(Row row) throws IOException {
                out.write("\n" + comments("#. ", row.notes()) + comments("#. ", row.codes()) + SENT + row.sent() + "\n"
                        + (row.state().equals(Row.FUZZY) ? "#, fuzzy\n" : "") + "msgctxt " + quote(row.id())
                        + "\nmsgid " + quote(row.source()) + "\nmsgstr " + quote(row.target()) + "\n");
            }

            @Override
            public void finish() throws IOException {
                out.flush();
            }
        };
    }

    static boolean isPo(String name, String text) {
        return name.toLowerCase(Locale.ROOT).endsWith(".po")
                || text.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .limit(1)
                        .anyMatch(line -> FIRST_ENTRY.matcher(line).lookingAt());
    }

    static Sheet read(String text, Charset charset) {
        PoTable table = new PoTable();
        String keyword = "";
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            Matcher field = FIELD.matcher(line);
            boolean isField = field.matches();
            if (keyword.startsWith("msgstr")
                    && !line.isBlank()
                    && (!isField || requireNonNullElse(field.group(1), "").matches("msgctxt|msgid"))) {
                table.endEntry();
                keyword = "";
            }
            if (isField) {
                keyword = requireNonNullElse(field.group(1), keyword);
                table.firstLine = table.fields.isEmpty() ? number : table.firstLine;
                table.fields.merge(keyword, unquote(field.group(2)), String::concat);
            } else {
                table.comment(line, number);
            }
        }
        table.endEntry();
        return new Sheet(table.rows, table.header("X-Source-Language"), table.header("Language"), charset);
    }

    private void comment(String line, int number) {
        if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
            throw new InputException(
                    "bad-po", new Position(number, 1), "this line is neither a comment nor part of an entry");
        }
        fuzzy = !line.startsWith("#~") && (fuzzy || line.matches("#,.*\\bfuzzy\\b.*"));
        if (line.startsWith(SENT)) {
            sent = Sent.parse(line.substring(SENT.length()));
        } else if (line.startsWith("#~")) {
            sent = null;
        } else if (line.startsWith("#.") && !line.matches("#\\. <\\d+/?> .*")) {
            notes.add(line.substring(2).strip());
        }
    }

    private void endEntry() {
        String source = fields.getOrDefault("msgid", "");
        if (fields.containsKey("msgid_plural")) {
            throw new InputException(
                    "bad-po",
                    new Position(firstLine, 1),
                    "a PO file with plurals was not exported from XLIFF; use \"weft extract\" on it");
        }
        if (source.isEmpty()) {
            header += fields.getOrDefault("msgstr", "");
        } else {
            rows.add(new Row(
                    firstLine,
                    fields.getOrDefault("msgctxt", ""),
                    source,
                    fields.getOrDefault("msgstr", ""),
                    fuzzy ? Row.FUZZY : "",
                    String.join("\n", notes),
                    "",
                    sent));
        }
        fields.clear();
        notes.clear();
        sent = null;
        fuzzy = false;
    }

    private String header(String name) {
        return header.lines()
                .filter(line -> line.startsWith(name + ":"))
                .map(line ->
                        LanguageTags.normalize(line.substring(name.length() + 1).strip()))
                .findFirst()
                .orElse("");
    }

    private static String comments(String sign, String text) {
        return text.lines().map(line -> sign + line + "\n").collect(Collectors.joining());
    }

    private static String quote(String text) {
        StringBuilder out = new StringBuilder(text.lines().count() > 1 ? "\"\"\n\"" : "\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            out.append(
                    CONTROLS.indexOf(c) >= 0
                            ? "\\" + LETTERS.charAt(CONTROLS.indexOf(c))
                            : c < ' ' ? String.format("\\%03o", (int) c) : c);
            out.append(c == '\n' && i + 1 < text.length() ? "\"\n\"" : "");
        }
        return out.append('"').toString();
    }

    private static String unquote(String raw) {
        return Pattern.compile("\\\\(?:([0-7]{1,3})|(.))")
                .matcher(raw)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? Character.toString(Integer.parseInt(found.group(1), 8))
                                : LETTERS.contains(found.group(2))
                                        ? String.valueOf(CONTROLS.charAt(LETTERS.indexOf(found.group(2))))
                                        : found.group(2)));
    }
}
