package dev.weft.workflow;

import dev.weft.workflow.internal.check.TermFinder;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The terms of glossaries, for showing those of a segment to whoever translates it. Immutable and thread-safe. */
public final class Terminology {
    /** A term, and the translations that are allowed for it. */
    public record Term(String source, List<String> translations) {
        public Term {
            translations = List.copyOf(translations);
        }
    }

    private final TermFinder finder;

    private Terminology(TermFinder finder) {
        this.finder = finder;
    }

    /** The terms of the files that {@link Checker.Builder#terms} takes. */
    public static Terminology of(List<Path> files) throws IOException {
        return new Terminology(new TermFinder(files));
    }

    /** The terms that occur in a segment's source, with those of its unit's own glossary. */
    public List<Term> in(Unit unit, Part segment) {
        return finder.find(unit, segment).entrySet().stream()
                .map(term -> new Term(term.getKey(), term.getValue()))
                .toList();
    }
}
