/** The state that is committed with a project. {@code docs/project-state.md} describes its format. */
@NullMarked
package dev.weft.project.internal.state;

import org.jspecify.annotations.NullMarked;
