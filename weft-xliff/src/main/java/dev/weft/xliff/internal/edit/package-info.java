/** Holds an edited unit against the validator's rules. */
@NullMarked
package dev.weft.xliff.internal.edit;

import org.jspecify.annotations.NullMarked;
