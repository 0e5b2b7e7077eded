/** Reads and writes the events of a document, and copies what was read and not changed. */
@NullMarked
package dev.weft.xliff.internal.stream;

import org.jspecify.annotations.NullMarked;
