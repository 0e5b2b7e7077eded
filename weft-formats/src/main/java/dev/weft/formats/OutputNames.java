package dev.weft.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The names that Weft gives to what it writes, so that every program built on it gives the same.
 *
 * <pre>{@code
 * OutputNames.xliffOf("guide.docx")                     // "guide.docx.xlf"
 * OutputNames.beside(Path.of("docs/guide.docx"), merge) // [docs/guide.de.docx]
 * }</pre>
 *
 * <p>Those methods that take a merge give one path for each of its documents, in their order. The {@code planned} path
 * is that of the XLIFF, with the name that {@link #documentOf} gives.
 */
public final class OutputNames {
    private OutputNames() {}

    /** The XLIFF of a document: {@code guide.docx.xlf} for {@code guide.docx}. */
    public static String xliffOf(String document) {
        return document + ".xlf";
    }

    /** The document that an XLIFF is named after: {@code guide.docx} for {@code guide.docx.xlf}. */
    public static String documentOf(String xliff) {
        return stem(xliff).equals(xliff) ? xliff + ".merged" : stem(xliff);
    }

    /** The name with a word before its extension, such as {@code guide.de.docx}. The word cannot add a folder. */
    public static String marked(String name, String word) {
        String stem = stem(name);
        return stem + suffix(word) + name.substring(stem.length());
    }

    /** What tells a translated document from its source in a name: its language, or else {@code merged}. */
    public static String markOf(MergedDocument document) {
        return document.language().orElse("merged");
    }

    /** Paths beside the source: {@code guide.de.docx}, or a folder {@code map.de} for several documents. */
    public static List<Path> beside(Path planned, Merge merge) {
        MergedDocument first = merge.document();
        String name = nameAt(planned, first);
        return merge.documents().size() == 1
                ? List.of(planned.resolveSibling(marked(name, markOf(first))))
                : below(planned.resolveSibling(stem(name) + suffix(markOf(first))), merge);
    }

    /** Paths in a tree that mirrors the sources' tree, where no name needs the language. */
    public static List<Path> mirrored(Path planned, Merge merge) {
        if (merge.documents().size() == 1) {
            return List.of(planned.resolveSibling(nameAt(planned, merge.document())));
        }
        Path folder = planned.resolveSibling("");
        Path inner = Path.of(merge.document().name()).getParent();
        if (inner != null && folder.endsWith(inner)) {
            // The mirrored tree has the first document's folders already.
            for (int i = 0; i < inner.getNameCount(); i++) {
                folder = folder.resolveSibling("");
            }
        }
        return below(folder, merge);
    }

    /**
     * The paths that a template gives.
     *
     * @param source the relative path of the document that was extracted
     * @throws IllegalArgumentException if there are several documents and the template would rename them. They refer to
     *     each other by name, so only their folder can tell the language.
     */
    public static List<String> byTemplate(PathTemplate template, String language, String source, Merge merge) {
        if (merge.documents().size() == 1) {
            return List.of(template.expand(language, source));
        }
        String sample = "folder/name.extension";
        if (!template.expand(language, sample).endsWith("/" + sample)) {
            throw new IllegalArgumentException(source
                    + " takes in other documents, so their path must be like {lang}/{dir}{name}{ext}, not " + template);
        }
        return merge.documents().stream()
                .map(document -> template.expand(language, document.name()))
                .toList();
    }

    private static List<Path> below(Path folder, Merge merge) {
        return merge.documents().stream()
                .map(document -> folder.resolve(document.name()))
                .toList();
    }

    /** An XLIFF that is named after a document of its kind gives that name. Any other gives the original's. */
    private static String nameAt(Path planned, MergedDocument document) {
        String fromXliff = String.valueOf(planned.getFileName());
        String original = document.name().substring(document.name().lastIndexOf('/') + 1);
        String extension = original.substring(stem(original).length());
        return fromXliff.toLowerCase(Locale.ROOT).endsWith(extension.toLowerCase(Locale.ROOT)) ? fromXliff : original;
    }

    private static String suffix(String word) {
        return "." + word.replaceAll("[^\\w.-]", "_");
    }

    private static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
    }
}
