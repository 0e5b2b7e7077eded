package dev.weft.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However an editor saves a text file, it gives the same sources, and its translation is saved in the same way. */
class SavedFilesTest {
    private record Saving(String name, UnaryOperator<String> change, Charset charset) {
        byte[] save(String text) {
            return change.apply(text).getBytes(charset);
        }
    }

    private static final List<Saving> SAVINGS = List.of(
            new Saving("BOM", text -> "\uFEFF" + text, UTF_8),
            new Saving("UTF-16LE", text -> "\uFEFF" + text, UTF_16LE),
            new Saving("UTF-16BE", text -> "\uFEFF" + text, UTF_16BE),
            new Saving("CRLF", text -> text.replace("\n", "\r\n"), UTF_8),
            new Saving("CR", text -> text.replace('\n', '\r'), UTF_8),
            new Saving("no final newline", String::stripTrailing, UTF_8),
            new Saving("blank lines first", text -> text.startsWith("<?xml") ? "\n\n" + text : text, UTF_8));

    static List<Path> textSamples() throws IOException {
        // A map needs its topics beside it, so one of those stands for DITA.
        try (Stream<Path> topics = Files.walk(Path.of("src/test/samples/kiln"))) {
            return Stream.concat(
                            Samples.all().stream()
                                    .filter(file ->
                                            !file.toString().matches(".*\\.(docx|xlsx|pptx|vsdx|epub|idml|ditamap)")),
                            topics.filter(file -> file.toString().endsWith(".dita"))
                                    .sorted()
                                    .limit(1))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("textSamples")
    void givesTheSameResult(Path sample) throws IOException {
        String name = sample.getFileName().toString();
        String text = Files.readString(sample).replace("\r\n", "\n").replace("\uFEFF", "");
        Trip clean = Trip.of(name, text);
        List<String> sources = clean.sources();
        String translated = clean.translateAll(SavedFilesTest::translate).merged();
        // A byte order mark makes the declaration needless that a merge adds to a resource script.
        String marked = translated.replace("#pragma code_page(65001)\n", "");
        SoftAssertions all = new SoftAssertions();
        for (Saving saving : SAVINGS) {
            all.assertThatCode(() -> {
                        Trip trip = Trip.of(name, saving.save(text));
                        assertThat(trip.sources()).isEqualTo(sources);
                        assertThat(new String(
                                        trip.translateAll(SavedFilesTest::translate)
                                                .mergedBytes(),
                                        saving.charset))
                                .isEqualTo(saving.change.apply(saving.save("").length > 0 ? marked : translated));
                    })
                    .as(name + " with " + saving.name)
                    .doesNotThrowAnyException();
        }
        all.assertAll();
    }

    @ParameterizedTest
    @MethodSource("textSamples")
    void readsAnUpperCaseNameInATurkishLocale(Path sample) throws IOException {
        String name = sample.getFileName().toString();
        byte[] content = Files.readAllBytes(sample);
        byte[] expected = Trip.of(name, content).shout().mergedBytes();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Trip.of(name.toUpperCase(Locale.ROOT), content).shout().mergedBytes())
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private static String translate(String text) {
        return text.replace('e', 'a');
    }

    @ParameterizedTest
    @CsvSource({
        "ru,windows-1251,Зима близко",
        "ja,Shift_JIS,表を見る",
        "ja,EUC-JP,表を見る",
        "zh-CN,GBK,打开文件",
        "ko,EUC-KR,파일 열기",
        "pl,windows-1250,Świeży chleb",
        "fr,windows-1252,Un cœur d’été"
    })
    void guessesTheCodePageOfTheSourceLanguage(String language, String charset, String text) throws IOException {
        Extraction extraction =
                Extractor.from(language).build().extract("a.txt", text.getBytes(Charset.forName(charset)));
        assertThat(extraction.document().units().get(0).source()).hasToString(text);
        assertThat(extraction.problems()).singleElement().asString().contains("unless you give its encoding");
    }
}
