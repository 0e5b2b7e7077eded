/** AsciiDoc, with Antora's macros. */
@NullMarked
package dev.weft.formats.filter.asciidoc;

import org.jspecify.annotations.NullMarked;
