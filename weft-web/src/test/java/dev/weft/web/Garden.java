package dev.weft.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.shared.ZipEntries;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small site with a memory and a glossary, and a job of it. */
record Garden(Server server, String id) {
    static final String INDEX = """
            <h1>The kitchen garden</h1>
            <p>Sow the peas in March. Keep <a href="care.html">the seedlings</a> warm.</p>
            <p>Type <kbd>sow --all</kbd> at <span translate="no">Grow Right</span> today.</p>
            <p>Read more</p>
            """;
    static final String CARE = """
            # Care

            - Sow the beans in March.
            - Water the seedlings daily.

            Read more
            """;
    static final String MEMORY = """
            <tmx version="1.4"><header srclang="en"/><body>
            <tu><tuv xml:lang="en"><seg>The kitchen garden</seg></tuv>
            <tuv xml:lang="de"><seg>Der Küchengarten</seg></tuv><tuv xml:lang="ar"><seg>حديقة المطبخ</seg></tuv></tu>
            <tu><tuv xml:lang="en"><seg>Sow the peas in April.</seg></tuv>
            <tuv xml:lang="de"><seg>Säe die Erbsen im April.</seg></tuv><tuv xml:lang="ar"><seg>ازرع البازلاء في أبريل.</seg></tuv></tu>
            </body></tmx>
            """;
    static final String TERMS = "en,de,ar\nseedling,Sämling,شتلة\n";

    static byte[] site() throws IOException {
        return zip(
                "garden/index.html",
                INDEX,
                "garden/guide/care.md",
                CARE,
                "garden/app.json",
                "{\"more\": \"Read more\"}\n",
                "garden/logo.png",
                "\0PNG",
                "garden/.DS_Store",
                "",
                "old.tmx",
                MEMORY,
                "words.csv",
                TERMS);
    }

    static Garden in(Server server) throws IOException {
        Garden job = new Garden(
                server,
                server.post(
                                "/api/jobs",
                                "{\"name\": \"garden\", \"sourceLanguage\": \"en\", \"languages\": [\"de\", \"ar\"]}")
                        .json()
                        .text("id"));
        assertThat(job.drop("garden.zip", site()).each("outcomes", "action"))
                .containsExactly("memory", "glossary", "added", "added", "added", "attached");
        return job;
    }

    static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static Map<String, String> unzip(byte[] bytes) {
        ZipEntries archive = ZipEntries.of(bytes);
        return archive.names().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> new String(archive.read(name).orElseThrow(), UTF_8)));
    }

    String route() {
        return "/api/jobs/" + id;
    }

    Data drop(String name, byte[] content) throws IOException {
        return server.call("POST", route() + "/files?name=" + name, content).json();
    }

    Data drop(String name, String content) throws IOException {
        return drop(name, content.getBytes(UTF_8));
    }

    /** The id of a document's XLIFF; for no language, that of the document. */
    String file(String path, String language) throws IOException {
        return server.get(route()).json().at("files").items().stream()
                .filter(file -> path.equals(file.text("path")) && Objects.equals(language, file.text("language")))
                .findFirst()
                .orElseThrow()
                .text("id");
    }

    Map<String, String> export(String form) throws IOException {
        return unzip(server.post(route() + "/export?to=" + form, "").body());
    }
}
