package dev.weft.workflow;

import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.check.TermFile;
import dev.weft.workflow.internal.check.Termbase;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The terms of glossaries, for showing those of a segment to whoever translates it. Immutable and thread-safe. */
public final class Terminology {
    /** A term, and the translations that are allowed for it. */
    public record Term(String source, List<String> translations) {
        public Term {
            translations = List.copyOf(translations);
        }
    }

    private final Termbase termbase;

    private Terminology(List<TermFile> files) {
        termbase = new Termbase(files);
    }

    /** The terms of the files that {@link Checker.Builder#terms} takes. */
    public static Terminology of(List<Path> files) throws IOException {
        List<TermFile> read = new ArrayList<>();
        for (Path file : files) {
            read.add(TermFile.read(NamedInput.of(file)));
        }
        return new Terminology(read);
    }

    /** The terms of one such file in a stream, which is read to its end and left open. The name is for messages. */
    public static Terminology of(String name, InputStream in) throws IOException {
        return new Terminology(List.of(TermFile.read(NamedInput.of(name, in))));
    }

    /** The terms that occur in a segment's source, with those of its unit's own glossary. */
    public List<Term> in(Unit unit, Part segment) {
        return termbase.find(unit, segment).entrySet().stream()
                .map(term -> new Term(term.getKey(), term.getValue()))
                .toList();
    }
}
