package dev.weft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.cli.shell.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Runs command lines in this process, in a folder of the test's. */
public final class Session {
    /** What a command did. The folder's own path is left out of the texts. */
    public record Result(int status, String out, String err) {}

    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    private final Path folder;

    public Session(Path folder) {
        this.folder = folder;
    }

    public Session write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        return this;
    }

    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Runs what follows {@code weft}. Single quotes keep a word together, and {@code < FILE} gives standard input. */
    public Result run(String line) throws IOException {
        List<String> words = new ArrayList<>(WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toList());
        byte[] in = {};
        int redirect = words.indexOf("<");
        if (redirect >= 0) {
            in = Files.readAllBytes(folder.resolve(words.get(redirect + 1)));
            words.subList(redirect, redirect + 2).clear();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Console(new ByteArrayInputStream(in), out, err, folder, false), words);
        return new Result(status, relative(out), relative(err));
    }

    private String relative(ByteArrayOutputStream text) {
        return text.toString(UTF_8).replace(folder + "/", "");
    }

    /** The lines of a file that hold a text, for the arguments {@code TEXT FILE}. */
    public List<String> grep(String arguments) throws IOException {
        int gap = arguments.lastIndexOf(' ');
        return read(arguments.substring(gap + 1))
                .lines()
                .filter(line -> line.contains(arguments.substring(0, gap)))
                .toList();
    }
}
