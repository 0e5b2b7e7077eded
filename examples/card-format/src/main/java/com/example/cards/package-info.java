/** The cards of a board game, as a file format for Weft. */
@NullMarked
package com.example.cards;

import org.jspecify.annotations.NullMarked;
