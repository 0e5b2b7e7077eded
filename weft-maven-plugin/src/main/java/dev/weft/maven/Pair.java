package dev.weft.maven;

import java.nio.file.Path;

/**
 * A source document and one of its target languages.
 *
 * @param name the source's path, relative to the folder of the sources
 * @param output the translated document's path, relative to the folder that it goes to
 */
record Pair(Path source, String name, String language, Path xliff, String output) {}
