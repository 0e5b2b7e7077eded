/** TOML, with the messages of go-i18n and Hugo. */
@NullMarked
package dev.weft.formats.filter.toml;

import org.jspecify.annotations.NullMarked;
