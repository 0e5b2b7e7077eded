package dev.weft.formats.support.keyed;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Format;

/** A format whose files are entries with keys, which can be added, replaced and removed one by one. */
public interface KeyedFormat extends Format {
    /**
     * The entries of a file, whether or not they are text.
     *
     * @throws dev.weft.xliff.problem.InputException if the document is not of this format
     */
    Outline outline(Document document);

    /** Whether one file holds all languages, each as a value that is named by its tag, two groups below a string. */
    default boolean holdsAllLanguages() {
        return false;
    }

    /** Whether this file can be outlined. In one that cannot, values can be changed, but none added. */
    default boolean hasEntries(Document document) {
        return true;
    }
}
