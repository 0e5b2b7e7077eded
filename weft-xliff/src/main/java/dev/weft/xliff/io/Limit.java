package dev.weft.xliff.io;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.util.Locale;

/**
 * How much a file may ask for. The defaults lie above what real files need, and below what harms a machine. The system
 * property {@code weft.limit.NAME} changes a default for the whole process, and a {@link LimitSet} changes a value for
 * one piece of work.
 */
public enum Limit {
    /** How deep elements, arrays and objects may lie in each other. */
    DEPTH(1000),
    /** How often entities may be expanded in one document. */
    ENTITIES(100_000),
    /** How many megabytes may be unpacked from one file. */
    UNPACKED_MB(1024),
    /** How many times larger than its packed form an entry of more than 16 MB may be. */
    PACKING_RATIO(200),
    /** How many entries an archive may have. */
    ENTRIES(100_000),
    /** How deep archives may lie in each other. */
    ARCHIVE_NESTING(4),
    /** How many millions of characters a user's regular expression may look at in one text, beyond reading it. */
    REGEX_STEPS(100);

    private final int usual;
    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Limit(int usual) {
        this.usual = usual;
    }

    /** The value that holds for the work of this thread. */
    public int value() {
        return LimitSet.current().get(this);
    }

    int defaultValue() {
        return Math.max(1, Integer.getInteger(property(), usual));
    }

    /** The name of the system property. */
    public String property() {
        return "weft.limit." + word;
    }

    /** The refusal of a file that is past this limit. */
    public InputException passed(Position where, String fault) {
        return new InputException("limit", where, fault + "; if you trust the file, raise the limit " + word);
    }

    @Override
    public String toString() {
        return word;
    }
}
