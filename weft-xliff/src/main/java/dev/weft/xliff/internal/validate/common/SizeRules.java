package dev.weft.xliff.internal.validate.common;

import dev.weft.xliff.validate.Rule;

/** The rule that both generations of XLIFF have for sizes. */
public final class SizeRules {
    public static final Rule EXCEEDED = Rules.warning(
            "size-restriction-missed",
            "2.2 §4.6.6; 1.2 `maxwidth`",
            "A translation keeps to the size and storage restrictions of the standard profiles. In XLIFF 1, those are a unit's `maxbytes` and `minbytes` in UTF-8, and its `maxwidth` and `minwidth` where the `size-unit` is `char`.");

    private SizeRules() {}
}
