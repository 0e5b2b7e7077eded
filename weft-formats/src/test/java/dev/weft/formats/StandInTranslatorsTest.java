package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Translators that do what people do, to a sample of each format for software strings. */
class StandInTranslatorsTest {
    static Stream<Path> samples() throws IOException {
        return Samples.all().stream()
                .filter(file ->
                        file.getFileName().toString().matches("messages.json|strings.xml|shop\\.(?!srt|vtt).*"));
    }

    /** Turns the order of a segment's variables round. */
    private static void reorder(Part segment) {
        List<Inline> target = new ArrayList<>(segment.content(Side.TARGET).inlines());
        Deque<Inline> variables = target.stream()
                .filter(StandInTranslatorsTest::isVariable)
                .collect(Collectors.toCollection(ArrayDeque::new));
        target.replaceAll(inline -> isVariable(inline) ? variables.removeLast() : inline);
        segment.setTarget(Content.of(target));
    }

    private static boolean isVariable(Inline inline) {
        return inline instanceof Code code && code.subType().equals(Optional.of("xlf:var"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void reordersCodes(Path sample) {
        Trip trip = Trip.of(sample).shout();
        trip.segments().stream().filter(Part::hasTranslation).forEach(StandInTranslatorsTest::reorder);
        Merge merge = trip.merge();
        assertThat(merge.problems())
                .filteredOn(Problem::isError)
                .allMatch(problem -> problem.rule().contains("order"));
        assertThat(merge.counts().merged()).isPositive();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void addsAndDropsForms(Path sample) throws IOException {
        for (String language : List.of("ar", "ja", "pl")) {
            Trip whole = Trip.of(sample).to(language).shout().finished();
            assertThat(readBack(sample, language, whole)).containsExactlyInAnyOrderElementsOf(texts(whole));

            // Without "few", a message is as good as its other forms, and has nothing in English.
            Trip partial = Trip.of(sample).to(language).shout().finished();
            partial.units().stream()
                    .filter(unit -> "few".equals(unit.attributes().get(ExtractedXliff.CASE)))
                    .forEach(unit -> unit.segment(0).removeTarget());
            assertThat(readBack(sample, language, partial)).isSubsetOf(texts(whole));
        }
    }

    private static List<String> readBack(Path sample, String language, Trip trip) throws IOException {
        byte[] merged = trip.mergedBytes();
        String name = sample.getFileName().toString();
        boolean isBilingual =
                Extractor.from("en").to(language).build().extract(sample).isBilingual();
        return texts(
                isBilingual
                        ? Trip.of(name, merged).to(language)
                        : Trip.of(sample).to(language).with(builder -> builder.translations(name, merged)));
    }

    private static List<String> texts(Trip trip) {
        return trip.units().stream()
                .filter(Unit::translate)
                .map(unit -> unit.target().text())
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
