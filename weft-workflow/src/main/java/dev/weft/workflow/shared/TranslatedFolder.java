package dev.weft.workflow.shared;

import dev.weft.formats.shared.LanguageInPath;
import dev.weft.workflow.internal.Texts;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the translation of a document in a folder of translations. Immutable.
 *
 * <p>It has the same path, or the same but for the name of the language ({@code guide.en.md}, {@code guide_de.md}), or
 * the same but for that and the extension.
 */
public final class TranslatedFolder {
    private final Path folder;
    private final String sourceLanguage;
    private final List<Path> files;
    private final Map<String, List<Path>> byName = new HashMap<>();

    private TranslatedFolder(Path folder, List<Path> files, String sourceLanguage, String targetLanguage) {
        this.folder = folder;
        this.files = files;
        this.sourceLanguage = sourceLanguage;
        for (Path file : files) {
            String name = withoutLanguage(folder.relativize(file), targetLanguage);
            Stream.of(name, withoutExtension(name))
                    .distinct()
                    .forEach(key -> byName.computeIfAbsent(key, same -> new ArrayList<>())
                            .add(file));
        }
    }

    /** Lists the files below a folder, but for hidden ones. */
    public static TranslatedFolder of(Path folder, String sourceLanguage, String targetLanguage) throws IOException {
        try (Stream<Path> below = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = below.filter(file ->
                            Files.isRegularFile(file) && !("/" + slashed(folder.relativize(file))).contains("/."))
                    .sorted()
                    .toList();
            return new TranslatedFolder(folder, files, sourceLanguage, targetLanguage);
        }
    }

    /** All its files, in the order of their names. */
    public List<Path> files() {
        return files;
    }

    /**
     * The translation of a file. It is never that file itself, so sources and translations may share a folder.
     *
     * @param relative the file's place in the folder of the sources
     */
    public Optional<Path> translationOf(Path source, Path relative) {
        String name = withoutLanguage(relative, sourceLanguage);
        Path itself = source.toAbsolutePath().normalize();
        for (String key : List.of(name, withoutExtension(name))) {
            List<Path> found = byName.getOrDefault(key, List.of()).stream()
                    .filter(file -> !file.toAbsolutePath().normalize().equals(itself))
                    .toList();
            if (found.size() == 1 || (key.equals(name) && found.contains(folder.resolve(relative)))) {
                return Optional.of(found.size() == 1 ? found.get(0) : folder.resolve(relative));
            }
        }
        return Optional.empty();
    }

    private static String withoutLanguage(Path relative, String language) {
        String path = "/" + slashed(relative);
        return LanguageInPath.all(path).stream()
                .filter(name -> name.start() > 0 && Texts.sameLanguage(name.language(), language))
                .findFirst()
                .map(name -> path.substring(0, name.start() - 1) + path.substring(name.end()))
                .orElse(path);
    }

    private static String withoutExtension(String path) {
        return path.replaceFirst("\\.[^./]*$", "");
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
