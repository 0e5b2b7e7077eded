package dev.weft.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.internal.skeleton.Bytes;
import dev.weft.formats.internal.zip.UnpackBudget;
import dev.weft.formats.internal.zip.Zip;
import dev.weft.formats.spi.Format;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release has extracted must merge in every later one. Each folder in {@code released} has a translated XLIFF of
 * every sample, and the documents that it merged to. {@link #main} adds a folder; none is ever rewritten.
 * The folder {@code added} gets the sample of each format that comes between two releases.
 */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    /** Takes the version whose files are to be written. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectory(Files.createDirectories(RELEASED).resolve(arguments[0]));
        List<XliffVersion> versions = List.of(XliffVersion.V2_0, XliffVersion.V1_2, XliffVersion.V2_2);
        List<Path> samples = new ArrayList<>(Samples.all());
        try (Stream<Path> packages = Files.list(Path.of("src/test/samples/packages"))) {
            packages.sorted().forEach(samples::add);
        }
        for (int i = 0; i < samples.size(); i++) {
            Trip trip = Trip.of(samples.get(i))
                    .to(i % 2 == 0 ? "ar" : "pl")
                    .version(versions.get(i % versions.size()))
                    .translateAll(text -> text.replace("e", "ж").replace(".", " & \"so\"."));
            Files.write(folder.resolve(samples.get(i).getFileName() + ".xlf"), Trip.bytesOf(trip.xliff()));
            for (MergedDocument document : trip.merge().documents()) {
                document.write(folder.resolve("merged").resolve(document.name()));
            }
        }
    }

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED, 2)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void stillMerges(Path xliff) throws IOException {
        Merge merge = Merger.builder().build().merge(xliff);
        assertThat(merge.hasErrors()).isFalse();
        assertThat(merge.counts().merged()).isPositive();
        for (MergedDocument document : merge.documents()) {
            assertThat(contents(document.bytes()))
                    .isEqualTo(contents(
                            Files.readAllBytes(xliff.resolveSibling("merged").resolve(document.name()))));
        }
    }

    @Test
    void thereIsASampleOfEveryFormat() throws IOException {
        List<String> extensions = files().stream()
                .map(file -> file.getFileName().toString().replaceAll(".*\\.(\\w+)\\.xlf", "$1"))
                .toList();
        assertThat(Formats.installed().all())
                .filteredOn(format -> Collections.disjoint(format.extensions(), extensions))
                .map(Format::name)
                .isEmpty();
    }

    /** How an archive is packed depends on the machine's zlib. */
    private static String contents(byte[] bytes) throws IOException {
        if (!new Bytes(bytes).isZip()) {
            return new String(bytes, ISO_8859_1);
        }
        Zip zip = new Zip(bytes, new UnpackBudget(Limits.standard()));
        StringBuilder entries = new StringBuilder();
        for (String name : zip.names()) {
            entries.append(name).append('\n').append(contents(zip.read(name)));
        }
        return entries.toString();
    }
}
