package dev.weft.xliff;

import dev.weft.testing.JavaExamples;
import dev.weft.testing.Shared;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples of {@code docs/api.md}. Those of one section share their variables. */
class ApiPageTest {
    private static final List<String> IMPORTS = List.of(
            "dev.weft.xliff.*",
            "dev.weft.xliff.edit.*",
            "dev.weft.xliff.validate.*",
            "dev.weft.xliff.module.*",
            "dev.weft.xliff.xml.*",
            "java.nio.file.Path",
            "java.time.OffsetDateTime",
            "java.util.*",
            "javax.xml.namespace.QName");

    @Test
    void theExamplesGiveWhatTheyClaim(@TempDir Path folder) throws Exception {
        String page = Files.readString(Shared.projectRoot().resolve("docs/api.md"));
        JavaExamples.verify(List.of(page.split("\n## ")), IMPORTS, folder);
    }
}
