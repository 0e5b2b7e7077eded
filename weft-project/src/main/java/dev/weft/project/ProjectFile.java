package dev.weft.project;

/**
 * One source in one language. The paths lead from the project's folder, with forward slashes.
 *
 * @param target where the translation is; the same as the source for a catalogue that holds both
 */
public record ProjectFile(String source, String language, String target) {}
