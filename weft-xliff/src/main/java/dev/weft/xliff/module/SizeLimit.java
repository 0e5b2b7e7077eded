package dev.weft.xliff.module;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How long a translation may be.
 *
 * @param max {@link Long#MAX_VALUE} for no upper limit
 */
public record SizeLimit(long min, long max) {
    private static final Pattern FORM = Pattern.compile("(?:(\\d{1,18}),)?(\\d{1,18}|\\*)");

    public SizeLimit {
        Xml.require(min >= 0 && min <= max, "A limit needs 0 <= min <= max");
    }

    public static SizeLimit atMost(long max) {
        return new SizeLimit(0, max);
    }

    public boolean allows(long size) {
        return size >= min && size <= max;
    }

    /** The limit as XLIFF 2 spells it. */
    @Override
    public String toString() {
        return max == Long.MAX_VALUE ? min + ",*" : (min == 0 ? "" : min + ",") + max;
    }

    static Optional<SizeLimit> parse(@Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        Matcher found = FORM.matcher(text.strip());
        if (!found.matches()) {
            return Optional.empty();
        }
        long min = found.group(1) == null ? 0 : Long.parseLong(found.group(1));
        long max = found.group(2).equals("*") ? Long.MAX_VALUE : Long.parseLong(found.group(2));
        return min <= max ? Optional.of(new SizeLimit(min, max)) : Optional.empty();
    }
}
