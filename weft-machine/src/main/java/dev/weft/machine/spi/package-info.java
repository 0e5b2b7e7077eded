/** What an engine of machine translation implements, and what it is given. */
@NullMarked
package dev.weft.machine.spi;

import org.jspecify.annotations.NullMarked;
