package dev.weft.cli;

import dev.weft.cli.shell.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs the common commands once, so that the launcher learns which classes to put into its class-data archive. */
public final class Rehearsal {
    private static final String SAMPLE = """
            <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en">
              <file id="f"><unit id="u"><notes><note>A note</note></notes>
                <segment><source>Press <pc id="1">Stop</pc>. Wait %d s.</source></segment>
              </unit></file>
            </xliff>
            """;

    private static final String SCRIPT = """
            extract EXAMPLES --source-lang en --target-lang de -o sent/
            pseudo sent -o back/
            merge back -o merged/
            validate back
            pseudo sample.xlf -o pseudo.xlf
            translate sample.xlf --engine deepl --target-lang de --dry-run
            segment sample.xlf
            edit pseudo.xlf --approve
            convert pseudo.xlf --to 1.2 -o old.xlf
            convert old.xlf --to 2.1
            validate old.xlf
            validate pseudo.xlf --report json
            pseudo --help
            sync
            status
            """;

    private Rehearsal() {}

    /** Takes a folder of documents, and a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        Files.writeString(folder.resolve("sample.xlf"), SAMPLE);
        Files.writeString(
                folder.resolve("weft.yaml"),
                "source: en\ntargets: [de]\nfiles: [{from: app.pot, to: '{locale}.po'}]\n");
        Files.writeString(folder.resolve("app.pot"), "msgid \"Stop %s now\"\nmsgstr \"\"\n");
        Files.writeString(folder.resolve("de.po"), "msgid \"Stop %s\"\nmsgstr \"Halt %s\"\n");
        Console console =
                new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, folder, false);
        for (String line : SCRIPT.lines().toList()) {
            Main.run(
                    console,
                    Arrays.stream(line.split(" "))
                            .map(word -> word.equals("EXAMPLES") ? arguments[0] : word)
                            .toList());
        }
        Main.main(new String[] {"--version"});
    }
}
