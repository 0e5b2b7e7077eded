package dev.weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.testkit.RoundTrip;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A {@link RoundTrip} with the installed formats, whose settings can be changed until it is first used. */
public final class Trip {

    private static final Formats FORMATS = Formats.installed();

    private final String name;
    private final byte[] content;
    private final Extractor.Builder extractor = Extractor.from("en").to("de").formats(FORMATS);
    private final Merger.Builder merger = Merger.builder().formats(FORMATS);
    private Path file;
    private RoundTrip trip;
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
        return trip().xliff();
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
        return trip().sources();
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
        trip().translate(targets);
        return this;
    }

    /** Changes each run of text in every segment that may be translated. */
    public Trip translateAll(UnaryOperator<String> change) {
        trip().translateAll(change);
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

    private RoundTrip trip() {
        if (trip == null) {
            try {
                Extraction extraction = file == null
                        ? extractor.build().extract(name, content)
                        : extractor.build().extract(file);
                warnings = extraction.problems();
                trip = RoundTrip.of(extraction, merger.build());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return trip;
    }
}
