package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Needs;
import dev.weft.testing.Programs;
import dev.weft.testing.Shared;
import dev.weft.workflow.MachineMark;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real files through a real engine, judged by their platforms' own programs. */
class ApertiumTest {
    private static final String ENGINE = " --engine apertium --target-lang es";

    @TempDir
    Path folder;

    @BeforeEach
    void needsThePair() {
        Needs.require(Programs.run("apertium", "-l").output().contains("eng-spa"), "Apertium's pair eng-spa");
    }

    @Test
    void translatesTheStringsOfAnAndroidApp() throws IOException {
        Path strings = translate(
                "field/projects/antennapod/ui/i18n/src/main/res/values/strings.xml", "res/values-es/strings.xml");

        assertThat(Files.readString(strings)).contains("Duración: %1$s", "<item quantity=\"many\">");
        assertThat(Programs.run("aapt2", "compile", "-o", folder, strings)).isEqualTo(new Programs.Result(0, ""));
    }

    @Test
    void translatesAWordFile() throws IOException {
        Path document = translate("corpus/docx/Hangs.docx", "es.docx");

        Programs.run(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "txt:Text (encoded):UTF8",
                "--outdir",
                folder,
                document);
        assertThat(Files.readString(folder.resolve("es.txt")))
                .contains(" los ", " para ")
                .doesNotContain(" the ");
    }

    @Test
    void onlyAnInstalledPairIsRun() throws IOException {
        Session session = new Session(folder).write("a.txt", "Hello");
        assertThat(session.run("translate a.txt --model=-V" + ENGINE).err())
                .contains("there is no pair -V; installed are");
    }

    /** Translates the document, and judges the XLIFF that the same steps give. */
    private Path translate(String shared, String output) throws IOException {
        Session session = new Session(folder);
        String source = "'" + Shared.path(shared) + "'";
        session.run("extract " + source + " --source-lang en --target-lang es -o es.xlf");
        session.run("translate es.xlf --in-place" + ENGINE);

        List<Part> segments = Xliff.read(folder.resolve("es.xlf")).units().stream()
                .filter(Unit::translate)
                .flatMap(unit -> unit.segments().stream())
                .toList();
        assertThat(segments).hasSizeGreaterThan(500);
        assertThat(100.0 * segments.stream().filter(MachineMark::isOn).count() / segments.size())
                .isGreaterThanOrEqualTo(97);
        assertThat(session.run("check es.xlf").status()).isZero();
        assertThat(session.run("validate es.xlf").status()).isZero();
        assertThat(session.run("translate " + source + " -o " + output + ENGINE).status())
                .isZero();
        return folder.resolve(output);
    }
}
