/** Jobs: documents by language, what is dropped onto them, and what is made of them. */
@NullMarked
package dev.weft.web.internal.jobs;

import org.jspecify.annotations.NullMarked;
