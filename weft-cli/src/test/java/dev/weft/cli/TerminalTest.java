package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void extract() throws IOException {
        session = new Session(folder).write("a.txt", "Switch off the pump.\n");
        session.run("extract a.txt --source-lang en --target-lang de -o a.xlf");
    }

    @Test
    void binaryOutputDoesNotReachIt() {
        Session.Result result = watch(true, "convert a.xlf --to xlsx");
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).containsOnlyOnce("[binary-output]");
        assertThat(result.status()).isOne();
        assertThat(watch(true, "convert a.xlf --to csv").out()).contains("Switch off");
    }

    @Test
    void severitiesAreColouredUnlessThatIsSwitchedOff() {
        assertThat(watch(true, "check a.xlf").out()).contains("\033[1;31merror\033[0m: ");
        assertThat(watch(true, "merge none.xlf").err()).contains("\033[1;31merror\033[0m: ");
        assertThat(watch(false, "check a.xlf").out()).contains("error: ").doesNotContain("\033");
        assertThat(Terminal.of(Map.of("NO_COLOR", "1")::get).allowsColour()).isFalse();
        assertThat(Terminal.of(Map.of("NO_COLOR", "")::get).allowsColour()).isTrue();
    }

    @Test
    void everyScriptOfOpenXliffSaysItsVersion() throws IOException {
        assertThat(session.run("openxliff merge -version").out()).contains("OpenXLIFF 5.2");
    }

    @Test
    void aReadOnlyFileStays() throws IOException {
        session.write("out.txt", "mine");
        assertThat(folder.resolve("out.txt").toFile().setReadOnly()).isTrue();
        for (String command : List.of("merge", "stats", "join", "pseudo", "validate")) {
            assertThat(session.run(command + " a.xlf -o out.txt").err()).contains("[read-only]");
        }
        assertThat(session.read("out.txt")).isEqualTo("mine");
        assertThat(session.run("merge a.xlf -o out.txt --force").status()).isZero();
    }

    private Session.Result watch(boolean allowsColour, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console =
                new Console(InputStream.nullInputStream(), out, err, folder, new Terminal(true, true, allowsColour));
        int status = Main.run(console, List.of(line.split(" ")));
        return new Session.Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
