/** Reads {@code weft.yaml}, and finds the files that it names. */
@NullMarked
package dev.weft.project.internal.config;

import org.jspecify.annotations.NullMarked;
