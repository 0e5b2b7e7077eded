package dev.weft.cli;

import picocli.CommandLine.Command;

/** What {@code weft --help} prints. */
final class Overview {
    private Overview() {}

    static String text() {
        StringBuilder text = new StringBuilder("""
                Usage: weft COMMAND [OPTIONS] PATH...
                Keeps a repository's languages up to date, turns documents into XLIFF and back, and works on
                XLIFF 1.0 to 2.2.

                Commands:
                """);
        for (Commands.Entry entry : Commands.ALL) {
            String summary = entry.type().getAnnotation(Command.class).description()[0];
            text.append(String.format("  %-10s %s\n", entry.name(), summary));
        }
        return text.append("""

                A PATH is a file, a folder, or - for standard input.
                Exit status: 0 done, 1 problems found or a file failed, 2 wrong usage.
                The first six commands work on a project: a folder with a weft.yaml, and its state in .weft.
                Text leaves this computer only through an engine that you choose: in translate, sync --translate
                and serve --engine. serve listens on 127.0.0.1, and keeps its files in your data folder.

                Examples:
                  weft init
                  weft extract guide.docx --source-lang en --target-lang de
                  weft merge guide.docx.xlf
                  weft pseudo --help
                  weft --version
                """).toString();
    }
}
