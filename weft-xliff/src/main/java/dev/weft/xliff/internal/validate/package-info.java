/** The validator's entry point, and the list of its rules. Each rule stands beside its check. */
@NullMarked
package dev.weft.xliff.internal.validate;

import org.jspecify.annotations.NullMarked;
