/** What the model and the floors above it share. It knows no spelling of the model. */
@NullMarked
package dev.weft.xliff.internal.model;

import org.jspecify.annotations.NullMarked;
