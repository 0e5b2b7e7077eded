/** How a text is held against a validation rule and measured for a size restriction, for the model and the validator alike. */
@NullMarked
package dev.weft.xliff.internal.restriction;

import org.jspecify.annotations.NullMarked;
