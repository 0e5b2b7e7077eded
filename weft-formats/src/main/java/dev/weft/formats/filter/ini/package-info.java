/** INI files. */
@NullMarked
package dev.weft.formats.filter.ini;

import org.jspecify.annotations.NullMarked;
