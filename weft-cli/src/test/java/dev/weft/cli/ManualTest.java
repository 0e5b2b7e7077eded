package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Formats;
import dev.weft.formats.spi.Format;
import dev.weft.testing.JavaExamples;
import dev.weft.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual to the product. With {@code WEFT_RECORD=manual}, the pages get the output that came out. */
class ManualTest {
    private static final Path ROOT = Shared.projectRoot();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorials/app.md",
                "docs/tutorials/document.md",
                "docs/projects.md",
                "docs/formats.md",
                "docs/formats/bilingual.md",
                "docs/formats/documents.md",
                "docs/formats/markdown.md",
                "docs/formats/office.md",
                "docs/formats/sphinx-antora.md",
                "docs/formats/strings.md",
                "docs/formats/xml.md"
            })
    void aPageShowsWhatReallyHappens(String name, @TempDir Path folder) throws IOException {
        String page = Files.readString(ROOT.resolve(name));
        if (page.contains("examples/")) {
            copyExamples(folder);
        }
        String replayed = new PageReplay(folder).of(page);
        if ("manual".equals(System.getenv("WEFT_RECORD"))) {
            Files.writeString(ROOT.resolve(name), replayed);
        } else {
            assertThat(replayed).isEqualTo(page);
        }
    }

    @Test
    void theJavaGivesWhatItClaims(@TempDir Path folder) throws Exception {
        copyExamples(folder);
        List<String> pages = List.of(
                Files.readString(ROOT.resolve("README.md")), Files.readString(ROOT.resolve("docs/tutorials/java.md")));
        // The tutorial's imports serve the README too.
        JavaExamples.verify(pages, List.of(), folder);
    }

    @Test
    void thePageOnWritingAFormatQuotesTheExample() throws IOException {
        StringBuilder example = new StringBuilder();
        for (Path file : filesBelow("examples/card-format/src")) {
            example.append(Files.readString(file));
        }
        String page = Files.readString(ROOT.resolve("docs/writing-a-format.md"));
        assertThat(found("(?s)```java\n(.*?)```", page))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(example).containsIgnoringWhitespaces(block));
    }

    @Test
    void theTableOfFormatsHasThemAll() throws IOException {
        List<String> rows = Files.readAllLines(ROOT.resolve("docs/formats.md"));
        for (Format format : Formats.installed().all()) {
            String cells = "| `" + format.name() + "` | ." + String.join(" .", format.extensions()) + " |";
            assertThat(rows).as(cells).anyMatch(row -> row.endsWith(cells));
        }
    }

    @Test
    void everyLinkResolvesAndEveryPageIsLinked() throws IOException {
        List<Path> pages = new ArrayList<>(filesBelow("docs"));
        pages.removeIf(file -> !file.toString().endsWith(".md"));
        List<Path> linked = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        pages.addAll(linked);
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (String link : found("]\\((?!https?:)([^)]+)\\)", prose(page).replaceAll("(`+).+?\\1", ""))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? page
                        : page.resolveSibling(parts[0]).normalize();
                linked.add(target);
                if (!Files.exists(target)
                        || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
                    broken.add(ROOT.relativize(page) + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(pages).isSubsetOf(linked);
    }

    /** The ids that GitHub gives to headings. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)$", prose(page)).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```$", "");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static void copyExamples(Path folder) throws IOException {
        List<Path> files = new ArrayList<>(filesBelow("examples/seed-shop"));
        Stream.of("garden.html", "orchard.docx", "messages.json")
                .forEach(name -> files.add(ROOT.resolve("examples").resolve(name)));
        for (Path file : files) {
            Path copy = folder.resolve(ROOT.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    private static List<Path> filesBelow(String name) throws IOException {
        try (Stream<Path> tree = Files.walk(ROOT.resolve(name))) {
            return tree.filter(Files::isRegularFile).toList();
        }
    }
}
