package dev.weft.text;

import java.util.regex.Pattern;

/** A user's regular expression has taken too long on one text. */
public final class RunawayPatternException extends RuntimeException {
    public RunawayPatternException(Pattern pattern) {
        super("the regular expression " + pattern + " takes too long; simplify it, or raise the limit regex-steps");
    }
}
