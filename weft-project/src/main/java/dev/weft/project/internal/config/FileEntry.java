package dev.weft.project.internal.config;

import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.PathTemplate;
import dev.weft.project.internal.disk.Glob;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.xliff.problem.Position;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One item of {@code files}.
 *
 * @param from a path or a glob; or a template, where each language's file has its own source texts
 * @param to null where the translations are in the file that {@code from} names
 * @param names what languages are called in the paths, where that is not their tag
 * @param readsFiles the options whose value is a path in the project
 * @param minComplete the percentage from which a translated document is written
 */
public record FileEntry(
        Position position,
        String from,
        @Nullable PathTemplate to,
        List<String> targets,
        Map<String, String> names,
        @Nullable String format,
        List<Glob> exclude,
        Map<String, String> options,
        Set<String> readsFiles,
        int minComplete) {
    /** Starts an extractor with this entry's format and options. */
    public Extractor.Builder extractor(String language, Workspace workspace, Formats formats) throws IOException {
        Extractor.Builder builder = Extractor.from(language).formats(formats);
        for (Map.Entry<String, String> option : options.entrySet()) {
            builder.option(
                    option.getKey(),
                    readsFiles.contains(option.getKey())
                            ? workspace.resolve(option.getValue()).toString()
                            : option.getValue());
        }
        return format == null ? builder : builder.format(format);
    }
}
