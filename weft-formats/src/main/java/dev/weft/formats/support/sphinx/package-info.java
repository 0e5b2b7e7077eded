/** The directives and roles of Sphinx, which reStructuredText and MyST spell in their own ways. */
@NullMarked
package dev.weft.formats.support.sphinx;

import org.jspecify.annotations.NullMarked;
