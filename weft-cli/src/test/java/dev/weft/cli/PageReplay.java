package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Extractor;
import dev.weft.formats.Merger;
import dev.weft.formats.testkit.RoundTrip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Does what a page of the manual tells its reader to do, and gives the page with the results that came out.
 *
 * <ul>
 *   <li>A block below a line that ends in {@code `NAME.EXT`:} is a file of that name.
 *   <li>A {@code console} block has commands with their output. One that fails must be followed by {@code echo $?}.
 *   <li>A table with the columns "The translator sees" and a language has the first segments of the file that was last
 *       named, and their translations.
 *   <li>A block below a line that starts with "Merged" is that file with these translations.
 * </ul>
 */
final class PageReplay {
    private static final Pattern PIECE = Pattern.compile("(?m)(?<lead>^.*\n\n|)^(?:"
            + "```(?<kind>\\w*)\n(?<block>(?s:.*?))^```$"
            + "|\\| The translator sees \\| (?<language>\\w+) \\|\n.*\n(?<rows>(?:\\|.*\n)+))");
    private static final Pattern FILE_NAME = Pattern.compile("`([\\w/-]+\\.\\w+)`:\n");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `.*` \\| `(.*)` \\|$");
    private static final Map<String, String> LANGUAGES = Map.of("German", "de", "Polish", "pl", "Japanese", "ja");

    private Path folder;
    private Path file;
    private RoundTrip trip;
    private int status;

    PageReplay(Path folder) {
        this.folder = folder;
    }

    String of(String page) throws IOException {
        StringBuilder replayed = new StringBuilder();
        int copied = 0;
        for (Matcher piece = PIECE.matcher(page); piece.find(); ) {
            String body = piece.group("rows") == null ? "block" : "rows";
            replayed.append(page, copied, piece.start(body)).append(replay(piece));
            copied = piece.end(body);
        }
        assertThat(copied).as("the page has an example").isPositive();
        assertThat(status).as("the last exit status").isZero();
        return replayed + page.substring(copied);
    }

    private String replay(Matcher piece) throws IOException {
        String block = piece.group("block");
        if (Objects.equals(piece.group("kind"), "console")) {
            return console(block);
        }
        Matcher name = FILE_NAME.matcher(piece.group("lead"));
        if (name.find()) {
            file = folder.resolve(name.group(1));
            if (block != null) {
                new Session(folder).write(name.group(1), block);
            }
        }
        if (block == null) {
            return table(piece.group("rows"), LANGUAGES.get(piece.group("language")));
        }
        return piece.group("lead").startsWith("Merged") ? new String(trip.merged(), UTF_8) : block;
    }

    private String table(String rows, String language) throws IOException {
        trip = RoundTrip.of(
                Extractor.from("en").to(language).build().extract(file),
                Merger.builder().build());
        List<String> sources = trip.xliff().units().stream()
                .flatMap(unit -> unit.segments().stream())
                .map(segment -> segment.source().toString())
                .toList();
        List<String> targets =
                ROW.matcher(rows).results().map(row -> row.group(1)).toList();
        assertThat(sources).hasSizeGreaterThanOrEqualTo(targets.size());
        trip.translate(targets.toArray(String[]::new));
        assertThat(trip.merge().problems()).isEmpty();
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < targets.size(); i++) {
            table.append("| `%s` | `%s` |\n".formatted(sources.get(i), targets.get(i)));
        }
        return table.toString();
    }

    private String console(String block) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String line : block.lines().filter(each -> each.startsWith("$ ")).toList()) {
            lines.add(line);
            // A terminal shows neither the byte order mark of a CSV file nor its carriage returns.
            perform(line.substring(2)).replace("\uFEFF", "").lines().forEach(lines::add);
        }
        return String.join("\n", lines) + "\n";
    }

    private String perform(String line) throws IOException {
        int before = status;
        status = 0;
        if (line.equals("echo $?")) {
            return Integer.toString(before);
        }
        assertThat(before).as("the exit status before '%s'", line).isZero();
        String[] words = line.split(" ", 2);
        Session session = new Session(folder);
        return switch (words[0]) {
            case "cd" -> {
                folder = folder.resolve(words[1]).normalize();
                yield "";
            }
            case "cat" -> session.read(words[1]);
            case "grep" -> String.join("\n", session.grep(words[1].replace("'", "")));
            case "weft", "./weft" -> {
                Session.Result result = session.run(words[1]);
                status = result.status();
                yield result.out() + result.err();
            }
            default -> throw new IllegalArgumentException("Unknown command: " + line);
        };
    }
}
