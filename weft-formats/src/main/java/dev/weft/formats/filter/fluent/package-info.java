/** Fluent, Mozilla's format for messages. */
@NullMarked
package dev.weft.formats.filter.fluent;

import org.jspecify.annotations.NullMarked;
