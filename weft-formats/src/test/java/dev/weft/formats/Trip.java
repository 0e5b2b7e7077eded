package dev.weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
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
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes a document to XLIFF and back, as a user does: the XLIFF is written, validated and read again on both ways. Codes
 * are spelled {@code <1>}, {@code </1>} and {@code <2/>}.
 */
public final class Trip {
    private static final Pattern CODE = Pattern.compile("<(/?)(\\d+)(/?)>");
    private static final Validator VALIDATOR = Validator.create();
    private static final Formats FORMATS = Formats.installed();

    private final String name;
    private final byte[] content;
    private final Extractor.Builder extractor = Extractor.from("en").to("de").formats(FORMATS);
    private final Merger.Builder merger = Merger.builder().formats(FORMATS);
    private Path file;
    private XliffDocument xliff;
    private List<Problem> warnings;

    private Trip(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    public static Trip of(String name, String content) {
        return of(name, content.getBytes(UTF_8));
    }

    public static Trip of(String name, byte[] content) {
        return new Trip(name, content);
    }

    /** A file on disk, which may link to others. */
    public static Trip of(Path file) {
        Trip trip = new Trip(file.getFileName().toString(), null);
        trip.file = file;
        return trip;
    }

    public Trip to(String language) {
        return with(builder -> builder.to(language));
    }

    public Trip version(XliffVersion version) {
        return with(builder -> builder.version(version));
    }

    public Trip option(String key, String value) {
        return with(builder -> builder.option(key, value));
    }

    public Trip with(Consumer<Extractor.Builder> setting) {
        setting.accept(extractor);
        return this;
    }

    /** Takes over the translations of a locale file. */
    public Trip translations(String locale) {
        return with(builder -> builder.translations("translated-" + name, locale.getBytes(UTF_8)));
    }

    /** Calls every target translated. */
    public Trip finished() {
        segments().stream().filter(Part::hasTranslation).forEach(segment -> segment.setState(State.TRANSLATED));
        return this;
    }

    public Trip omitting() {
        merger.untranslated(Untranslated.OMIT);
        return this;
    }

    /** A locale file after the merge has updated it. */
    public String into(String locale) {
        Merge merge = merge();
        assertThat(merge.problems()).noneMatch(Problem::isError);
        LocaleUpdate update = merge.document().into(name, locale.getBytes(UTF_8));
        assertThat(update.problems()).isEmpty();
        return new String(update.document().bytes(), UTF_8);
    }

    public Trip minState(State state) {
        merger.minState(state);
        return this;
    }

    /** The XLIFF as it comes out of a file. It must be valid. */
    public XliffDocument xliff() {
        if (xliff == null) {
            try {
                Extraction extraction = file == null
                        ? extractor.build().extract(name, content)
                        : extractor.build().extract(file);
                warnings = extraction.problems();
                byte[] written = bytesOf(extraction.document());
                assertThat(VALIDATOR.validate(new ByteArrayInputStream(written)).problems())
                        .as(name)
                        .noneMatch(Problem::isError);
                xliff = Xliff.read(new ByteArrayInputStream(written));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return xliff;
    }

    /** What the extraction warned of. */
    public List<Problem> warnings() {
        xliff();
        return warnings;
    }

    public List<Unit> units() {
        return xliff().units();
    }

    public Unit unit(int index) {
        return units().get(index);
    }

    public List<String> sources() {
        return units().stream().map(unit -> unit.source().toString()).toList();
    }

    public List<String> targets() {
        return units().stream().map(unit -> unit.target().toString()).toList();
    }

    public List<String> ids() {
        return units().stream().map(Unit::id).toList();
    }

    public List<String> names() {
        return units().stream().map(unit -> unit.name().orElse("")).toList();
    }

    public List<String> notes(int unit) {
        return unit(unit).notes().stream().map(Note::text).toList();
    }

    public List<Part> segments() {
        return units().stream().flatMap(unit -> unit.segments().stream()).toList();
    }

    /** Gives the segments these targets, in order. Null leaves one as it is. */
    public Trip translate(String... targets) {
        List<Part> segments = segments();
        assertThat(segments).hasSizeGreaterThanOrEqualTo(targets.length);
        for (int i = 0; i < targets.length; i++) {
            if (targets[i] != null) {
                setTarget(segments.get(i), parse(targets[i], segments.get(i).source()));
            }
        }
        return this;
    }

    /** Changes each run of text in every segment that may be translated. */
    public Trip translateAll(UnaryOperator<String> change) {
        for (Unit unit : units()) {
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
                setTarget(segment, target.build());
            }
        }
        return this;
    }

    /** Translates everything into capitals. */
    public Trip shout() {
        return translateAll(text -> text.toUpperCase(Locale.ROOT));
    }

    public Merge merge() {
        try {
            return merger.build().merge(new ByteArrayInputStream(bytesOf(xliff())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The merged document, whose merge must have had no error. */
    public byte[] mergedBytes() {
        Merge merge = merge();
        assertThat(merge.problems()).noneMatch(Problem::isError);
        return merge.document().bytes();
    }

    public String merged() {
        return new String(mergedBytes(), UTF_8);
    }

    /** The messages of the merge's errors. */
    public List<String> refusals() {
        return merge().problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .toList();
    }

    /** A trip with the merged document, and the default settings. */
    public Trip again() {
        return of(name, mergedBytes());
    }

    public static byte[] bytesOf(XliffDocument document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xliff.write(document, out);
        return out.toByteArray();
    }

    /** Sets a target unchecked, as a careless tool would. */
    static void setTarget(Part segment, Content target) {
        segment.setTarget(target);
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
