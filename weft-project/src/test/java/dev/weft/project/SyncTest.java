package dev.weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.workflow.Checker;
import dev.weft.xliff.Note;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a sync does to strings. */
class SyncTest {
    private static final String PO =
            "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n\"Language: %s\\n\"\n\n";

    private Repository repository;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        repository = new Repository(folder)
                .config("de", "en.json", "{lang}.json")
                .write(
                        "en.json",
                        "{\n  \"save\": \"Save it\",\n  \"open\": \"Open %s\",\n  \"again\": \"Save it\"\n}\n")
                .write("de.json", "{\n\t\"open\": \"%s öffnen\",\n\t\"save\": \"Speichern\"\n}\n");
    }

    @Test
    void adoptsWithoutADiff() throws IOException {
        assertThat(repository.sync()).isEmpty();
        assertThat(repository.counts("de")).isEqualTo("2 translated, 0 stale, 1 missing");
    }

    @Test
    void tellsAStaleTranslationFromAnEditedOne() throws IOException {
        repository.sync();
        repository
                .replace("en.json", "Open %s", "Open %s now")
                .replace("en.json", "\"save\": \"Save it", "\"save\": \"Save all")
                .replace("de.json", "Speichern", "Alles speichern");
        assertThat(repository.sync()).isEmpty();
        assertThat(repository.counts("de")).isEqualTo("1 translated, 1 stale, 1 missing");
        assertThat(repository.send("de").document().units().get(0).notes())
                .extracting(Note::text)
                .contains("Open %s");
        repository.replace("en.json", "Open %s now", "Open %s").sync();
        assertThat(repository.counts("de")).isEqualTo("2 translated, 0 stale, 1 missing");
    }

    @Test
    void acceptsAStaleTranslation() throws IOException {
        repository.sync();
        repository.replace("en.json", "Open %s", "Open %s now");
        assertThat(repository.project().accept(List.of("op*")).taken()).isEqualTo(1);
        assertThat(repository.counts("de")).isEqualTo("2 translated, 0 stale, 1 missing");
        assertThat(Repository.rules(
                        repository.project().accept(List.of("open")).status().problems()))
                .containsExactly("not-stale");
    }

    @Test
    void followsARenamedKeyWithItsState() throws IOException {
        repository.sync();
        repository.replace("en.json", "Open %s", "Open %s now").sync();
        repository
                .replace("en.json", "\"open\": \"Open %s now\"", "\"file\": {\n    \"show\": \"Open %s now\"\n  }")
                .sync();
        assertThat(repository.read("de.json"))
                .isEqualTo("{\n\t\"save\": \"Speichern\",\n\t\"file\": {\n\t\t\"show\": \"%s öffnen\"\n\t}\n}\n");
        assertThat(repository.counts("de")).isEqualTo("1 translated, 1 stale, 1 missing");
    }

    @Test
    void followsARenamedPluralWithAllItsForms() throws IOException {
        String plurals = "<resources>\n  <plurals name=\"%s\">\n%s  </plurals>\n</resources>\n";
        String item = "    <item quantity=\"%s\">%s</item>\n";
        String polish = item.formatted("one", "Nasiono")
                + item.formatted("few", "%d nasiona")
                + item.formatted("many", "%d nasion")
                + item.formatted("other", "%d nasiona");
        repository
                .config("pl", "values/strings.xml", "values-{android}/strings.xml")
                .write(
                        "values/strings.xml",
                        plurals.formatted("old", item.formatted("one", "A seed") + item.formatted("other", "%d seeds")))
                .write("values-pl/strings.xml", plurals.formatted("old", polish))
                .sync();
        repository.replace("values/strings.xml", "old", "seeds").sync();
        assertThat(repository.read("values-pl/strings.xml")).isEqualTo(plurals.formatted("seeds", polish));
    }

    @Test
    void fillsANewKeyFromAnyFileOfTheLanguage() throws IOException {
        repository
                .config("de", "en.json", "{lang}.json", "  - from: app.properties", "    to: app_{locale}.properties")
                .write("app.properties", "a=Quit\n")
                .sync();
        repository.write("app.properties", "a=Quit\nb=Save it\n").sync();
        assertThat(repository.read("app_de.properties")).isEqualTo("b=Speichern\n");
    }

    @Test
    void fillsFromTheMemory() throws IOException {
        repository
                .config("de", "en.json", "{lang}.json", "memory: [old.tmx]")
                .replace("en.json", "\"again\": \"Save it", "\"quit\": \"Quit")
                .write(
                        "old.tmx",
                        "<tmx version=\"1.4\"><header srclang=\"en\"/><body><tu><tuv xml:lang=\"en\"><seg>Quit</seg></tuv><tuv xml:lang=\"de\"><seg>Beenden</seg></tuv></tu></body></tmx>")
                .sync();
        assertThat(repository.read("de.json")).contains("\"quit\": \"Beenden\"");
        assertThat(repository.read(".weft/state/de/en.json.state")).contains("translated\tmemory");
    }

    @Test
    void keepsVanishedKeysUntilTheyArePruned() throws IOException {
        repository.sync();
        assertThat(repository
                        .replace("en.json", "  \"open\": \"Open %s\",\n", "")
                        .sync())
                .isEmpty();
        assertThat(repository
                        .project()
                        .sync(SyncOption.PRUNE, SyncOption.DRY_RUN)
                        .changes())
                .anyMatch(change -> change.diff().contains("-\t\"open\": \"%s öffnen\","));
        repository.sync(SyncOption.PRUNE);
        assertThat(repository.read("de.json")).isEqualTo("{\n\t\"save\": \"Speichern\"\n}\n");
    }

    @Test
    void prunesNoFormThatOnlyTheLanguageHas() throws IOException {
        String polish =
                "{\n  \"n_one\": \"{{count}} a\",\n  \"n_few\": \"{{count}} b\",\n  \"n_many\": \"{{count}} c\"\n}\n";
        repository
                .config("pl", "en.json", "{lang}.json")
                .write("en.json", "{\"n_one\": \"{{count}} pot\", \"n_other\": \"{{count}} pots\"}")
                .write("pl.json", polish);
        assertThat(repository.sync(SyncOption.PRUNE)).isEmpty();
    }

    @Test
    void startsANewLanguage() throws IOException {
        repository
                .config("de, pl", "en.yml", "{lang}.yml", "  - from: app.pot", "    to: '{locale}.po'")
                .write("en.yml", "en:\n  hi: Hello\n")
                .write(
                        "app.pot",
                        PO.formatted("") + "msgid \"seed\"\nmsgid_plural \"seeds\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n")
                .sync();
        assertThat(repository.read("pl.yml")).isEqualTo("pl: {}\n");
        assertThat(repository.read("pl.po")).contains("Language: pl", "nplurals=3", "msgstr[2] \"\"");
        repository.receive(Repository.translate(repository.send("pl"), "Cześć"));
        assertThat(repository.read("pl.yml")).isEqualTo("pl:\n  hi: Cześć\n");
    }

    @Test
    void copiesTheSourceWhereThePlatformHasNoFallback() throws IOException {
        repository
                .config("de", "en.lproj/A.strings", "{lang}.lproj/A.strings")
                .write("en.lproj/A.strings", "\"a\" = \"One\";\n")
                .write("de.lproj/A.strings", "\"a\" = \"Eins\";\n")
                .sync();
        repository
                .write("en.lproj/A.strings", "\"a\" = \"One\";\n\"b\" = \"Two\";\n")
                .sync();
        repository.replace("en.lproj/A.strings", "Two", "Both").sync();
        assertThat(repository.read("de.lproj/A.strings")).isEqualTo("\"a\" = \"Eins\";\n\"b\" = \"Both\";\n");
        assertThat(repository.counts("de")).isEqualTo("1 translated, 0 stale, 1 missing");
    }

    @Test
    void givesACatalogueNewEntriesAsMsgmergeWould() throws IOException {
        repository
                .config("de", "app.pot", "{locale}.po")
                .write("app.pot", PO.formatted("") + "msgid \"Water the roses today\"\nmsgstr \"\"\n")
                .write("de.po", PO.formatted("de") + "msgid \"Water the roses today\"\nmsgstr \"Heute gießen\"\n")
                .sync();
        repository
                .write(
                        "app.pot",
                        PO.formatted("")
                                + "msgid \"Water the roses today please\"\nmsgstr \"\"\n\n#: a.c:1\nmsgid \"Dig\"\nmsgstr \"\"\n")
                .sync(SyncOption.PRUNE);
        assertThat(repository.read("de.po"))
                .isEqualTo(
                        PO.formatted("de")
                                + "#, fuzzy\nmsgid \"Water the roses today please\"\nmsgstr \"Heute gießen\"\n\n#: a.c:1\nmsgid \"Dig\"\nmsgstr \"\"\n");
        repository.replace("de.po", "#, fuzzy\n", "").sync();
        assertThat(repository.counts("de")).isEqualTo("1 translated, 0 stale, 1 missing");
    }

    @Test
    void marksWhatIsStaleInAnXcodeCatalogue() throws IOException {
        String language = "\"%s\" : {\"stringUnit\" : {\"state\" : \"translated\", \"value\" : \"%s\"}}";
        repository
                .config("de, fr", "L.xcstrings", null)
                .write(
                        "L.xcstrings",
                        "{\n  \"sourceLanguage\" : \"en\",\n  \"strings\" : {\"k\" : {\"localizations\" : {"
                                + String.join(
                                        ", ",
                                        language.formatted("de", "Gießen"),
                                        language.formatted("en", "Water"),
                                        language.formatted("fr", "Arroser"))
                                + "}}}\n}")
                .sync();
        repository.replace("L.xcstrings", "Water", "Water it").sync();
        assertThat(repository.read("L.xcstrings").split("needs_review", -1)).hasSize(3);
        repository.project().only(List.of("fr")).accept(List.of("k"));
        assertThat(repository.read("L.xcstrings").split("needs_review", -1)).hasSize(2);
        assertThat(repository.counts("de")).isEqualTo("0 translated, 1 stale, 0 missing");
    }

    @Test
    void marksWhatIsStaleInAngularsXliff() throws IOException {
        String xliff =
                "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\"><file source-language=\"en\" %s datatype=\"plaintext\" original=\"ng2.template\"><body><trans-unit id=\"hi\"><source>Hello</source>%s</trans-unit></body></file></xliff>";
        repository
                .config("de", "messages.xlf", "messages.{lang}.xlf")
                .write("messages.xlf", xliff.formatted("", ""))
                .write(
                        "messages.de.xlf",
                        xliff.formatted("target-language=\"de\"", "<target state=\"translated\">Hallo</target>"))
                .sync();
        repository.replace("messages.xlf", "Hello", "Hello there").sync();
        assertThat(repository.read("messages.de.xlf")).contains("<source>Hello there</source><target state=\"needs-");
        assertThat(repository.counts("de")).isEqualTo("0 translated, 1 stale, 0 missing");
    }

    @Test
    void asksForNoFormOfAMessageThatAnXliffCallsDone() throws IOException {
        String xliff = """
                <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
                <file source-language="en" %s datatype="plaintext" original="ng2.template"><body>
                <trans-unit id="beds"><source>{VAR_PLURAL, plural, =1 {A bed} other {Beds}}</source>%s</trans-unit>
                <trans-unit id="pots"><source>{VAR_PLURAL, plural, =1 {A pot} other {Pots}}</source></trans-unit>
                </body></file></xliff>""";
        String done = "<target state=\"final\">{VAR_PLURAL, plural, =1 {Grządka} few {} other {Grządki}}</target>";
        repository
                .config("pl", "messages.xlf", "messages.{lang}.xlf")
                .write("messages.xlf", xliff.formatted("", ""))
                .write("messages.pl.xlf", xliff.formatted("target-language=\"pl\"", done))
                .sync();
        assertThat(repository.counts("pl")).isEqualTo("2 translated, 0 stale, 5 missing");
        repository.receive(Repository.translate(repository.send("pl"), "Doniczka", "Doniczka", null, null, "Doniczki"));
        assertThat(repository.read("messages.pl.xlf")).contains(done, "Doniczka");
        assertThat(repository.counts("pl")).isEqualTo("5 translated, 0 stale, 2 missing");
        assertThat(repository.project().check().toString()).contains("messages.pl.xlf:3:");
    }

    @Test
    void marksTheFormsThatOnlyTheTranslationHasAsStale() throws IOException {
        String others = IntStream.range(0, 40)
                .mapToObj(i -> "  bed" + i + ": Bed " + i + "\n")
                .collect(Collectors.joining());
        repository
                .config("pl", "en.yml", "{lang}.yml")
                .write("en.yml", "en:\n" + others + "  pots:\n    one: A pot\n    other: Some pots\n")
                .write(
                        "pl.yml",
                        "pl:\n  pots:\n    one: Doniczka\n    few: Doniczki\n    many: Doniczek\n    other: Doniczki\n")
                .project()
                .sync();
        repository.replace("en.yml", "Some pots", "Some clay pots").sync();
        assertThat(repository.counts("pl")).isEqualTo("1 translated, 3 stale, 40 missing");
    }

    @Test
    void givesARemovedKeysTranslationToAnotherWithItsText() throws IOException {
        String others = IntStream.range(0, 40)
                .mapToObj(i -> "bed" + i + "=Bed " + i + "\n")
                .collect(Collectors.joining());
        repository
                .config("de", "en.properties", "{lang}.properties")
                .write("en.properties", "menu.pots=Pots\n" + others + "title.pots=Pots\n")
                .write("de.properties", "menu.pots=Kübel\n")
                .project()
                .sync();
        repository.replace("en.properties", "menu.pots=Pots\n", "").sync();
        assertThat(repository.read("de.properties")).isEqualTo("title.pots=Kübel\n");
    }

    /** A checkout that has synced before works on excerpts, and a fresh one on whole files. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    po         | ``                                   | #: a.c:%3$d~msgid "%2$s"~msgstr "%4$s"~~ | ``
    properties | ``                                   | %1$s=%2$s%4$s~                           | ``
        yml        | en:~                                 | `  %1$s: %2$s%4$s~`                      | ``
    json       | {~                                    | "%1$s": "%2$s%4$s",~                     | "z": "Z"~}~
    ts         | <TS>~<context>~<name>C</name>~       | <message><source>%2$s</source><translation>%4$s</translation></message>~ | </context>~</TS>~
    """)
    void givesTheSameByTheShortcut(String extension, String start, String entry, String end, @TempDir Path other)
            throws IOException {
        Random random = new Random(1);
        List<Repository> checkouts = List.of(repository, new Repository(other));
        Map<String, String> strings = new TreeMap<>();
        IntStream.range(10, 70).forEach(i -> strings.put("key" + i, "Water the bed number " + i));
        BiFunction<String, Integer, String> file = (suffix, line) -> (start
                        + strings.entrySet().stream()
                                .filter(string ->
                                        suffix.isEmpty() || !string.getKey().endsWith("7"))
                                .map(string -> entry.formatted(string.getKey(), string.getValue(), line, suffix))
                                .collect(Collectors.joining())
                        + end)
                .replace('~', '\n');
        for (Repository checkout : checkouts) {
            checkout.config("de", "en." + extension, "{lang}." + extension)
                    .write("de." + extension, file.apply(" de", 0).replaceFirst("^en:", "de:"));
        }
        for (int step = 0; step < 12; step++) {
            String key = "key" + (10 + random.nextInt(60));
            switch (step % 4) {
                case 0 -> strings.computeIfPresent(key, (same, text) -> text + " now");
                case 1 -> strings.put(key + "b", step == 1 ? "Water the bed number 20" : "Something new " + step);
                case 2 -> strings.remove(key);
                default -> Optional.ofNullable(strings.remove(key)).ifPresent(text -> strings.put(key + "c", text));
            }
            for (Repository checkout : checkouts) {
                checkout.write("en." + extension, file.apply("", step));
            }
            Files.deleteIfExists(other.resolve(".weft/local/settled"));
            assertThat(repository.project().sync())
                    .isEqualTo(checkouts.get(1).project().sync());
            for (String path : List.of("de." + extension, ".weft/state/de/en." + extension + ".state")) {
                assertThat(repository.read(path)).isEqualTo(checkouts.get(1).read(path));
            }
        }
    }

    @Test
    void leavesABrokenFileAloneAndGoesOn() throws IOException {
        ProjectUpdate update = repository
                .config("de, fr", "en.json", "{lang}.json")
                .write("fr.json", "{\n  \"save\": \"x\" \"open\"\n}")
                .project()
                .sync();
        assertThat(update.status().problems()).singleElement().asString().startsWith("fr.json:2:15: error");
        assertThat(update.status().languages().get("de").translated()).isEqualTo(2);
    }

    @Test
    void takesNoTranslatedCatalogueForASource() throws IOException {
        repository
                .config("de", "fr.po", "{lang}.po")
                .write("fr.po", PO.formatted("fr") + "msgid \"Dig\"\nmsgstr \"Creuser\"\n");
        assertThat(Repository.rules(repository.project().sync().status().problems()))
                .containsExactly("not-a-template");
        repository
                .config("de", "en.po", "{lang}.po")
                .write("en.po", PO.formatted("en") + "msgid \"dig\"\nmsgstr \"Dig\"\n")
                .write("de.po", PO.formatted("de") + "msgid \"dig\"\nmsgstr \"Graben\"\n")
                .sync();
        repository.replace("en.po", "Dig", "Dig deep").sync();
        assertThat(repository.send("de").document().units().get(0).notes())
                .extracting(Note::text)
                .contains("Dig");
    }

    @Test
    void losesNothingWithItsState() throws IOException {
        repository.sync();
        Files.delete(repository.folder.resolve(".weft/state/de/en.json.state"));
        assertThat(repository.sync()).isEmpty();
        repository.write(".weft/state/de/en.json.state", "# weft state 2\n");
        assertThat(Repository.rules(repository.project().sync().status().problems()))
                .containsExactly("newer-state");
    }

    @Test
    void letsRunsTakeTurns() throws IOException {
        repository.sync();
        Project project = repository.replace("en.json", "\"open\"", "\"show\"").project();
        List<ProjectUpdate> updates = IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                return project.sync();
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        },
                        run -> new Thread(run).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(updates)
                .noneMatch(ProjectUpdate::hasErrors)
                .filteredOn(update -> !update.changes().isEmpty())
                .hasSize(1);
    }

    @Test
    void gatesOnNewProblemsAndOnCompleteness() throws IOException {
        repository
                .config("de", "en.json", "{lang}.json", "check: {min-complete: 60}")
                .replace("de.json", "%s öffnen", "Öffnen")
                .sync();
        assertThat(repository.project().check()).singleElement().asString().startsWith("de.json:2:11: error");
        repository.project().writeBaseline(Checker.builder());
        assertThat(repository.replace("de.json", "{\n", "{\n\n").project().check())
                .isEmpty();
        repository.replace("en.json", "\"save\": \"Save it", "\"save\": \"Save %d");
        assertThat(Repository.rules(repository.project().check()))
                .containsExactlyInAnyOrder("stale-target", "code-missing", "incomplete");
    }
}
