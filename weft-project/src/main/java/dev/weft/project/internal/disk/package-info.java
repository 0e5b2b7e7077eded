/** The files of a project: where they lie, and how they are read and written. */
@NullMarked
package dev.weft.project.internal.disk;

import org.jspecify.annotations.NullMarked;
