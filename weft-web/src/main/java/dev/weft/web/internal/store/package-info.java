/** Where kept files lie: in a folder, or in memory. No other package of the server touches the file system. */
@NullMarked
package dev.weft.web.internal.store;

import org.jspecify.annotations.NullMarked;
