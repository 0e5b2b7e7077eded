package dev.weft.text.internal;

import dev.weft.text.RunawayPatternException;
import dev.weft.xliff.io.Limit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs regular expressions that users have written, which may take longer than anyone lives. */
public final class GuardedPatterns {

    private static final int STEPS_PER_CHARACTER = 1000;

    private GuardedPatterns() {}

    /**
     * A matcher that gives up with a {@link RunawayPatternException}. It counts the characters that it looks at, not
     * seconds, so that every machine gives the same verdict. {@link Limit#REGEX_STEPS} has the millions.
     */
    public static Matcher matcher(Pattern pattern, String text) {
        return pattern.matcher(new Counted(pattern, text));
    }

    private static final class Counted implements CharSequence {
        private final Pattern pattern;
        private final String text;
        private long steps;
        private boolean hasHadAll;

        Counted(Pattern pattern, String text) {
            this.pattern = pattern;
            this.text = text;
            steps = (long) STEPS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--steps < 0) {
                if (hasHadAll) {
                    throw new RunawayPatternException(pattern);
                }
                hasHadAll = true;
                steps = 1_000_000L * Limit.REGEX_STEPS.value();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
