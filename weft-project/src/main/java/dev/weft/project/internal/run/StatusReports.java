package dev.weft.project.internal.run;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.weft.project.Progress;
import dev.weft.workflow.html.Html;
import dev.weft.xliff.json.JsonOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The status of a project's languages, in each of its layouts. */
public final class StatusReports {
    private static final int BAR_WIDTH = 20;
    private static final List<String> HEADS = List.of("Translated", "Stale", "Missing", "By machine", "Open words");

    private StatusReports() {}

    public static String text(Map<String, Progress> languages) {
        int width = Stream.concat(Stream.of("Language"), languages.keySet().stream())
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        String line = "%-" + width + "s  %-" + BAR_WIDTH + "s %4s  %10s  %5s  %7s  %10s  %10s\n";
        StringBuilder text = new StringBuilder(line.formatted(cells(Stream.of("Language", "", ""), HEADS.stream())));
        languages.forEach((language, progress) -> text.append(
                line.formatted(cells(Stream.of(language, bar(progress), progress.percent() + "%"), counts(progress)))));
        return text.toString();
    }

    public static String markdown(Map<String, Progress> languages) {
        StringBuilder text = new StringBuilder("| Language | Complete | " + String.join(" | ", HEADS) + " |\n|---|---|"
                + "--:|".repeat(HEADS.size()) + "\n");
        languages.forEach((language, progress) -> text.append("| " + language + " | `" + bar(progress) + "` "
                + progress.percent() + "% | " + counts(progress).collect(Collectors.joining(" | ")) + " |\n"));
        return text.toString();
    }

    public static String html(Map<String, Progress> languages) {
        StringBuilder body =
                new StringBuilder("<table class=\"counts\">\n<thead><tr><th>Language</th><th></th><th>Complete</th>");
        HEADS.forEach(head -> body.append("<th>").append(head).append("</th>"));
        body.append("</tr></thead>\n<tbody>\n");
        languages.forEach((language, progress) -> {
            body.append("<tr><th>")
                    .append(Html.escape(
                            Locale.forLanguageTag(language).getDisplayName(Locale.ENGLISH) + " (" + language + ")"))
                    .append("</th><td><div class=\"bar\">")
                    .append(piece("is-reviewed", progress.translated()))
                    .append(piece("is-50-74", progress.stale()))
                    .append(piece("", progress.missing()))
                    .append("</div></td><td>")
                    .append(progress.percent())
                    .append("%</td>");
            counts(progress).forEach(count -> body.append("<td>").append(count).append("</td>"));
            body.append("</tr>\n");
        });
        return Html.page("Translations", body.append("</tbody>\n</table>\n"));
    }

    public static String json(Map<String, Progress> languages) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = JsonOutput.to(out)) {
            json.writeStartObject();
            json.writeArrayFieldStart("languages");
            for (Map.Entry<String, Progress> language : languages.entrySet()) {
                Progress progress = language.getValue();
                json.writeStartObject();
                json.writeStringField("language", language.getKey());
                json.writeNumberField("total", progress.total());
                json.writeNumberField("translated", progress.translated());
                json.writeNumberField("stale", progress.stale());
                json.writeNumberField("missing", progress.missing());
                json.writeNumberField("machine", progress.machine());
                json.writeNumberField("openWords", progress.openWords());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out + "\n";
    }

    private static String bar(Progress progress) {
        int total = Math.max(1, progress.total());
        int done = BAR_WIDTH * progress.percent() / 100;
        int stale = Math.max(0, (int) ((long) BAR_WIDTH * (progress.translated() + progress.stale()) / total) - done);
        return "█".repeat(done) + "▒".repeat(stale) + "░".repeat(BAR_WIDTH - done - stale);
    }

    private static String piece(String style, int count) {
        return "<span class=\"" + style + "\" style=\"flex: " + count + "\"></span>";
    }

    private static Stream<String> counts(Progress progress) {
        return Stream.of(
                        progress.translated(),
                        progress.stale(),
                        progress.missing(),
                        progress.machine(),
                        progress.openWords())
                .map(String::valueOf);
    }

    private static Object[] cells(Stream<String> first, Stream<String> rest) {
        return Stream.concat(first, rest).toArray();
    }
}
