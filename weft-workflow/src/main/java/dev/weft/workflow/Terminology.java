package dev.weft.workflow;

import dev.weft.workflow.internal.FuzzyIndex;
import dev.weft.workflow.internal.NamedInput;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.check.TermFile;
import dev.weft.workflow.internal.check.Termbase;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Part;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The terms of glossaries, for showing those of a segment to whoever translates it. Immutable and thread-safe. */
public final class Terminology {
    /** No glossary. A unit's own terms are still found. */
    public static final Terminology NONE = new Terminology(List.of());

    /** A term between two offsets of a source. */
    public record Place(Term term, int from, int to) {}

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
        return places(unit, segment).stream().map(Place::term).distinct().toList();
    }

    /** Each occurrence of those terms, in the order of the source. */
    public List<Place> places(Unit unit, Part segment) {
        String text = Texts.readable(segment.source());
        List<Termbase.Occurrence> found = termbase.find(unit, text);
        if (found.isEmpty()) {
            return List.of();
        }
        int[] offsets = offsetsOfReadable(segment.source());
        List<int[]> words = new ArrayList<>();
        FuzzyIndex.findWords(text, (start, end) -> words.add(new int[] {offsets[start], offsets[end - 1] + 1}));
        return found.stream()
                .map(each -> new Place(
                        new Term(each.source(), each.translations()),
                        words.get(each.from())[0],
                        words.get(each.to() - 1)[1]))
                .toList();
    }

    /** These terms and those of other glossaries. */
    public Terminology plus(Terminology other) {
        return new Terminology(
                Stream.concat(files().stream(), other.files().stream()).toList());
    }

    List<TermFile> files() {
        return termbase.files();
    }

    /** The readable text lacks the starts and ends of spans. */
    private static int[] offsetsOfReadable(Content content) {
        IntStream.Builder offsets = IntStream.builder();
        int at = 0;
        for (Inline inline : content) {
            int length = inline instanceof Text text ? text.value().length() : 1;
            if (!(inline instanceof Tag tag) || tag.kind() == Tag.Kind.STANDALONE) {
                IntStream.range(at, at + length).forEach(offsets);
            }
            at += length;
        }
        return offsets.build().toArray();
    }
}
