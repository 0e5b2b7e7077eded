/** Finds the catalogues and documents of a repository that has no {@code weft.yaml} yet. */
@NullMarked
package dev.weft.project.internal.survey;

import org.jspecify.annotations.NullMarked;
