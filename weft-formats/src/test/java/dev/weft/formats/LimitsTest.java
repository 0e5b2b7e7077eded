package dev.weft.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.spi.Document;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.xliff.io.Limit;
import dev.weft.xliff.io.LimitSet;
import dev.weft.xliff.problem.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    @ParameterizedTest
    @CsvSource({"a.xml, <a>, </a>", "a.json, [, ]", "a.yml, [, ]"})
    void refusesDeepNestingUnlessTheLimitIsRaised(String name, String open, String close) {
        String text = open.repeat(60) + "\"x\"" + close.repeat(60);
        assertThat(Trip.of(name, text).units()).hasSize(1);
        assertPast(name, (open.repeat(100_000) + close.repeat(100_000)).getBytes(UTF_8), "depth");
        System.setProperty(Limit.DEPTH.property(), "50");
        try {
            assertPast(name, text.getBytes(UTF_8), "depth");
        } finally {
            System.clearProperty(Limit.DEPTH.property());
        }
    }

    @ParameterizedTest
    @CsvSource({"a.html, <div>", "a.html, <svg>", "a.md, >", "a.md, *a "})
    void takesDeepNestingWhereThereIsNoTree(String name, String open) {
        assertThat(Trip.of(name, open.repeat(900) + "x").shout().merged()).endsWith("X");
    }

    @Test
    void expandsNoEntityBomb() {
        StringBuilder entities = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 'ha'>");
        for (int i = 1; i < 12; i++) {
            entities.append("<!ENTITY e")
                    .append(i)
                    .append(" '")
                    .append(("&e" + (i - 1) + ";").repeat(10))
                    .append("'>");
        }
        assertThat(Trip.of("a.xml", entities + "]><a>Say &e11;</a>").sources()).containsExactly("Say <1/>");
        assertThat(Trip.of("a.xml", entities + "]><a b='&e11;'>Hi</a>").sources())
                .containsExactly("Hi");
        assertPast("a.resx", (entities + "]><root b='&e11;'/>").getBytes(UTF_8), "entities");
    }

    @Test
    void followsNoAlias() {
        StringBuilder yaml = new StringBuilder("a0: &a0 ha\n");
        for (int i = 1; i < 30; i++) {
            yaml.append("a")
                    .append(i)
                    .append(": &a")
                    .append(i)
                    .append(" [")
                    .append(("*a" + (i - 1) + ", ").repeat(9))
                    .append("]\n");
        }
        assertThat(Trip.of("a.yml", yaml.toString()).sources()).containsExactly("ha");
    }

    @Test
    void refusesArchivesThatAskForTooMuch() throws IOException {
        assertPast("a.odt", zip(Map.of("content.xml", new byte[40 << 20])), "packing-ratio");
        byte[] small = zip(Map.of("content.xml", new byte[100], "b", new byte[1]));
        assertThatThrownBy(() -> Extractor.from("en")
                        .limits(Limits.standard().withEntries(1))
                        .build()
                        .extract("a.odt", small))
                .hasMessageContaining("the limit entries");
        assertThatThrownBy(() -> Extractor.from("en")
                        .limits(Limits.standard().withUnpackedBytes(50))
                        .build()
                        .extract("a.odt", small))
                .hasMessageContaining("the limit unpacked-mb");
    }

    @Test
    void refusesArchivesInArchivesWithoutEnd() throws IOException {
        byte[] archive = zip(Map.of("end.txt", new byte[0]));
        for (int i = 0; i < 6; i++) {
            archive = zip(Map.of("a.box", archive));
        }
        byte[] outermost = archive;
        Formats formats = Formats.installed().with(new SimpleFormat("box", "Archives in archives", "box") {
            @Override
            public void extract(Document document) {
                document.archive().entry("a.box").ifPresent(Document::extractDetected);
            }
        });
        assertThatThrownBy(() -> Extractor.from("en").formats(formats).build().extract("a.box", outermost))
                .hasMessageContaining("the limit archive-nesting");
    }

    @Test
    void givesUpOnARunawayPattern() {
        assertThatThrownBy(() -> Trip.of("a.json", "[\"" + "a".repeat(60) + "\"]")
                        .option("variable-pattern", "(.*a){30}b")
                        .xliff())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the limit regex-steps");
    }

    @Test
    void takesTheLimitOnPatternsAsAValue() {
        Supplier<Trip> slow =
                () -> Trip.of("a.json", "[\"" + "a".repeat(60) + "\"]").option("variable-pattern", "a*a*a*a*b");
        assertThat(slow.get().sources()).hasSize(1);
        assertThatThrownBy(() -> LimitSet.DEFAULTS
                        .with(Limit.REGEX_STEPS, 1)
                        .call(() -> slow.get().xliff()))
                .hasMessageContaining("the limit regex-steps");
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static void assertPast(String name, byte[] content, String limit) {
        assertThatThrownBy(() -> Trip.of(name, content).xliff())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("raise the limit " + limit);
    }
}
