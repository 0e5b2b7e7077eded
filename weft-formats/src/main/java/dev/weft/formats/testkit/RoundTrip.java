package dev.weft.formats.testkit;

import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.Merge;
import dev.weft.formats.Merger;
import dev.weft.formats.spi.Format;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a document to XLIFF and back, as a user does: the XLIFF is written, validated and read again on the way. Codes
 * are spelled {@code <1>}, {@code </1>} and {@code <2/>}.
 *
 * <pre>{@code
 * RoundTrip.verify(new CardFormat(), "deck.cards", bytes);
 *
 * RoundTrip trip = RoundTrip.of(new CardFormat(), "deck.cards", bytes);
 * trip.sources();                                     // [Lose <1/> barrels.]
 * trip.translate("<1/> Fässer sind fort.").merged();  // the translated file
 * }</pre>
 */
public final class RoundTrip {
    private static final Pattern CODE = Pattern.compile("<(/?)(\\d+)(/?)>");
    private static final Validator VALIDATOR = Validator.create();

    private final XliffDocument xliff;
    private final Merger merger;

    private RoundTrip(XliffDocument xliff, Merger merger) {
        this.xliff = xliff;
        this.merger = merger;
    }

    /** Extracts a document in that format, from English to German. */
    public static RoundTrip of(Format format, String name, byte[] content) {
        return of(format, name, content, XliffVersion.V2_0);
    }

    static RoundTrip of(Format format, String name, byte[] content, XliffVersion version) {
        Formats formats = Formats.installed().with(format);
        Extractor extractor = Extractor.from("en")
                .to("de")
                .formats(formats)
                .format(format.name())
                .version(version)
                .build();
        return of(
                extractor.extract(name, content),
                Merger.builder().formats(formats).build());
    }

    /**
     * Starts from an extraction with settings of one's own.
     *
     * @throws AssertionError if the extraction reported an error, or its XLIFF is invalid
     */
    public static RoundTrip of(Extraction extraction, Merger merger) {
        requireNoError("The extraction", extraction.problems());
        try {
            byte[] written = bytesOf(extraction.document());
            requireNoError(
                    "The XLIFF",
                    VALIDATOR.validate(new ByteArrayInputStream(written)).problems());
            return new RoundTrip(Xliff.read(new ByteArrayInputStream(written)), merger);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Holds a format to Weft's promises on one document with text, in XLIFF 1.2 and 2.2. The XLIFF is valid, and the same
     * each time. Untranslated, it gives the same bytes back. A translation of plain words is merged, and is what a new
     * extraction finds. So is one with quotes, brackets, backslashes and line breaks, unless the merge refuses it.
     *
     * @throws AssertionError with the promise that is broken
     */
    public static void verify(Format format, String name, byte[] content) {
        for (XliffVersion version : List.of(XliffVersion.V1_2, XliffVersion.V2_2)) {
            new Promises(format, name, content, version).verify();
        }
    }

    /** The XLIFF, to look at or to change before the merge. */
    public XliffDocument xliff() {
        return xliff;
    }

    /** The source of each unit. */
    public List<String> sources() {
        return xliff.units().stream().map(unit -> unit.source().toString()).toList();
    }

    /** Gives the segments these targets, in order and unchecked, as a careless tool would. Null leaves one as it is. */
    public RoundTrip translate(@Nullable String... targets) {
        List<Part> segments =
                xliff.units().stream().flatMap(unit -> unit.segments().stream()).toList();
        if (segments.size() < targets.length) {
            throw new AssertionError("There are " + targets.length + " targets for the segments " + segments);
        }
        for (int i = 0; i < targets.length; i++) {
            String target = targets[i];
            if (target != null) {
                segments.get(i).setTarget(parse(target, segments.get(i).source()));
            }
        }
        return this;
    }

    /** Gives every segment its source as the target, with each run of text changed that may be translated. */
    public RoundTrip translateAll(UnaryOperator<String> change) {
        for (Unit unit : xliff.units()) {
            Set<String> protecting = new HashSet<>();
            for (Part segment : unit.translate() ? unit.segments() : List.<Part>of()) {
                Content.Builder target = Content.builder();
                for (Inline inline : segment.source()) {
                    if (inline instanceof Marker marker
                            && !protecting.remove(marker.id())
                            && !marker.translate().orElse(true)) {
                        protecting.add(marker.id());
                    }
                    target.add(
                            inline instanceof Text text && protecting.isEmpty()
                                    ? new Text(change.apply(text.value()))
                                    : inline);
                }
                segment.setTarget(target.build());
            }
        }
        return this;
    }

    /** The merge, with whatever it refuses. */
    public Merge merge() {
        try {
            return merger.merge(new ByteArrayInputStream(bytesOf(xliff)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The merged document.
     *
     * @throws AssertionError if the merge refuses a translation
     */
    public byte[] merged() {
        Merge merge = merge();
        requireNoError("The merge", merge.problems());
        return merge.document().bytes();
    }

    static byte[] bytesOf(XliffDocument document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Xliff.write(document, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void requireNoError(String what, List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new AssertionError(what + " has errors: " + errors);
        }
    }

    private static Content parse(String spelled, Content source) {
        Content.Builder target = Content.builder();
        Matcher code = CODE.matcher(spelled);
        int from = 0;
        for (; code.find(); from = code.end()) {
            String id = code.group(2);
            Code own = !code.group(3).isEmpty()
                    ? Code.standalone(id)
                    : code.group(1).isEmpty() ? Code.start(id) : Code.start(id).end();
            target.text(spelled.substring(from, code.start()))
                    .add(source.codes().stream()
                            .filter(known -> known.id().equals(id) && known.kind() == own.kind())
                            .findFirst()
                            .orElse(own));
        }
        return target.text(spelled.substring(from)).build();
    }
}
