/** For the tests of a format. It needs no test framework: a failure is an {@link java.lang.AssertionError}. */
@NullMarked
package dev.weft.formats.testkit;

import org.jspecify.annotations.NullMarked;
