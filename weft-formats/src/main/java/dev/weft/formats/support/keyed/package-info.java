/** The entries of locale files, and the edits that bring one file's entries into another. */
@NullMarked
package dev.weft.formats.support.keyed;

import org.jspecify.annotations.NullMarked;
