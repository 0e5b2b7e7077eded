/** What Weft's own modules share for work on XLIFF. It is exported to them alone. */
@NullMarked
package dev.weft.workflow.shared;

import org.jspecify.annotations.NullMarked;
