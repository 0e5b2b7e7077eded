/** Translations as pages to look at. */
@NullMarked
package dev.weft.formats.internal.preview;

import org.jspecify.annotations.NullMarked;
