package dev.weft.project.internal.bitext;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.project.ProjectFile;
import dev.weft.project.internal.config.Assignment;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.project.internal.state.StateLine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the strings of one language are read from: whole files, or excerpts of them.
 *
 * @param existing the locale file or its excerpt; null if there is no file
 * @param whole the locale file, all of it
 * @param lines those of the state that are about these strings
 * @param otherLines the rest of the state, which stays as it is
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record LocaleInput(
        byte[] source,
        byte @Nullable [] existing,
        byte @Nullable [] whole,
        boolean hasState,
        Map<String, List<StateLine>> lines,
        List<StateLine> otherLines) {
    static LocaleInput of(Workspace workspace, Assignment assignment) throws IOException {
        ProjectFile file = assignment.file();
        byte[] source = requireNonNullElse(workspace.read(file.source()), new byte[0]);
        byte[] existing = assignment.isOwnSource() ? source : workspace.read(file.target());
        byte[] state = workspace.read(Places.state(file));
        return new LocaleInput(
                source, existing, existing, state != null, StateLine.read(Places.state(file), state), List.of());
    }

    /** Only the strings that a change is about, with the source as it is now. */
    LocaleInput cutTo(SourceChange change, String language) {
        Map<String, List<StateLine>> own = new LinkedHashMap<>();
        List<StateLine> others = new ArrayList<>(lines.size());
        lines.forEach((id, known) -> {
            if (change.ids().contains(id)) {
                own.put(id, known);
            } else {
                others.addAll(known);
            }
        });
        return new LocaleInput(
                change.after(), change.cut().apply(language, requireNonNull(whole)), whole, hasState, own, others);
    }

    LocaleInput withSource(byte[] other) {
        return new LocaleInput(other, existing, whole, hasState, lines, otherLines);
    }

    boolean isExcerpt() {
        return !Arrays.equals(existing, whole);
    }
}
