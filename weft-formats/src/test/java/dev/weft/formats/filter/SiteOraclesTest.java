package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Segmentation;
import dev.weft.formats.Trip;
import dev.weft.formats.Unspaced;
import dev.weft.testing.Programs;
import dev.weft.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Has docutils and Asciidoctor read translated pages. */
class SiteOraclesTest {
    private static final int TEXTS = Integer.getInteger("weft.rounds", 400);
    private static final List<String> PIECES = List.of(
            "\\ ` `` * ** _ __ # ~ ^ | [ ] [[ ]] (( )) << >> : :: ; ;; , . .. = + ++ - / $$ {nbsp} &amp; \" 1. a b: ж 漢 （"
                    .split(" "));

    private static final Pattern SITE_ADDRESS = Pattern.compile("\\{(url-[\\w-]+)}");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"garden.rst", "garden.adoc"})
    void aPageWithEveryConstructKeepsThemAll(String name) throws IOException {
        assertKept(List.of(Path.of("src/test/samples", name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphinx", "asciidoc"})
    void realPagesKeepTheirMarkup(String site) throws IOException {
        assertKept(Shared.files("field/sites/" + site));
    }

    @ParameterizedTest
    @CsvSource({"a.rst, paragraph, **b**, ``c``", "a.adoc, p, *b*, `c`"})
    void aTranslationShowsAsItWasTyped(String name, String paragraph, String bold, String code) throws IOException {
        Random random = new Random(1);
        String[] targets = IntStream.range(0, TEXTS)
                .mapToObj(i -> switch (i % 3) {
                    case 0 -> text(random) + "ж" + text(random) + "<2/>";
                    case 1 -> text(random) + "<1>" + text(random) + "ж" + text(random) + "</1>" + text(random) + "<2/>";
                    default -> "<2/>" + text(random) + "ж" + text(random);
                })
                .toArray(String[]::new);
        Trip trip = Trip.of(name, ("A " + bold + " and " + code + " here\n\n").repeat(TEXTS))
                .with(extractor -> extractor.segmentation(Segmentation.PARAGRAPH));
        String merged = trip.translate(targets).merged();
        List<Element> shown = render(List.of(Files.writeString(folder.resolve(name), merged)))
                .get(0)
                .select("document > " + paragraph + ", body > .paragraph > " + paragraph);
        List<String> written = List.of(merged.split("\n\n"));
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < TEXTS; i++) {
            String expected = targets[i].replaceAll("</?1>", "").replace("<2/>", "c");
            softly.assertThat(untyped(shown.get(i).wholeText()))
                    .as(written.get(i))
                    .isEqualTo(untyped(expected));
            softly.assertThat(shown.get(i).childrenSize()).as(written.get(i)).isEqualTo(i % 3 == 1 ? 2 : 1);
        }
        softly.assertAll();
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(5); count > 0; count--) {
            text.append(random.nextInt(4) == 0 ? " " : PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    /** Asciidoctor sets dashes, dots and arrows as a typographer would. */
    private static String untyped(String text) {
        return text.replaceAll("[\\s\u2009\u200b]", "")
                .replace("—", "--")
                .replace("…", "...")
                .replace("→", "->")
                .replace("←", "<-")
                .replace("⇒", "=>")
                .replace("⇐", "<=");
    }

    private void assertKept(List<Path> pages) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path page : pages) {
            String name = page.getFileName().toString();
            files.add(Files.copy(page, folder.resolve(name)));
            files.add(Files.write(
                    in("ja", name), Unspaced.translate(Trip.of(page)).mergedBytes()));
            files.add(Files.write(
                    in("moved", name),
                    Unspaced.translateAndReorder(Trip.of(page)).mergedBytes()));
            files.add(Files.write(
                    in("long", name),
                    Trip.of(page).translateAll(text -> text.replace("e", "ёё")).mergedBytes()));
        }
        List<Document> rendered = render(files);
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < files.size(); i++) {
                Document before = rendered.get(i - i % 4);
                Document after = rendered.get(i);
                String name = folder.relativize(files.get(i)).toString();
                List<String> lost = new ArrayList<>(structure(before));
                List<String> gained = new ArrayList<>(structure(after));
                gained.removeIf(lost::remove);
                softly.assertThat(lost).as("lost in " + name).isEmpty();
                softly.assertThat(gained).as("gained in " + name).isEmpty();
                softly.assertThat(deadLinks(after)).as(name).hasSameSizeAs(deadLinks(before));
                List<String> ids = new ArrayList<>(before.select("[id]").eachAttr("id"));
                ids.removeAll(after.select("[id]").eachAttr("id"));
                softly.assertThat(ids).as("ids lost in " + name).isEmpty();
                softly.assertThat(punctuation(after)).as(name).isEqualTo(punctuation(before));
            }
        });
    }

    private Path in(String subfolder, String name) throws IOException {
        return Files.createDirectories(folder.resolve(subfolder)).resolve(name);
    }

    /** The elements, with their addresses and their code. An address that gains brackets stays the same link. */
    private static List<String> structure(Document page) {
        return page.select("*").stream()
                .filter(element -> !element.is("target, a:not([href]), system_message *"))
                .map(element -> element.tagName() + " " + element.attr("refuri")
                        + element.attr("href").replaceFirst("#.*", "") + element.attr("src")
                        + element.attr("target") + element.attr("morecols") + element.attr("morerows")
                        + (element.is("literal, literal_block, code, pre") ? element.text() : ""))
                .toList();
    }

    private static List<String> deadLinks(Document page) {
        return page.select("a[href^=#]").stream()
                .map(link -> link.attr("href").substring(1))
                .filter(id -> id.isEmpty() || page.getElementById(id) == null)
                .toList();
    }

    /** The visible characters that markup is made of. */
    private static String punctuation(Document page) {
        Document shown = page.clone();
        shown.select("system_message, inline, comment").remove();
        return shown.text()
                .replaceAll("[^*`_#^|\\[\\]{}\\\\]", "")
                .chars()
                .sorted()
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static List<Document> render(List<Path> files) throws IOException {
        boolean rst = files.get(0).toString().endsWith(".rst");
        List<Object> arguments = new ArrayList<>(
                rst
                        ? List.of("src/test/python/rst_trees.py")
                        : List.of(
                                "-s",
                                "-q",
                                "-S",
                                "server",
                                "-a",
                                "outfilesuffix=.adoc.out",
                                "-a",
                                "relfilesuffix=.html"));
        for (Path file : rst ? List.<Path>of() : files) {
            // A site sets these for all its pages.
            SITE_ADDRESS
                    .matcher(Files.readString(file))
                    .results()
                    .map(found -> "-a" + found.group(1) + "=https://example.org@")
                    .filter(setting -> !arguments.contains(setting))
                    .forEach(arguments::add);
        }
        arguments.addAll(files);
        if (rst) {
            // This skips the test where docutils is missing.
            Programs.run("rst2html", "--version");
        }
        Programs.Result result = Programs.run(rst ? "python3" : "asciidoctor", arguments.toArray());
        assertThat(result.status()).as(result.output()).isZero();
        List<Document> pages = new ArrayList<>();
        for (Path file : files) {
            String output = Files.readString(Path.of(file + ".out"));
            pages.add(Jsoup.parse(output, "", rst ? Parser.xmlParser() : Parser.htmlParser()));
        }
        return pages;
    }
}
