/** A repository's translations: {@link dev.weft.project.Project} reads {@code weft.yaml} and keeps them up to date. */
@NullMarked
package dev.weft.project;

import org.jspecify.annotations.NullMarked;
