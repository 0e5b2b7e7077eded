/** What Weft's own modules share for writing JSON. It is exported to them alone. */
@NullMarked
package dev.weft.xliff.json;

import org.jspecify.annotations.NullMarked;
