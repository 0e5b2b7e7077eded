package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReuseTest {
    @TempDir
    Path folder;

    /** Each entry is its state, its date and its target. */
    @ParameterizedTest
    @CsvSource({
        "translated 2015 Mappe; translated 2025 Ordner; translated 2010 Akte, Ordner",
        "translated 2025 Mappe; final 2010 Ordner; reviewed 2026 Akte, Ordner",
        "final 2025 Folder; translated 2010 Ordner, Ordner",
        "initial 2025 Folder, ''",
        "translated 2025 Folder, Folder"
    })
    void theHigherStateWinsAndThenTheLaterDate(String entries, String target) throws IOException {
        String units = entries.replaceAll(
                "(\\w+) (\\d+) (\\w+);? ?",
                "<tu changedate='$20301T090000Z'><prop type='x-state'>$1</prop><tuv xml:lang='en'><seg>Folder</seg></tuv><tuv xml:lang='de'><seg>$3</seg></tuv></tu>");
        Path tmx = Files.writeString(
                folder.resolve("m.tmx"), "<tmx version='1.4'><header srclang='en'/><body>" + units + "</body></tmx>");
        assertThat(leveraged(tmx, "de", unit("a", "Folder", null))).containsExactly(target);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.xlf", "m.tmx"})
    void statesAndPluralFormsSurviveInAMemory(String name) throws IOException {
        Path xliff = Files.writeString(
                folder.resolve("m.xlf"),
                text(
                        "pl",
                        unit("x", "Folder", "Teczka"),
                        unit("y", "Folder", "Katalog").replace("<target>", "<target state='final'>"),
                        unit("n|==|plural.few", "%d files", "%d pliki"),
                        unit("n|==|plural.many", "%d files", "%d plików")));
        Exchange.TMX.export(xliff, folder.resolve("m.tmx"));
        assertThat(leveraged(
                        folder.resolve(name),
                        "pl",
                        unit("d|==|plural.many", "%d files", null),
                        unit("d|==|plural.other", "%d files", null),
                        unit("d|==|plural.few", "%d files", null),
                        unit("a", "Folder", null)))
                .containsExactly("%d plików", "", "%d pliki", "Katalog");
    }

    @ParameterizedTest
    @CsvSource({
        "zh, zh-TW, false",
        "sr, sr-Latn, false",
        "zh-TW, zh-Hant, true",
        "zh, zh-CN, true",
        "zh_CN, zh-Hans, true",
        "de, de-AT, true",
        "pt-PT, pt-BR, false",
        "iw, he, true",
        "sr_RS@latin, sr-Latn, true"
    })
    void languagesMatchByTheirLikelyScript(String remembered, String wanted, boolean serves) throws IOException {
        Path memory = Files.writeString(folder.resolve("m.xlf"), text(remembered, unit("a", "Folder", "X")));
        assertThat(leveraged(memory, wanted, unit("a", "Folder", null))).containsExactly(serves ? "X" : "");
    }

    @Test
    void fillsOnlyInContextAndKeepsAnApproval() throws IOException {
        Path memory = Files.writeString(
                folder.resolve("m.xlf"),
                text(
                                "de",
                                unit("a", "Open", "Auf").replace("<target>", "<target state='final'>"),
                                unit("b", "Close", "Zu"),
                                unit("c", "Save", "Sichern"))
                        .replaceAll("<trans-unit id=.(\\w).", "$0 resname='$1'"));
        XliffDocument document = read(text(
                        "de",
                        unit("a", "Open", null),
                        unit("b", "Close", null),
                        unit("n", "New", null),
                        unit("x", "Save", null))
                .replaceAll("<trans-unit id=.(\\w).", "$0 resname='$1'"));
        Leverager.Result result = Leverager.with(TranslationMemory.of(List.of(memory)))
                .fillOnlyInContext()
                .approveFrom(State.REVIEWED)
                .build()
                .leverage(document);
        assertThat(result.filled()).isEqualTo(2);
        assertThat(document.units())
                .extracting(unit -> unit.target().text() + " " + unit.segment(0).state())
                .containsExactly("Auf final", "Zu translated", " initial", " initial");
    }

    private static List<String> leveraged(Path memory, String language, String... units) throws IOException {
        XliffDocument document = read(text(language, units));
        Leverager.with(TranslationMemory.of(List.of(memory)))
                .fillFrom(90)
                .build()
                .leverage(document);
        return document.units().stream().map(unit -> unit.target().text()).toList();
    }
}
