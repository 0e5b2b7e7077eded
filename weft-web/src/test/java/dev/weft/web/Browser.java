package dev.weft.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Programs;
import dev.weft.web.internal.http.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** Chromium, through the few WebDriver commands that the tests need. Selenium would bring dozens of jars for them. */
final class Browser implements AutoCloseable {
    static final String ENTER = "\uE007";
    static final String ESCAPE = "\uE00C";
    static final String BACKSPACE = "\uE003";
    static final String SHIFT = "\uE008";
    static final String CONTROL = "\uE009";
    static final String F2 = "\uE032";
    static final String F3 = "\uE033";
    static final String F4 = "\uE034";
    static final String RELEASE = "\uE000";

    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("weft.patience", 60));

    private static final Set<String> TOO_EARLY =
            Set.of("stale element reference", "element click intercepted", "element not interactable");

    private record Reply(int status, Data value) {
        Data orFail(String command) {
            assertThat(status)
                    .as("%s: %s", command, value.field("message").value())
                    .isEqualTo(200);
            return value;
        }
    }

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder;
    private final Process driver;
    private String session;

    /** Starts a browser that keeps its profile and downloads in a folder, and resolves no host name. */
    Browser(Path folder) throws Exception {
        this.folder = folder;
        Programs.run("chromium", "--version");
        Programs.run("chromedriver", "--version");
        Path log = folder.resolve("driver.log");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Pattern started = Pattern.compile("successfully on port (\\d+)\\.");
            await("the driver", () -> started.matcher(Files.readString(log)).find());
            session = "http://127.0.0.1:"
                    + started.matcher(Files.readString(log))
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .group(1) + "/session";
            session += "/" + post("", capabilities()).text("sessionId");
        } catch (Exception | AssertionError e) {
            stop();
            throw e;
        }
    }

    private Json capabilities() {
        List<String> flags = List.of(
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                // These spare processes that no test needs, and a new one for each page.
                "--disable-software-rasterizer",
                "--disable-extensions",
                "--in-process-gpu",
                "--enable-features=NetworkServiceInProcess2",
                "--disable-features=BackForwardCache,ProactivelySwapBrowsingInstance,RenderDocument,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,Translate",
                "--window-size=1360,980",
                "--no-proxy-server",
                "--disable-component-update",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + folder.resolve("profile"));
        Json preferences = Json.object()
                .with("download.default_directory", folder)
                .with("browser.enable_spellchecking", false)
                .with("profile.default_content_setting_values.automatic_downloads", 1);
        Json wanted = Json.object()
                .with("goog:chromeOptions", Json.object().with("args", flags).with("prefs", preferences))
                .with("goog:loggingPrefs", Json.object().with("browser", "SEVERE"))
                .with("timeouts", Json.object().with("implicit", PATIENCE.toMillis()));
        return Json.object().with("capabilities", Json.object().with("alwaysMatch", wanted));
    }

    void open(Object address) throws Exception {
        post("/url", Json.object().with("url", address));
    }

    static String control(String key) {
        return CONTROL + key + RELEASE;
    }

    static String row(int number) {
        return "tr:has(#source-" + number + ") ";
    }

    static String editor(int number) {
        return row(number) + ".editor";
    }

    void reload() throws Exception {
        post("/refresh", Json.object());
    }

    void resize(int width, int height) throws Exception {
        post("/window/rect", Json.object().with("width", width).with("height", height));
    }

    /** Types where the caret is, and leaves it there. */
    void keys(String keys) throws Exception {
        type(":focus", keys);
    }

    void upload(String name, byte[] content) throws Exception {
        type(
                "#picker",
                Files.write(Files.createDirectories(folder.resolve("uploads")).resolve(name), content)
                        .toString());
    }

    void click(String selector) throws Exception {
        act("css selector", selector, "/click", Json.object());
    }

    /** Clicks the button, link or option with that text. */
    void press(String label) throws Exception {
        act("xpath", "//*[self::button or self::a or self::option][.='" + label + "']", "/click", Json.object());
    }

    void type(String selector, String keys) throws Exception {
        act("css selector", selector, "/value", Json.object().with("text", keys));
    }

    Object run(String script, Object... arguments) throws Exception {
        return post("/execute/sync", Json.object().with("script", script).with("args", List.of(arguments)))
                .value();
    }

    /** The text of all that a selector finds. */
    String text(String selector) throws Exception {
        return (String)
                run("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('|')", selector);
    }

    void awaitText(String selector, String wanted) throws Exception {
        try {
            await(selector, () -> text(selector).contains(wanted));
        } catch (AssertionError e) {
            throw new AssertionError(
                    "No \"" + wanted + "\" in " + selector + ". The page has: " + text("main, dialog") + errors(), e);
        }
    }

    String awaitDownload(String name) throws Exception {
        return Files.readString(awaitFile(name));
    }

    Path awaitFile(String name) throws Exception {
        Path file = folder.resolve(name);
        await(name, () -> Files.exists(file) && Files.size(file) > 0);
        return file;
    }

    /** Uncaught exceptions and breaches of the content security policy since the last call. */
    List<String> errors() throws Exception {
        return post("/se/log", Json.object().with("type", "browser")).items().stream()
                .filter(entry -> !entry.text("source").equals("network"))
                .map(entry -> entry.text("message"))
                .toList();
    }

    /** Writes a picture to {@code target/screenshots}, if the property {@code weft.screenshots} is set. */
    void screenshot(String name) throws Exception {
        if (System.getProperty("weft.screenshots") != null) {
            Path file = Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png");
            Files.write(file, Base64.getDecoder().decode((String)
                    call("GET", "/screenshot", new byte[0]).value()));
        }
    }

    /** The page may replace an element between the two commands, and the action has then not begun. */
    private void act(String strategy, String selector, String action, Json body) throws Exception {
        await(selector, () -> {
            Reply reply = send("POST", element(strategy, selector) + action, body.bytes());
            if (reply.status() != 200 && TOO_EARLY.contains(reply.value().text("error"))) {
                return false;
            }
            reply.orFail(selector);
            return true;
        });
    }

    private String element(String strategy, String selector) throws Exception {
        Data found = post("/element", Json.object().with("using", strategy).with("value", selector));
        return "/element/" + found.field(found.keys().get(0)).value();
    }

    private Data post(String path, Json body) throws Exception {
        return call("POST", path, body.bytes());
    }

    private Data call(String method, String path, byte[] body) throws Exception {
        return send(method, path, body).orFail(new String(body, UTF_8));
    }

    private Reply send(String method, String path, byte[] body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(session + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .timeout(PATIENCE.multipliedBy(2))
                .build();
        HttpResponse<byte[]> response = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
        return new Reply(response.statusCode(), Data.parse(response.body()).at("value"));
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant end = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(Instant.now()).as("the wait for " + what).isBefore(end);
            Thread.sleep(40);
        }
    }

    @Override
    public void close() throws Exception {
        try {
            call("DELETE", "", new byte[0]);
        } finally {
            stop();
        }
    }

    private void stop() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
        driver.onExit().join();
    }
}
