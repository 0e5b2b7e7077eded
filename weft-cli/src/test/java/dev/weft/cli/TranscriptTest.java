package dev.weft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each file in {@code src/test/transcripts}. A line that starts with {@code $} is a step, and the lines up to the
 * next step are its text:
 *
 * <ul>
 *   <li>{@code $ write FILE} makes a file of that text.
 *   <li>{@code $ weft ...} must print it: standard output, then standard error with {@code ! } before each line, then
 *       {@code [exit N]} unless that is 0.
 *   <li>{@code $ cat FILE}, {@code $ grep TEXT FILE} and {@code $ ls FOLDER} must give it.
 *   <li>{@code $ # ...} is a comment.
 * </ul>
 *
 * With {@code WEFT_RECORD=NAME} in the environment, transcripts whose names start so are rewritten with what happened.
 */
class TranscriptTest {
    static List<String> transcripts() throws IOException {
        return filesIn(Path.of("src/test/transcripts"));
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void replays(String name, @TempDir Path folder) throws IOException {
        Path file = Path.of("src/test/transcripts", name);
        String expected = Files.readString(file);
        StringBuilder actual = new StringBuilder();
        for (String step : expected.split("(?m)^(?=\\$ )")) {
            String line = step.lines().findFirst().orElseThrow();
            String text = step.substring(line.length() + 1).stripTrailing();
            String result = perform(line.substring(2), text, folder).stripTrailing();
            actual.append(line).append('\n').append(result.isEmpty() ? "" : result + "\n");
            actual.append(step.endsWith("\n\n") ? "\n" : "");
        }
        String recorded = System.getenv("WEFT_RECORD");
        if (recorded != null && name.startsWith(recorded)) {
            Files.writeString(file, actual);
        } else {
            assertThat(actual.toString()).isEqualTo(expected);
        }
    }

    private static String perform(String line, String text, Path folder) throws IOException {
        Session session = new Session(folder);
        String[] words = (line + " ").split(" ", 2);
        String rest = words[1].strip();
        return switch (words[0]) {
            case "#" -> text;
            case "write" -> session.write(rest, text + "\n").read(rest);
            case "cat" -> session.read(rest);
            case "ls" -> String.join("\n", filesIn(folder.resolve(rest)));
            case "grep" -> session.grep(rest).stream().map(String::strip).collect(Collectors.joining("\n"));
            case "weft" -> {
                Session.Result result = session.run(rest);
                // CSV ends its lines in CRLF, which git takes out of a transcript.
                yield result.out().replace("\r\n", "\n")
                        + result.err().replaceAll("(?m)^(?=.)", "! ")
                        + (result.status() == 0 ? "" : "[exit " + result.status() + "]");
            }
            default -> throw new IllegalArgumentException("Unknown step: " + line);
        };
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
