package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TerminationTest {
    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void aTerminatedRunRemovesItsTemporaryFile(@TempDir Path folder) throws Exception {
        String classes =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        Process weft = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classes,
                        Main.class.getName(),
                        "edit",
                        "-",
                        "--approve",
                        "-o",
                        folder.resolve("out.xlf").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        // The input stays open, so the run waits with its result half written.
        try (OutputStream in = weft.getOutputStream()) {
            String unit = "<trans-unit id='a'><source>Go</source></trans-unit>";
            in.write(("<xliff version='1.2'><file source-language='en'><body>" + unit.repeat(5000)).getBytes(UTF_8));
            in.flush();
            while (weft.isAlive() && folder.toFile().list().length == 0) {
                Thread.sleep(20);
            }
            assertThat(folder.toFile().list()).singleElement().asString().endsWith(".tmp");
            weft.toHandle().destroy();
            weft.waitFor();
        } finally {
            weft.destroyForcibly();
        }
        assertThat(folder).isEmptyDirectory();
    }
}
