package dev.weft.project.internal.config;

import dev.weft.project.MachineChoice;
import dev.weft.workflow.Check;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code weft.yaml} says.
 *
 * @param memory the paths of TMX and XLIFF files
 * @param minComplete the percentage below which a language fails the check; 0 if none is asked for
 */
public record Config(
        String source,
        List<String> targets,
        List<FileEntry> files,
        List<String> memory,
        List<String> terms,
        List<Check> ignored,
        List<Check> enabled,
        int minComplete,
        MachineChoice machine) {
    /** The project's languages, and then those that only an entry has. */
    public List<String> languages() {
        return Stream.concat(targets.stream(), files.stream().flatMap(entry -> entry.targets().stream()))
                .distinct()
                .toList();
    }
}
