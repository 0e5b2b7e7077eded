/** Helpers for formats, also those in other jars. The packages below this one are internal. */
@NullMarked
package dev.weft.formats.support;

import org.jspecify.annotations.NullMarked;
