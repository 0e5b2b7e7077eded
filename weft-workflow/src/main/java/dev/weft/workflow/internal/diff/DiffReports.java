package dev.weft.workflow.internal.diff;

import dev.weft.workflow.Comparison;
import dev.weft.workflow.Comparison.Change;
import dev.weft.workflow.TextDiff;
import dev.weft.workflow.html.Html;
import dev.weft.workflow.internal.JsonText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Changes as text, JSON and a page. */
public final class DiffReports {
    /** A code, a word, a character of a script without spaces, or any other one. */
    private static final Pattern KEY_WORD = Pattern.compile("(?<=[._/|])|(?<=\\p{Ll})(?=\\p{Lu})");

    private DiffReports() {}

    public static String text(List<Change> changes) {
        StringBuilder text = new StringBuilder();
        for (Change change : changes) {
            text.append(change.file())
                    .append(change.unit().isEmpty() ? "" : ", unit " + change.unit())
                    .append(": ")
                    .append(change.kind())
                    .append('\n');
            change.before()
                    .lines()
                    .forEach(line -> text.append("  - ").append(line).append('\n'));
            change.after()
                    .lines()
                    .forEach(line -> text.append("  + ").append(line).append('\n'));
        }
        return text.toString();
    }

    public static String json(List<Change> changes) {
        return JsonText.of(json -> {
            json.writeArrayFieldStart("changes");
            for (Change change : changes) {
                json.writeStartObject();
                json.writeStringField("file", change.file());
                json.writeStringField("unit", change.unit());
                json.writeStringField("kind", change.kind().toString());
                json.writeStringField("before", change.before());
                json.writeStringField("after", change.after());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** The sources go by file and unit. {@code sides} says what was compared, and may be empty. */
    public static String html(List<Change> changes, Map<List<String>, String> sources, String sides) {
        StringBuilder html =
                new StringBuilder(changes.isEmpty() ? "<p>The files say the same.</p>\n" : "<dl class=\"figures\">\n");
        changes.stream()
                .collect(Collectors.groupingBy(Change::kind, TreeMap::new, Collectors.counting()))
                .forEach((kind, count) -> html.append("<div><dt>")
                        .append(heading(kind))
                        .append("</dt><dd>")
                        .append(count)
                        .append("</dd></div>\n"));
        html.append(changes.isEmpty() ? "" : "</dl>\n");
        changes.stream()
                .collect(Collectors.groupingBy(Change::file, LinkedHashMap::new, Collectors.toList()))
                .forEach((file, inFile) -> {
                    html.append("<h2>")
                            .append(Html.escape(file))
                            .append(
                                    "</h2>\n<table class=\"changes\">\n<thead><tr><th>Unit</th><th>What</th><th>Change</th></tr></thead>\n<tbody>\n");
                    appendRows(html, inFile, sources);
                    html.append("</tbody>\n</table>\n");
                });
        return Html.page(sides.isEmpty() ? "Changes" : "Changes " + sides, html);
    }

    private static String heading(Comparison.Kind kind) {
        return switch (kind) {
            case ADDED -> "Units added";
            case REMOVED -> "Units removed";
            case LANGUAGE -> "Languages";
            case SOURCE -> "Sources";
            case TARGET -> "Targets";
            case CODES -> "Codes";
            case STATE -> "States";
            case SEGMENTS -> "Segmentation";
            case NOTES -> "Notes";
            case TRANSLATE -> "Locks";
        };
    }

    /** A unit is named once for all its changes. A long key may break where a word of it begins. */
    private static void appendRows(StringBuilder html, List<Change> changes, Map<List<String>, String> sources) {
        for (int from = 0, to = 0; from < changes.size(); from = to) {
            String unit = changes.get(from).unit();
            while (to < changes.size() && changes.get(to).unit().equals(unit)) {
                to++;
            }
            String name = KEY_WORD.splitAsStream(unit).map(Html::escape).collect(Collectors.joining("<wbr>"));
            String source = sources.get(List.of(changes.get(from).file(), unit));
            html.append("<tr><th scope=\"row\" rowspan=\"" + (to - from + (source == null ? 0 : 1)) + "\">" + name
                    + "</th>");
            if (source != null) {
                html.append("<td class=\"kind\">source</td><td dir=\"auto\" class=\"kind\">" + Html.escape(source)
                        + "</td></tr>\n<tr>");
            }
            for (int i = from; i < to; i++) {
                Change change = changes.get(i);
                html.append(i == from ? "" : "<tr>")
                        .append("<td class=\"kind\">")
                        .append(change.kind())
                        .append("</td><td dir=\"auto\">")
                        .append(marked(change.before(), change.after()))
                        .append("</td></tr>\n");
            }
        }
    }

    private static String marked(String before, String after) {
        StringBuilder html = new StringBuilder();
        for (TextDiff.Piece piece : TextDiff.between(before, after)) {
            html.append(
                    switch (piece.kind()) {
                        case SAME -> Html.escape(piece.text());
                        case REMOVED -> mark("del", piece.text());
                        case ADDED -> mark("ins", piece.text());
                    });
        }
        return html.toString();
    }

    private static String mark(String element, String text) {
        return text.isEmpty() ? "" : "<" + element + ">" + Html.escape(text) + "</" + element + ">";
    }
}
