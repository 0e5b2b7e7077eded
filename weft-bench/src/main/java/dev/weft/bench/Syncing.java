package dev.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times {@code weft sync} on a project of PO files, beside Weft's cold start and a loop of {@code msgmerge}. */
final class Syncing {
    static final String JOB = "project";

    private static final int STRINGS = 5_000;
    private static final String HEAP = "-Xmx512m";
    private static final List<String> LANGUAGES = List.of(
            "af ar bg ca cs da de el es et eu fa fi fr gl he hi hr hu id is it ja ko lt lv nb nl pl pt ro ru sk sl sr sv th tr uk vi"
                    .split(" ", -1));
    private static final List<String> WORDS = List.of(
            "water seed garden rose bed spade tap shed soil leaf root bulb frost spring weed fence hose pot tray label"
                    .split(" ", -1));

    private final Launcher launcher;
    private final int runs;

    Syncing(Launcher launcher, int runs) throws IOException {
        this.launcher = launcher.in(JOB);
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException {
        System.out.println(
                "\n| Strings in " + LANGUAGES.size()
                        + " languages | Cold start | Nothing to do | One string changed | `msgmerge -U` loop | Memory |\n|--:|--:|--:|--:|--:|--:|");
        measure(STRINGS, runs);
        measure(10 * STRINGS, 1);
    }

    private void measure(int strings, int times) throws IOException, InterruptedException {
        Launcher weft = launcher.in("weft-" + strings).emptied();
        Launcher gettext = launcher.in("gettext-" + strings).emptied();
        for (Launcher side : List.of(weft, gettext)) {
            Files.writeString(side.file("app.pot"), catalogue(strings, "", 0));
            for (String language : LANGUAGES) {
                Files.writeString(side.file(language + ".po"), catalogue(strings, language, 0));
            }
        }
        Files.writeString(
                weft.file("weft.yaml"),
                "source: en\ntargets: " + LANGUAGES + "\nfiles:\n  - from: app.pot\n    to: '{locale}.po'\n");
        weft.weft("sync", HEAP);
        List<List<Measurement>> columns =
                Stream.<List<Measurement>>generate(ArrayList::new).limit(4).toList();
        for (int run = 1; run <= times; run++) {
            columns.get(0).add(weft.weft("--version"));
            columns.get(1).add(weft.weft("sync", HEAP));
            for (Launcher side : List.of(weft, gettext)) {
                Files.writeString(side.file("app.pot"), catalogue(strings, "", run));
            }
            columns.get(2).add(weft.weft("sync", HEAP));
            columns.get(3).add(gettext.shell("for po in *.po; do msgmerge -q -U --backup=none $po app.pot; done"));
            for (Launcher side : List.of(weft, gettext)) {
                if (!Files.readString(side.file("vi.po")).contains("#, fuzzy")) {
                    throw new IOException("the changed string has not kept its translation");
                }
            }
        }
        List<Measurement> medians = columns.stream().map(Measurement::summarize).toList();
        System.out.printf(
                Locale.ROOT,
                "| %,d | %.2f s | %.2f s | %.1f s | %.1f s | %.0f MiB |%n",
                strings,
                medians.get(0).seconds(),
                medians.get(1).seconds(),
                medians.get(2).seconds(),
                medians.get(3).seconds(),
                medians.get(2).mebibytes());
    }

    /** A template, or its translation. So many of its first strings have another word at their end. */
    private static String catalogue(int strings, String language, int changed) {
        Random random = new Random(strings);
        StringBuilder po = new StringBuilder("msgid \"\"\nmsgstr \"\"\n\"Language: " + language
                + "\\n\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n");
        for (int i = 0; i < strings; i++) {
            String text =
                    random.ints(4 + i % 5, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" ")) + " "
                            + i + (i % 7 == 0 ? " %s" : "");
            po.append("\n#: src/page")
                    .append(i / 50)
                    .append(".c:")
                    .append(i % 50)
                    .append(i % 7 == 0 ? "\n#, c-format" : "")
                    .append("\nmsgid \"")
                    .append(text)
                    .append(i < changed ? " today" : "")
                    .append("\"\nmsgstr \"")
                    .append(language.isEmpty() ? "" : text.replace('e', 'é') + " " + language)
                    .append("\"\n");
        }
        return po.toString();
    }
}
