/** The commands of a project, each over all its files. */
@NullMarked
package dev.weft.project.internal.run;

import org.jspecify.annotations.NullMarked;
