/** reStructuredText, with Sphinx's directives and roles. */
@NullMarked
package dev.weft.formats.filter.rst;

import org.jspecify.annotations.NullMarked;
