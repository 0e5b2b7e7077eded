package dev.weft.workflow;

import static dev.weft.workflow.Files12.read;
import static dev.weft.workflow.Files12.text;
import static dev.weft.workflow.Files12.unit;
import static dev.weft.workflow.Files12.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Programs;
import dev.weft.testing.Shared;
import dev.weft.xliff.Converter;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.validate.Validator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeTest {
    private static final String[] SOURCES = {"=1+1 <x id=\"a\"/>", "Say \"&lt;1&gt;\",\n_x0041_ \\ twice", "'quoted"};
    private static final String[] TARGETS = {"=2 <x id=\"a\"/>", "@\"&lt;1&gt;\";\n_x0042_ \\n", "'=so"};

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"PO", "CSV", "XLSX"})
    void carriesAnyTextThroughATable(Exchange format) throws IOException {
        Path table = folder.resolve("a." + format);
        format.export(Files.writeString(folder.resolve("a.xlf"), file(true)), table);
        assertImports(table);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "ods"})
    void readsAWorkbookThatLibreOfficeHasSaved(String kind) throws IOException {
        Exchange.XLSX.export(Files.writeString(folder.resolve("a.xlf"), file(true)), folder.resolve("a.xlsx"));
        Programs.run(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                kind,
                "--outdir",
                folder.resolve("saved"),
                folder.resolve("a.xlsx"));
        assertImports(folder.resolve("saved/a." + kind));
    }

    @Test
    void keepsXcodesExtraFormsThroughPo() throws IOException {
        String[] units = Stream.of("one", "few", "many", "other")
                .map(form -> unit("lantern_count|==|plural." + form, "%d lanterns", "%d " + form))
                .toArray(String[]::new);
        Path po = folder.resolve("a.po");
        assertThat(Exchange.PO.export(Files.writeString(folder.resolve("a.xlf"), text("pl", units)), po))
                .isEqualTo(4);
        assertThat(Programs.run("msgfmt", "-o", folder.resolve("a.mo"), po).status())
                .isZero();
        assertThat(Comparison.of(
                                read(text("pl", units)),
                                read(written(Exchange.PO.toXliff(po, XliffVersion.V1_2, "", ""))))
                        .changes())
                .isEmpty();
    }

    @Test
    void splitsAndJoinsRealFilesWithoutLoss() throws IOException {
        for (Path file : Shared.files("corpus/xliff1", "corpus/xliff2")) {
            if (Validator.create().validate(file).isValid()) {
                List<XliffDocument> pieces = new ArrayList<>();
                for (XliffDocument piece : Batches.splitByWords(Xliff.read(file), 200)) {
                    pieces.add(read(written(piece)));
                }
                assertThat(Comparison.of(Xliff.read(file), read(written(Batches.join(pieces))))
                                .changes())
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }

    @Test
    void comparesByMeaning() {
        XliffDocument before = read(text("de", unit("a b", "Go <g id=\"1\">on</g>", "Geh jetzt weiter")));
        assertThat(Comparison.of(
                                before,
                                Converter.to(XliffVersion.V2_1)
                                        .convert(before)
                                        .documents()
                                        .get(0))
                        .changes())
                .isEmpty();
        Comparison changed = Comparison.of(
                before, read(text("de", unit("a b", "Go\n <bx id=\"7\"/>on<ex id=\"7\"/>", "Geh &lt;bald weiter"))));
        assertThat(changed.changes()).map(Comparison.Change::kind).containsExactly(Comparison.Kind.TARGET);
        assertThat(changed.toHtml()).contains("Geh <del>jetzt</del><ins>&lt;bald</ins> weiter");
    }

    @Test
    void marksARewrittenPhraseAsOne() {
        Comparison changed = Comparison.of(
                read(text("de", unit("a", "Go", "Geh jetzt schnell weiter"))),
                read(text("de", unit("a", "Go", "Geh bald langsam weiter"))));
        assertThat(changed.toHtml()).contains("Geh <del>jetzt schnell</del><ins>bald langsam</ins> weiter");
    }

    @Test
    void comparesWithADocumentThatHasNoFile() {
        Comparison gone =
                Comparison.of(read(text("de", unit("a", "Go", "Geh"))), new XliffDocument(XliffVersion.V2_0, "und"));
        assertThat(gone.changes()).map(Comparison.Change::kind).containsExactly(Comparison.Kind.REMOVED);
    }

    private static void assertImports(Path table) throws IOException {
        XliffDocument empty = read(file(false));
        // Any character that changed on the way would make its row an edited one.
        assertThat(Importer.create().apply(table, empty)).isEqualTo(new Importer.Result(0, 3, List.of()));
        assertThat(Importer.create().preferringTable().apply(table, empty))
                .isEqualTo(new Importer.Result(3, 0, List.of()));
        assertThat(empty.units())
                .map(Unit::target)
                .isEqualTo(read(file(true)).units().stream().map(Unit::target).toList());
        assertThat(Importer.create().apply(table, empty).changed()).isZero();
    }

    private static String file(boolean translated) {
        return text(
                "de",
                IntStream.range(0, SOURCES.length)
                        .mapToObj(i -> unit("u" + i, SOURCES[i], translated ? TARGETS[i] : null))
                        .toArray(String[]::new));
    }
}
