package dev.weft.xliff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.weft.xliff.internal.stream.Origin;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

class RewriteTest {
    private static final Pattern TARGET_OR_STATE = Pattern.compile(
            "\\s*<(\\w+:)?target(\\s[^>]*)?/>|\\s*<(\\w+:)?target[\\s>].*?</(\\w+:)?target\\s*>"
                    + "|\\s+(state|subState|approved)\\s*=\\s*(\"[^\"]*\"|'[^']*')",
            Pattern.DOTALL);

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> unchangedFilesKeepTheirBytes() {
        return Documents.realFiles().stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                    byte[] original = Files.readAllBytes(file);
                    XliffDocument document = Documents.read(original);
                    assertThat(Documents.text(document)).isEqualTo(new String(original, UTF_8));

                    document.units().forEach(unit -> unit.setAttributes(unit.attributes()));
                    assertThat(Documents.bytes(document.copy())).isEqualTo(original);

                    ByteArrayOutputStream streamed = new ByteArrayOutputStream();
                    Xliff.rewrite(XliffReader.of(new ByteArrayInputStream(original)), streamed, unit -> {});
                    assertThat(streamed.toByteArray()).isEqualTo(original);
                }));
    }

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> newTargetsChangeOnlyTargetsAndStates() {
        return Documents.realFiles().stream()
                .map(file -> DynamicTest.dynamicTest(file.toString(), () -> {
                    XliffDocument document = Xliff.read(file);
                    if (document.targetLanguage().isEmpty()) {
                        document.setTargetLanguage("de");
                    }
                    String before = withoutTargets(document);
                    for (Unit unit : document.units()) {
                        for (Part segment : unit.segments()) {
                            Content old =
                                    segment.hasTranslation() ? segment.target().orElseThrow() : segment.source();
                            segment.setTarget(
                                    Content.builder().addAll(old).text(" <ü&>").build());
                        }
                    }
                    assertIterableEquals(
                            before.lines().toList(),
                            withoutTargets(document).lines().toList());
                    assertIterableEquals(segments(document), segments(Documents.read(Documents.bytes(document))));
                }));
    }

    @Test
    void laterFileDoesNotGainTheFirstOnesTargetLanguage() {
        String xml = """
                <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
                <file original="a" datatype="po" source-language="en" target-language="de"><body/></file>
                <file original="b" datatype="po" source-language="en"><body/></file>
                </xliff>""";
        XliffDocument document = Documents.read(xml);

        assertThat(document.files().get(1).targetLanguage()).isEmpty();
        assertThat(Documents.text(document)).isEqualTo(xml);
    }

    private static List<String> segments(XliffDocument document) {
        return document.units().stream()
                .flatMap(unit -> unit.segments().stream())
                .map(segment -> segment + " " + segment.state())
                .toList();
    }

    private static String withoutTargets(XliffDocument document) {
        String text = new String(
                Documents.bytes(document), Origin.encodingOf(document).charset());
        return TARGET_OR_STATE.matcher(text).replaceAll("");
    }
}
