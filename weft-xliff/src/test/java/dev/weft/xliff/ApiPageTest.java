package dev.weft.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples of {@code docs/api.md}. Those of one section share their variables. */
class ApiPageTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern CLAIM = Pattern.compile("(?m)^(.*?); // => (.*)$");
    private static final List<String> IMPORTS = List.of(
            "dev.weft.xliff.*",
            "dev.weft.xliff.edit.*",
            "dev.weft.xliff.validate.*",
            "dev.weft.xliff.module.*",
            "dev.weft.xliff.xml.*",
            "java.nio.file.Path",
            "java.time.OffsetDateTime",
            "java.util.*",
            "java.util.function.Consumer",
            "javax.xml.namespace.QName");

    @Test
    void theExamplesGiveWhatTheyClaim(@TempDir Path folder) throws Exception {
        String page = Files.readString(Shared.projectRoot().resolve("docs/api.md"));
        Path source = Files.writeString(folder.resolve("Examples.java"), program(page));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-encoding", "UTF-8", "-proc:none", "-cp", classPath, source.toString());
        assertThat(status).as(messages.toString(UTF_8)).isZero();

        List<String> values = new ArrayList<>();
        Consumer<Object> seen = value -> values.add(String.valueOf(value));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Examples")
                    .getMethod("run", Path.class, Consumer.class)
                    .invoke(null, folder, seen);
        }
        List<String> claims = BLOCK.matcher(page)
                .results()
                .flatMap(block -> CLAIM.matcher(block.group(1)).results())
                .map(claim -> claim.group(2))
                .toList();
        assertThat(values).isNotEmpty().containsExactlyElementsOf(claims);
    }

    private static String program(String page) {
        StringBuilder program = new StringBuilder();
        IMPORTS.forEach(name -> program.append("import ").append(name).append(";\n"));
        program.append(
                "public class Examples { public static void run(Path folder, Consumer<Object> seen) throws Exception {\n");
        for (String section : page.split("\n## ")) {
            program.append("{\n");
            BLOCK.matcher(section)
                    .results()
                    .forEach(block ->
                            program.append(CLAIM.matcher(block.group(1)).replaceAll("seen.accept($1);")));
            program.append("}\n");
        }
        return program.append("}}").toString();
    }
}
