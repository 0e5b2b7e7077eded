package dev.weft.formats.support.keyed;

import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the entries of a file in which a heading takes all the keys after it. */
public final class Sections {
    private final List<KeyedEntry> top = new ArrayList<>();
    private List<KeyedEntry> members = top;
    private @Nullable Span heading;
    private String name = "";
    private int commentStart;

    public void open(String section, Span line, int comments) {
        close();
        name = section;
        heading = line;
        commentStart = comments;
        members = new ArrayList<>();
    }

    public void add(KeyedEntry entry) {
        members.add(entry);
    }

    /** The keys before the first heading, and the sections. */
    public List<KeyedEntry> finish() {
        close();
        return top;
    }

    private void close() {
        if (heading != null) {
            int end = members.isEmpty()
                    ? heading.end()
                    : members.get(members.size() - 1).whole.end();
            top.add(KeyedEntry.group(name, new Span(heading.start(), end), members)
                    .asSection()
                    .opensAt(heading.end())
                    .commentsFrom(commentStart));
        }
    }
}
