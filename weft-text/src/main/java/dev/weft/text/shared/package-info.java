/** What Weft's own modules share about language. It is exported to them alone. */
@NullMarked
package dev.weft.text.shared;

import org.jspecify.annotations.NullMarked;
