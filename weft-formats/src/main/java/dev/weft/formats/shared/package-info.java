/** What Weft's own modules share about documents. It is exported to them alone. */
@NullMarked
package dev.weft.formats.shared;

import org.jspecify.annotations.NullMarked;
