package dev.weft.formats.spi;

import java.util.List;

/**
 * The forms of one message. Slots that share an instance become one unit with the plural, gender and select module in
 * XLIFF 2.2, and a group before that.
 */
public final class Forms {
    private final List<String> selectors;
    private final boolean ownRule;

    /** Each selector is {@code plural}, {@code ordinal}, {@code gender} or {@code select}, a colon and a variable. */
    public Forms(List<String> selectors) {
        this(selectors, false);
    }

    private Forms(List<String> selectors, boolean ownRule) {
        this.selectors = List.copyOf(selectors);
        this.ownRule = ownRule;
    }

    /** The forms of a plural that the platform picks by a rule of its own, as gettext does, and not by CLDR's. */
    public static Forms byOwnRule(List<String> selectors) {
        return new Forms(selectors, true);
    }

    public boolean hasOwnRule() {
        return ownRule;
    }

    public List<String> selectors() {
        return selectors;
    }
}
