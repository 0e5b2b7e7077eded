package dev.weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.testing.Shared;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Validator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Every file of the corpus whose format is installed gives valid XLIFF, before and after it is translated. */
class CorpusTest {
    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> extractsValidXliff() {
        Set<String> extensions = Formats.installed().all().stream()
                .flatMap(format -> format.extensions().stream())
                .collect(Collectors.toSet());
        List<Path> files = Shared.files("corpus").stream()
                .filter(file -> extensions.contains(
                        file.toString().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT)))
                .toList();
        assertThat(files).isNotEmpty();
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(
                        file.getParent().getFileName() + "/" + file.getFileName(), () -> check(file)));
    }

    private static void check(Path file) throws IOException {
        for (XliffVersion version : List.of(XliffVersion.V1_2, XliffVersion.V2_2)) {
            Trip trip = Trip.of(file).to("pl").version(version);

            byte[] translated = Trip.bytesOf(
                    trip.translateAll(text -> text.replace('e', 'é')).xliff());
            assertThat(Validator.create()
                            .validate(new ByteArrayInputStream(translated))
                            .problems())
                    .noneMatch(Problem::isError);
        }
    }
}
