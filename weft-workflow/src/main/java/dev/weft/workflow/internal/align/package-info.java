/** Finds which sentences of two documents translate each other. {@code Passes} is the place to start reading. */
@NullMarked
package dev.weft.workflow.internal.align;

import org.jspecify.annotations.NullMarked;
