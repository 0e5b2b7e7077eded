package dev.weft.xliff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The text of a source or target, as an immutable flat list of text, codes and markers. Spans may therefore overlap,
 * and may start in one segment and end in another. In an offset, each code and marker counts as one character.
 */
public final class Content implements Iterable<Inline> {
    public static final Content EMPTY = new Content(List.of());

    /** What stands for a code or marker in {@link #flatText()}: Unicode's object replacement character. */
    public static final char TAG = '\uFFFC';

    private final List<Inline> inlines;

    private Content(List<Inline> inlines) {
        this.inlines = inlines;
    }

    /** Plain text. */
    public static Content of(String text) {
        return text.isEmpty() ? EMPTY : new Content(List.of(new Text(text)));
    }

    /** These items in order. Neighbouring texts become one, and empty ones are left out. */
    public static Content of(Iterable<? extends Inline> inlines) {
        return builder().addAll(inlines).build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<Inline> inlines() {
        return inlines;
    }

    @Override
    public Iterator<Inline> iterator() {
        return inlines.iterator();
    }

    /** Whether there is nothing at all, not even a code. */
    public boolean isEmpty() {
        return inlines.isEmpty();
    }

    /** Whether there are neither codes nor markers. */
    public boolean isPlain() {
        return inlines.isEmpty() || (inlines.size() == 1 && inlines.get(0) instanceof Text);
    }

    /** The text without codes and markers. */
    public String text() {
        if (inlines.size() == 1 && inlines.get(0) instanceof Text only) {
            return only.value();
        }
        StringBuilder text = new StringBuilder();
        for (Inline inline : inlines) {
            if (inline instanceof Text run) {
                text.append(run.value());
            }
        }
        return text.toString();
    }

    /** The text with {@link #TAG} for each code and marker, so that its indexes are offsets. */
    public String flatText() {
        return mapTags(tag -> new Text(String.valueOf(TAG))).text();
    }

    /** The offset of the end. */
    public int length() {
        int length = 0;
        for (Inline inline : inlines) {
            length += lengthOf(inline);
        }
        return length;
    }

    /** What lies between two offsets. Neither may be in the middle of a surrogate pair. */
    public Content slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length());
        Builder slice = builder();
        int start = 0;
        for (Inline inline : inlines) {
            int end = start + lengthOf(inline);
            if (end > from && start < to) {
                slice.add(
                        inline instanceof Text run
                                ? new Text(cut(run.value(), Math.max(from, start) - start, Math.min(to, end) - start))
                                : inline);
            }
            start = end;
        }
        return slice.build();
    }

    /** The same content with one more item at an offset. */
    public Content insert(int offset, Inline inline) {
        return builder()
                .addAll(slice(0, offset))
                .add(inline)
                .addAll(slice(offset, length()))
                .build();
    }

    /** The codes in order. */
    public List<Code> codes() {
        return all(Code.class);
    }

    /** The codes and markers in order. */
    public List<Tag> tags() {
        return all(Tag.class);
    }

    /** The same content with each tag changed, or left out where the function gives null. */
    public Content mapTags(Function<Tag, @Nullable Inline> change) {
        if (isPlain()) {
            return this;
        }
        Builder mapped = null;
        for (int i = 0; i < inlines.size(); i++) {
            Inline inline = inlines.get(i);
            Inline changed = inline instanceof Tag tag ? change.apply(tag) : inline;
            if (mapped == null && !inline.equals(changed)) {
                mapped = builder().addAll(inlines.subList(0, i));
            }
            if (mapped != null && changed != null) {
                mapped.add(changed);
            }
        }
        return mapped == null ? this : mapped.build();
    }

    /** The same content with each run of text changed. */
    public Content mapText(UnaryOperator<String> change) {
        Builder mapped = builder();
        inlines.forEach(
                inline -> mapped.add(inline instanceof Text run ? new Text(change.apply(run.value())) : inline));
        return mapped.build();
    }

    private static int lengthOf(Inline inline) {
        return inline instanceof Text run ? run.value().length() : 1;
    }

    private static String cut(String text, int from, int to) {
        for (int at : new int[] {from, to}) {
            if (at > 0 && at < text.length() && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at))) {
                throw new IllegalArgumentException("An offset lies in the middle of a character");
            }
        }
        return text.substring(from, to);
    }

    private <T> List<T> all(Class<T> type) {
        if (isPlain()) {
            return List.of();
        }
        List<T> found = new ArrayList<>();
        for (Inline inline : inlines) {
            if (type.isInstance(inline)) {
                found.add(type.cast(inline));
            }
        }
        return Collections.unmodifiableList(found);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Content that && inlines.equals(that.inlines);
    }

    @Override
    public int hashCode() {
        return inlines.hashCode();
    }

    /** A short form for people, such as {@code Press <1>Stop</1>.} */
    @Override
    public String toString() {
        return inlines.stream().map(Inline::toString).collect(Collectors.joining());
    }

    /** Builds content from left to right. */
    public static final class Builder {
        private final List<Inline> inlines = new ArrayList<>(4);

        // The first run of text is kept as it is, because most are never added to.
        private String run = "";
        private @Nullable StringBuilder longerRun;

        private Builder() {}

        public Builder text(String text) {
            if (longerRun != null) {
                longerRun.append(text);
            } else if (run.isEmpty()) {
                run = text;
            } else {
                longerRun = new StringBuilder(run).append(text);
            }
            return this;
        }

        public Builder add(Inline inline) {
            if (inline instanceof Text text) {
                return text(text.value());
            }
            endRun();
            inlines.add(inline);
            return this;
        }

        public Builder addAll(Iterable<? extends Inline> more) {
            for (Inline inline : more) {
                add(inline);
            }
            return this;
        }

        /** Adds a start code, the text, and the code's end. */
        public Builder span(Code start, String text) {
            return add(start).text(text).add(start.end());
        }

        /** Adds a start marker, the text, and the marker's end. */
        public Builder span(Marker start, String text) {
            return add(start).text(text).add(start.end());
        }

        public Content build() {
            endRun();
            return inlines.isEmpty() ? EMPTY : new Content(List.copyOf(inlines));
        }

        private void endRun() {
            if (!run.isEmpty()) {
                inlines.add(new Text(longerRun == null ? run : longerRun.toString()));
                run = "";
                longerRun = null;
            }
        }
    }
}
