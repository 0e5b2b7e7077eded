/** The engines that come with Weft. */
@NullMarked
package dev.weft.machine.internal;

import org.jspecify.annotations.NullMarked;
