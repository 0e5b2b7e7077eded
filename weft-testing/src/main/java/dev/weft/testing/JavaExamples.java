package dev.weft.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/**
 * Compiles and runs the Java blocks of a page of the manual. A comment such as {@code // => 3} claims the value of its
 * line. The variable {@code folder} is the test's, and {@code Path.of} starts there.
 */
public final class JavaExamples {
    private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern CLAIM = Pattern.compile("(?m)^(.*?); // => (.*)$");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");

    private JavaExamples() {}

    /**
     * Fails unless every claim holds.
     *
     * @param sections Markdown; the blocks of one section share their variables
     * @param imports what the blocks need beside their own imports
     */
    public static void verify(List<String> sections, List<String> imports, Path folder)
            throws IOException, ReflectiveOperationException {
        String code = sections.stream().map(JavaExamples::scopeOf).collect(Collectors.joining());
        compile(Files.writeString(folder.resolve("Examples.java"), program(code, imports)));

        List<String> values = new ArrayList<>();
        Consumer<Object> seen = value -> values.add(String.valueOf(value));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, JavaExamples.class.getClassLoader())) {
            loader.loadClass("Examples")
                    .getMethod("run", Path.class, Consumer.class)
                    .invoke(null, folder, seen);
        }
        assertFalse(values.isEmpty(), "The page claims nothing");
        assertIterableEquals(
                CLAIM.matcher(code).results().map(claim -> claim.group(2)).toList(), values);
    }

    private static String scopeOf(String section) {
        return BLOCK.matcher(section)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining("", "{\n", "}\n"));
    }

    private static String program(String code, List<String> imports) {
        String statements = IMPORT.matcher(code).replaceAll("").replace("Path.of(", "folder.resolve(");
        return imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
                + IMPORT.matcher(code).results().map(MatchResult::group).collect(Collectors.joining("\n"))
                + "public class Examples { public static void run("
                + "java.nio.file.Path folder, java.util.function.Consumer<Object> seen) throws Exception {\n"
                + CLAIM.matcher(statements).replaceAll("seen.accept($1);")
                + "}}";
    }

    private static void compile(Path source) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-encoding", "UTF-8", "-proc:none", "-cp", classPath, source.toString());
        assertEquals(0, status, messages.toString(UTF_8));
    }
}
