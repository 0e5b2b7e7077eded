/** What Weft's own modules share for reports in HTML. It is exported to them alone. */
@NullMarked
package dev.weft.workflow.html;

import org.jspecify.annotations.NullMarked;
