/** One source in one language: its translations as XLIFF, read from the project's files and saved into them. */
@NullMarked
package dev.weft.project.internal.bitext;

import org.jspecify.annotations.NullMarked;
