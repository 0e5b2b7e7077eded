/** What the checks of all versions share. */
@NullMarked
package dev.weft.xliff.internal.validate.common;

import org.jspecify.annotations.NullMarked;
