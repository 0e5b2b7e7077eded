package dev.weft.project.internal.config;

import dev.weft.project.ProjectFile;

/** A file of the project, and the entry of {@code weft.yaml} that names it. */
public record Assignment(ProjectFile file, FileEntry entry) {
    /** Whether one file holds the source texts and their translations. */
    public boolean isOwnSource() {
        return file.source().equals(file.target());
    }
}
