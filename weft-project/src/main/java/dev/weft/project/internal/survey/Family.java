package dev.weft.project.internal.survey;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A source and its translations, whose paths differ only in the language.
 *
 * @param source null for catalogues that hold their own source texts and have no template
 * @param shape the path of a translation, with {@link #LANGUAGE} for its name; null for a catalogue of all languages
 * @param names what each language is called in the paths
 */
record Family(@Nullable String source, @Nullable String shape, Map<String, String> names, boolean isDocument) {
    /** No path has this character. */
    static final String LANGUAGE = "\0";

    static String extensionOf(String path) {
        return path.substring(Math.max(path.lastIndexOf('.'), path.lastIndexOf('/')) + 1)
                .toLowerCase(Locale.ROOT);
    }
}
