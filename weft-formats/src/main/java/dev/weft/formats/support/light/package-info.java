/** What reStructuredText and AsciiDoc share: lines, passages, and markup that a writer can tell apart. */
@NullMarked
package dev.weft.formats.support.light;

import org.jspecify.annotations.NullMarked;
