/** Translations that leave a project and come back: packages, a machine's answers, an editor's changes. */
@NullMarked
package dev.weft.project.internal.exchange;

import org.jspecify.annotations.NullMarked;
