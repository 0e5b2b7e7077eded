package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a translation holds, the merged document gives it back as that text, or the merge says why not. */
class ArbitraryTextTest {
    private static final int ROUNDS = Integer.getInteger("weft.rounds", 25);

    /** What some format must escape. Left out is only what would rightly be read back as a variable or a tag. */
    private static final List<String> PIECES = Stream.concat(
                    "\\ ' \" ` & < > # * _ ~ | [ ] ( ) ! ? : ; , . = + - / @ ^ % $ { } 0 7"
                            .chars()
                            .filter(c -> c != ' ')
                            .mapToObj(Character::toString),
                    Stream.of(
                            " ", " ", " ", "  ", "\n", "\n\n", "\r", "\t", "\0", "\u0001", "\u007f", "\u0085", "\u00a0",
                            "\u2028", "\ufeff", "\uffff", "é", "ж", "ש", "漢", "😀", "e\u0301", "''", "]]>", "-->", "?>",
                            "\\n", "\\u", "&#", "//", "/*", "---"))
            .toList();

    @ParameterizedTest
    @MethodSource("dev.weft.formats.Samples#all")
    void comesBackOrIsRefused(Path sample, @TempDir Path folder) throws IOException {
        Random random = new Random(sample.getFileName().toString().hashCode());
        int merged = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Trip trip = Trip.of(sample).with(builder -> builder.segmentation(Segmentation.PARAGRAPH));
            List<Unit> plain = trip.units().stream()
                    .filter(unit -> unit.translate() && unit.source().isPlain())
                    .toList();
            Unit unit = plain.get(random.nextInt(plain.size()));
            String text = arbitrary(random);
            // A message is not merged with one form alone.
            if (unit.attributes().get(ExtractedXliff.CASE) != null) {
                trip.units().stream()
                        .filter(form -> form.parent().equals(unit.parent()))
                        .forEach(form -> form.segment(0).setTarget(form.source()));
            }
            unit.segment(0).setTarget(Content.of(text));
            Merge merge = trip.merge();
            if (merge.hasErrors()) {
                assertThat(merge.problems())
                        .filteredOn(Problem::isError)
                        .allMatch(problem -> problem.rule().equals("unwritable-text"));
                continue;
            }
            merged++;
            for (MergedDocument document : merge.documents()) {
                document.write(folder.resolve(document.name()));
            }
            List<String> texts = Trip.of(folder.resolve(merge.document().name()))
                    .with(builder -> builder.segmentation(Segmentation.PARAGRAPH))
                    .units()
                    .stream()
                    .map(ArbitraryTextTest::textOf)
                    .toList();
            // Prose has no exact white space: a page collapses it, and in plain text a line break starts a paragraph.
            if (unit.canResegment()) {
                assertThat(withoutSpace(String.join("", texts))).contains(withoutSpace(text));
            } else {
                // The line break that ends a YAML block is part of its value.
                assertThat(texts).containsAnyOf(text, text + "\n");
            }
        }
        assertThat(merged).isPositive();
    }

    private static String arbitrary(Random random) {
        StringBuilder text = new StringBuilder();
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            text.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.insert(text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1)), "ж")
                .toString()
                .replaceAll("%+", "%");
    }

    private static String textOf(Unit unit) {
        StringBuilder text = new StringBuilder();
        for (Inline inline : unit.target().isEmpty() ? unit.source() : unit.target()) {
            text.append(
                    inline instanceof Code code ? code.equivalent() : inline instanceof Text run ? run.value() : "");
        }
        return text.toString();
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("[\\s\u0085\u00a0\u2028\ufeff]", "");
    }
}
