package dev.weft.web;

import static dev.weft.web.Browser.BACKSPACE;
import static dev.weft.web.Browser.ENTER;
import static dev.weft.web.Browser.control;
import static dev.weft.web.Browser.editor;
import static dev.weft.web.Browser.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.machine.MachineTranslator;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole job in Chromium, with a server in a process of its own, so that it can be killed. */
class WholeJobTest {
    @TempDir
    Path folder;

    private Process server;

    /** Takes the data folder and the port, prints the address, and serves until its input ends. */
    public static void main(String[] arguments) throws IOException {
        try (Workbench workbench = Workbench.builder()
                .data(Path.of(arguments[0]))
                .port(Integer.parseInt(arguments[1]))
                .engine(MachineTranslator.using(new Shouting()).build())
                .onFault(Throwable::printStackTrace)
                .start()) {
            System.out.println(workbench.address());
            System.in.readAllBytes();
        }
    }

    private URI start(int port) throws IOException {
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dsun.net.httpserver.nodelay=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        WholeJobTest.class.getName(),
                        folder.resolve("data").toString(),
                        Integer.toString(port))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return URI.create(server.inputReader().readLine());
    }

    @AfterEach
    void kill() {
        if (server != null) {
            server.destroyForcibly().onExit().join();
        }
    }

    @Test
    void takesAZipIntoTwoLanguagesThoughTheServerIsKilled() throws Exception {
        try (Browser browser = new Browser(folder)) {
            URI address = start(0);
            browser.open(address);
            browser.awaitText("h1", "Drop documents");
            createTheJob(browser);
            translateTheIndex(browser);

            browser.click("h1 a");
            browser.click("[title='guide/care.md in German']");
            browser.type(editor(1), "Pflege" + ENTER);
            browser.awaitText(row(1) + ".state", "Translated");
            kill();
            browser.keys("Säe die Bohnen im März." + ENTER);
            browser.awaitText("#gone:not([hidden])", "Weft does not answer");
            browser.awaitText(row(2) + ".refusal", "This browser keeps it");
            browser.keys("Gieße die ");
            browser.screenshot("server-gone");
            start(address.getPort());
            browser.awaitText(row(2) + ".state", "Translated");
            browser.reload();
            browser.awaitText(":focus", "Gieße die ");
            browser.press("Sämling");
            browser.keys("e täglich." + control("u"));
            browser.awaitText(".notice", "No segment of this file is open.");

            translateIntoArabic(browser);
            download(browser);
            browser.press("Files");
            browser.upload("care.md", Garden.CARE.replace("daily", "weekly").getBytes(UTF_8));
            browser.awaitText(".matrix", "1 outdated");
            browser.screenshot("job");
            browser.click("[title='guide/care.md in German']");
            browser.awaitText(".change ins", "weekly");
            browser.screenshot("stale");
            assertThat(browser.errors()).isEmpty();
        }
    }

    private static void createTheJob(Browser browser) throws Exception {
        browser.upload("garden.zip", Garden.site());
        browser.type("[name=languages]", "de, ar");
        browser.screenshot("new-job");
        browser.keys(ENTER);
        browser.awaitText(".matrix", "3 files");
        browser.press("Quote");
        browser.type("[aria-label='Price of a word in de']", "0.1\t");
        browser.awaitText(".figures", "Price3.");
        browser.screenshot("quote");
        browser.press("Files");
    }

    private static void translateTheIndex(Browser browser) throws Exception {
        browser.click("[title='index.html in German']");
        browser.awaitText(".match del", "April");
        browser.keys(control("1"));
        browser.awaitText(":focus", "im April.");
        browser.screenshot("matches");
        browser.keys(BACKSPACE.repeat(6) + "März." + ENTER);
        browser.awaitText(row(3) + ".term", "seedlings");
        browser.keys("Halte " + control(",") + "die Sämlinge" + control(",") + " warm." + ENTER);
        browser.keys("Tippe heute " + control(",") + " bei " + control(",") + "." + ENTER + "Mehr lesen" + ENTER);
        browser.awaitText(".progress", "5 of 5 translated");
        browser.keys(control("k"));
        browser.keys("erbsen" + ENTER);
        browser.awaitText(".match mark", "Erbsen|Erbsen");
        browser.screenshot("concordance");
    }

    private static void translateIntoArabic(Browser browser) throws Exception {
        browser.click("h1 a");
        browser.click("[title='index.html in Arabic']");
        browser.resize(1280, 800);
        browser.type(editor(2), "ازرع البازلاء في مارس." + ENTER + control("m"));
        browser.awaitText(".match", "THE SEEDLINGS");
        browser.screenshot("laptop");
        browser.keys(control("m") + ENTER);
        browser.press("Preview");
        Browser.await(
                "the preview",
                () -> browser.run("return document.querySelector('iframe').contentDocument.body?.textContent ?? ''")
                        .toString()
                        .contains("THE SEEDLINGS"));
        browser.screenshot("preview-right-to-left");
        browser.press("Matches");
        browser.click("h1 a");
        browser.awaitText(".matrix", "3 files");
        browser.press("Pre-translate…");
        browser.press("Continue");
        browser.awaitText(".total", "by machine");
    }

    private static void download(Browser browser) throws Exception {
        browser.press("Download");
        browser.press("Download the documents");
        Map<String, String> documents = Garden.unzip(Files.readAllBytes(browser.awaitFile("garden.all.zip")));
        browser.awaitText(".notice", "20 segments merged");
        browser.screenshot("download");
        assertThat(documents.get("de/index.html")).isEqualTo("""
                <h1>Der Küchengarten</h1>
                <p>Säe die Erbsen im März. Halte <a href="care.html">die Sämlinge</a> warm.</p>
                <p>Tippe heute <kbd>sow --all</kbd> bei <span translate="no">Grow Right</span>.</p>
                <p>Mehr lesen</p>
                """);
        assertThat(documents.get("de/guide/care.md"))
                .isEqualTo("# Pflege\n\n- Säe die Bohnen im März.\n- Gieße die Sämlinge täglich.\n\nMehr lesen\n");
        assertThat(documents.get("ar/index.html")).contains("حديقة المطبخ", "ازرع البازلاء في مارس.");
        assertThat(documents)
                .containsEntry("de/app.json", "{\"more\": \"Mehr lesen\"}\n")
                .containsEntry("ar/app.json", "{\"more\": \"READ MORE\"}\n");
    }
}
