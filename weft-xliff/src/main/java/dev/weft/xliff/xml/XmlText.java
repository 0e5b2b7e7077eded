package dev.weft.xliff.xml;

import static java.util.Objects.requireNonNull;

import dev.weft.xliff.problem.Position;
import org.jspecify.annotations.Nullable;

/** A run of character data, CDATA sections included. */
public final class XmlText implements XmlNode {
    /** Stands for a line break and the indentation that fits where it is written. */
    static final XmlText LINE_BREAK = new XmlText("\n", null, 0, 0);

    /** A longer text, such as a skeleton, is not held a second time beside its source. */
    private static final int LONGEST_KEPT = 1 << 20;

    private final @Nullable SourceText source;
    private final int start;
    private final int end;

    // Null until asked for, where the source spells the text as it is: most white space is never looked at.
    private @Nullable String text;

    XmlText(@Nullable String text, @Nullable SourceText source, int start, int end) {
        this.text = text;
        this.source = source;
        this.start = start;
        this.end = end;
    }

    /** New text, which is escaped when written. */
    public static XmlText of(String text) {
        return new XmlText(text, null, 0, 0);
    }

    @Override
    public String text() {
        String known = text;
        if (known == null) {
            known = requireNonNull(raw()).replace('\r', '\n');
            text = known.length() > LONGEST_KEPT ? null : known;
        }
        return known;
    }

    /** Whether this is only XML white space. */
    public boolean isBlank() {
        String known = text;
        return known != null
                ? XmlChars.isBlank(known, 0, known.length())
                : XmlChars.isBlank(requireNonNull(source).text(), start, end);
    }

    /** The text as its file spells it, or null if it is new. */
    public @Nullable String raw() {
        return source == null ? null : source.text().substring(start, end);
    }

    @Override
    public Position position() {
        return source == null ? Position.NONE : source.position(start);
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlText that && text().equals(that.text());
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}
