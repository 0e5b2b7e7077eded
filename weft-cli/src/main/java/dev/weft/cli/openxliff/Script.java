package dev.weft.cli.openxliff;

import dev.weft.cli.shell.Console;
import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.UsageException;
import dev.weft.cli.shell.Version;
import dev.weft.text.shared.Suggestions;
import java.io.IOException;
import java.util.List;

/** A script of OpenXLIFF. Its synopsis is both its help and the grammar of its flags. */
public final class Script {
    @FunctionalInterface
    private interface Action {
        int run(Flags flags) throws IOException;
    }

    private static final String COMMON = "[-lang L] [-version] [-force]";
    private static final String XLIFF = "-xliff FILE [-catalog FILE]";

    private static final List<Script> ALL = List.of(
            new Script("convert", ConvertScript.SYNOPSIS, ConvertScript::run),
            new Script("merge", MergeScript.SYNOPSIS, MergeScript::run),
            new Script("xliffchecker", XLIFF, Reports::validate),
            new Script("analysis", XLIFF, Reports::analyze),
            new Script("approveall", XLIFF, Edits::approve),
            new Script("copysources", XLIFF, Edits::copySources),
            new Script("pseudotranslate", XLIFF, Edits::pseudoTranslate),
            new Script("removetargets", XLIFF, Edits::removeTargets),
            new Script("exporttmx", "-xliff FILE [-tmx OUT] [-catalog FILE]", Conversions::exportTmx),
            new Script("iceMatches", "-old FILE -new FILE [-catalog FILE]", IceMatches::run),
            new Script("join", "-target OUT -files A,B,C [-json FILE]", Conversions::join),
            new Script(
                    "toxliff2",
                    "-source FILE -target OUT [-2.0] [-2.1] [-2.2] [-catalog FILE]",
                    Conversions::toVersion2),
            new Script("fromxliff2", "-source FILE -target OUT [-catalog FILE]", Conversions::toVersion1),
            new Script("xliffcomparer", "-file1 FILE -file2 FILE [-catalog FILE]", Reports::compare));

    private final String name;
    private final String synopsis;
    private final Action action;

    private Script(String name, String synopsis, Action action) {
        this.name = name;
        this.synopsis = synopsis;
        this.action = action;
    }

    public static List<String> names() {
        return ALL.stream().map(script -> script.name).toList();
    }

    /** The script of that name, which may have its folder and its extension. */
    public static Script named(String word) {
        String bare = word.replaceAll("^.*[/\\\\]|\\.(sh|cmd|bat)$", "");
        return ALL.stream()
                .filter(script -> script.name.equalsIgnoreCase(bare))
                .findFirst()
                .orElseThrow(() ->
                        new UsageException("there is no script '" + word + "'." + Suggestions.sentence(bare, names())));
    }

    /** Runs the script, and gives the exit status. */
    public int run(List<String> words, Console console) throws IOException {
        if (words.isEmpty() || words.contains("-help") || words.contains("--help")) {
            console.print("Usage: weft openxliff " + name + " " + synopsis + "\n" + COMMON + "\n");
            return words.isEmpty() ? ExitStatus.USAGE : ExitStatus.DONE;
        }
        Flags flags = new Flags(synopsis + " " + COMMON, words, console);
        if (flags.has("-version")) {
            console.print("weft " + Version.read() + ", with the flags of OpenXLIFF 5.2\n");
            return ExitStatus.DONE;
        }
        return action.run(flags);
    }
}
