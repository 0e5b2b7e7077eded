package dev.weft.bench;

import java.util.Locale;

/** The results, in Markdown. */
final class Table {
    static final String HEAD = """
            | Job | Weft | Okapi | Times as fast | Weft's peak memory | Okapi's peak memory |
            |---|--:|--:|--:|--:|--:|""";

    static final String MERGE_HEAD = """
            | Job | Merge | Extract | Times as fast | Merge's peak memory | Extract's peak memory |
            |---|--:|--:|--:|--:|--:|""";

    static final String FOLDER_HEAD = """
            | Job | Files | Time | Processor time | Cores busy | Peak memory |
            |---|--:|--:|--:|--:|--:|""";

    static final String GROWTH_HEAD = """
            | Job | A tenth | The whole | Growth | Processor time | Peak memory |
            |---|--:|--:|--:|--:|--:|""";

    private Table() {}

    static String row(String job, Measurement weft, Measurement peer) {
        return String.format(
                Locale.ROOT,
                "| %s | %.2f s | %.2f s | %.2f | %.0f MiB | %.0f MiB |",
                job,
                weft.seconds(),
                peer.seconds(),
                peer.seconds() / weft.seconds(),
                weft.mebibytes(),
                peer.mebibytes());
    }

    static String growthRow(String job, Measurement tenth, Measurement whole) {
        return String.format(
                Locale.ROOT,
                "| %s | %.1f s | %.1f s | %.1f | %.1f s | %.0f MiB |",
                job,
                tenth.seconds(),
                whole.seconds(),
                whole.seconds() / tenth.seconds(),
                whole.cpuSeconds(),
                whole.mebibytes());
    }

    static String folderRow(String job, int files, Measurement run) {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.2f s | %.2f s | %.2f | %.0f MiB |",
                job,
                files,
                run.seconds(),
                run.cpuSeconds(),
                run.cpuSeconds() / run.seconds(),
                run.mebibytes());
    }
}
