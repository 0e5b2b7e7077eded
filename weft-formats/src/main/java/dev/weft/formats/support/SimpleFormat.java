package dev.weft.formats.support;

import dev.weft.formats.spi.Format;
import java.util.ArrayList;
import java.util.List;

/** A format whose name, description and extensions are constants. */
public abstract class SimpleFormat implements Format {
    private final String name;
    private final String description;
    private final List<String> extensions;

    /** The extensions are in lower case, and without the dot. */
    protected SimpleFormat(String name, String description, String... extensions) {
        this.name = name;
        this.description = description;
        this.extensions = List.of(extensions);
    }

    /** Lists of options or syntaxes, as one. */
    protected static <T> List<T> both(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }
}
