/** Machine translation of XLIFF, in which no answer becomes a target unchecked. */
@NullMarked
package dev.weft.machine;

import org.jspecify.annotations.NullMarked;
