package dev.weft.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.project.internal.survey.Survey;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * What a repository has to translate, and the {@code weft.yaml} that says so.
 *
 * <pre>{@code
 * ProjectSetup.survey(Path.of("."), "en").write().sync();
 * }</pre>
 *
 * @param targets the languages that have a translation of anything
 */
public record ProjectSetup(Path folder, List<Find> finds, List<String> targets, String yaml) {
    /**
     * Sources that are laid out alike, and become one entry.
     *
     * @param from their path or pattern
     * @param languages those that they have translations in
     */
    public record Find(String from, int sources, List<String> languages) {}

    /**
     * Looks through a folder, and writes nothing. It passes over what git ignores, packages, build output and tests.
     *
     * @throws IllegalArgumentException if the language is no tag
     */
    public static ProjectSetup survey(Path folder, String sourceLanguage) throws IOException {
        String tag = LanguageTags.normalize(sourceLanguage);
        if (!LanguageTags.isWellFormed(tag)) {
            throw new IllegalArgumentException("\"" + sourceLanguage + "\" is not a language tag, such as en or pt-BR");
        }
        Survey survey = new Survey(new Workspace(folder.toRealPath(), true), tag);
        return new ProjectSetup(folder, survey.finds(), survey.targets(), survey.yaml());
    }

    /** The JSON Schema of {@code weft.yaml}, for editors. */
    public static String schema() throws IOException {
        try (InputStream in = requireNonNull(ProjectSetup.class.getResourceAsStream("weft.schema.json"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** Where the file goes. */
    public Path file() {
        return folder.resolve(Places.CONFIG);
    }

    /** Writes {@code weft.yaml}, in place of one that is there, and opens the project. */
    public Project write() throws IOException {
        AtomicFile.write(file(), out -> out.write(yaml.getBytes(UTF_8)));
        return Project.find(folder);
    }
}
