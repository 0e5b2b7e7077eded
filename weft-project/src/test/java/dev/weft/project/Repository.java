package dev.weft.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A folder with a project in it, and the people who work there. */
final class Repository {
    private static final Pattern CODE = Pattern.compile("<(\\d+)/>");

    final Path folder;

    Repository(Path folder) {
        this.folder = folder;
    }

    Repository write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
        return this;
    }

    /** A project from English, with one entry. */
    Repository config(String targets, String from, String to, String... more) throws IOException {
        return write(
                "weft.yaml",
                "source: en\ntargets: [" + targets + "]\nfiles:\n  - from: '" + from + "'\n"
                        + (to == null ? "" : "    to: '" + to + "'\n") + String.join("\n", more));
    }

    String read(String path) throws IOException {
        return Files.readString(folder.resolve(path));
    }

    boolean has(String path) {
        return Files.exists(folder.resolve(path));
    }

    Repository replace(String path, String old, String text) throws IOException {
        assertThat(read(path)).contains(old);
        return write(path, read(path).replace(old, text));
    }

    Project project() throws IOException {
        return Project.find(folder);
    }

    /** Syncs without a problem, and holds that a second run, in a fresh checkout, would change nothing. It gives the files written. */
    List<String> sync(SyncOption... options) throws IOException {
        ProjectUpdate update = project().sync(options);
        assertThat(update.status().problems()).isEmpty();
        assertThat(project().status().languages()).isEqualTo(update.status().languages());
        Files.delete(folder.resolve(".weft/local/settled"));
        ProjectUpdate again = project().sync(SyncOption.DRY_RUN);
        assertThat(again.changes()).isEmpty();
        assertThat(again.status().languages()).isEqualTo(update.status().languages());
        return update.changes().stream()
                .filter(change -> !change.isState())
                .map(ProjectUpdate.Change::path)
                .toList();
    }

    /** Such as "2 translated, 1 stale, 0 missing". */
    String counts(String language) throws IOException {
        Progress progress = project().status().languages().get(language);
        return progress.translated() + " translated, " + progress.stale() + " stale, " + progress.missing()
                + " missing";
    }

    Parcel send(String language) throws IOException {
        return project()
                .only(List.of(language))
                .send(false, problem -> {
                    throw new AssertionError(problem);
                })
                .get(0);
    }

    /** Gives a parcel's segments these targets in order, in which {@code <1/>} is the source's first code. Null leaves one. */
    static Parcel translate(Parcel parcel, String... targets) {
        List<Part> segments = parcel.document().units().stream()
                .flatMap(unit -> unit.segments().stream())
                .toList();
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] != null) {
                Content.Builder target = Content.builder();
                Matcher code = CODE.matcher(targets[i]);
                int from = 0;
                for (; code.find(); from = code.end()) {
                    target.text(targets[i].substring(from, code.start()))
                            .add(segments.get(i).source().codes().get(Integer.parseInt(code.group(1)) - 1));
                }
                segments.get(i)
                        .setTarget(target.text(targets[i].substring(from)).build());
                segments.get(i).setState(State.TRANSLATED);
            }
        }
        return parcel;
    }

    ProjectUpdate receive(Parcel parcel) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parcel.write(Parcel.Form.XLF, out);
        return receive(out.toByteArray());
    }

    ProjectUpdate receive(byte[] returned) throws IOException {
        Path file = Files.write(Files.createTempFile("returned", ".bin"), returned);
        try {
            return project().receive(List.of(file), false);
        } finally {
            Files.delete(file);
        }
    }

    static List<String> rules(List<FileProblem> problems) {
        return problems.stream().map(found -> found.problem().rule()).toList();
    }
}
