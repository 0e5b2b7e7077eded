/** What the formats of software strings need of the engine, beyond the exported SPI. */
@NullMarked
package dev.weft.formats.support.strings;

import org.jspecify.annotations.NullMarked;
