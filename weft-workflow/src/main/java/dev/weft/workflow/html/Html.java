package dev.weft.workflow.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The frame and the escaping of reports that are one self-contained page. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String page(String title, CharSequence body) {
        try (InputStream style = requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                    + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                    + escape(title)
                    + "</title>\n<style>\n" + new String(style.readAllBytes(), UTF_8)
                    + "</style>\n</head>\n<body>\n<h1>" + escape(title)
                    + "</h1>\n" + body + "</body>\n</html>\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
