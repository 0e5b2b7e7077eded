package dev.weft.project.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.weft.formats.Extractor;
import dev.weft.project.Progress;
import dev.weft.project.ProjectFile;
import dev.weft.project.internal.config.Config;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.project.internal.state.StateTable;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Remembers, for this checkout alone, the files that a sync has left with nothing to do. While their bytes are the same, a
 * command need not parse them. Thread-safe.
 */
final class Settled {
    private static final String PATH = Places.LOCAL + "settled";
    private static final int FIELDS = 8;

    private final Workspace workspace;
    private final Map<List<String>, List<String>> rows = new ConcurrentHashMap<>();
    private final Map<String, String> sources = new ConcurrentHashMap<>();
    private final String settings;

    Settled(Config config, Workspace workspace) throws IOException {
        this.workspace = workspace;
        StateTable.read(PATH, workspace.read(PATH), FIELDS).forEach(row -> rows.put(row.subList(0, 2), row));
        StringBuilder all = new StringBuilder(stampOfWeft() + checksum(Places.CONFIG));
        for (String path : Stream.concat(
                        config.memory().stream(),
                        config.files().stream()
                                .flatMap(entry -> entry.readsFiles().stream().map(entry.options()::get)))
                .toList()) {
            all.append(stamp(workspace.resolve(path)));
        }
        settings = checksum(all.toString().getBytes(UTF_8));
    }

    /** The progress of a file, if it is as a sync has left it. */
    Optional<Progress> progress(ProjectFile file) throws IOException {
        return progress(file, file.source());
    }

    /** The same if only its source has changed since, and there is a copy of what that was. */
    Optional<Progress> progressBeforeChange(ProjectFile file) throws IOException {
        return progress(file, Places.lastSeen(file.source()));
    }

    private Optional<Progress> progress(ProjectFile file, String source) throws IOException {
        List<String> row = rows.get(List.of(file.source(), file.language()));
        if (row == null
                || !row.get(2).startsWith(checksumOfSource(source))
                || !row.get(2).equals(checksum(file, source))) {
            return Optional.empty();
        }
        int[] counts = row.stream()
                .skip(3)
                .mapToInt(count -> count.matches("\\d{1,9}") ? Integer.parseInt(count) : 0)
                .toArray();
        return Optional.of(new Progress(counts[0], counts[1], counts[2], counts[3], counts[4]));
    }

    void note(ProjectFile file, Progress progress) throws IOException {
        rows.put(
                List.of(file.source(), file.language()),
                Stream.concat(
                                Stream.of(file.source(), file.language(), checksum(file, file.source())),
                                Stream.of(
                                                progress.translated(),
                                                progress.stale(),
                                                progress.missing(),
                                                progress.machine(),
                                                progress.openWords())
                                        .map(String::valueOf))
                        .toList());
    }

    /** Whether the stored texts of a source are just those that it has. */
    boolean hasTextsOf(String source) throws IOException {
        return progress(textsOf(source)).isPresent();
    }

    void noteTextsOf(String source) throws IOException {
        note(textsOf(source), Progress.NONE);
    }

    void write() throws IOException {
        workspace.write(PATH, StateTable.write(rows.values().stream()));
    }

    private static ProjectFile textsOf(String source) {
        return new ProjectFile(source, "", Places.sourceTexts(source));
    }

    /** That of a file with a source at some place. */
    private String checksum(ProjectFile file, String source) throws IOException {
        return checksumOfSource(source)
                + settings
                + checksum(file.target())
                + (file.language().isEmpty() ? "" : checksum(Places.state(file)) + checksum(Places.document(file)));
    }

    /** A source is looked at once, before any work on it, so that an edit during the run cannot pass for settled. */
    String checksumOfSource(String path) throws IOException {
        if (!sources.containsKey(path)) {
            sources.putIfAbsent(path, checksum(path));
        }
        return requireNonNull(sources.get(path));
    }

    private String checksum(String path) throws IOException {
        byte[] content = workspace.read(path);
        return content == null ? "-" : checksum(content);
    }

    private static String checksum(byte[] content) {
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        one.update(content);
        other.update(content);
        return HexFormat.of().toHexDigits((one.getValue() << Integer.SIZE) | other.getValue());
    }

    /** Another Weft may read the same files otherwise. */
    private static String stampOfWeft() throws IOException {
        CodeSource code = Extractor.class.getProtectionDomain().getCodeSource();
        try {
            return code == null || !code.getLocation().getProtocol().equals("file")
                    ? ""
                    : stamp(Path.of(code.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return "";
        }
    }

    private static String stamp(Path file) throws IOException {
        return Files.exists(file)
                ? Files.size(file) + " " + Files.getLastModifiedTime(file).toMillis()
                : "-";
    }
}
