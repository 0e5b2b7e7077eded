package dev.weft.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.formats.Extractor;
import dev.weft.formats.Merge;
import dev.weft.formats.Merger;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Aligns invented documents whose translation has dropped, added, joined and moved paragraphs. */
class SeededAlignmentTest {
    /** How a format spells the whole, a heading, a paragraph and bold words, with {@code @} for what they hold. */
    enum Kind {
        TXT("@", "@\n\n", "@\n\n", "@"),
        MD("@", "## @\n\n", "@\n\n", "**@**"),
        MDX("@", "## @\n\n", "@\n\n", "**@**"),
        ADOC("@", "== @\n\n", "@\n\n", "**@**"),
        RST("@", "@\n" + "=".repeat(70) + "\n\n", "@\n\n", "\\ **@**\\ "),
        HTML("<html><body>@</body></html>", "<h2>@</h2>", "<p>@</p>", "<b>@</b>"),
        DITA(
                "<topic id='t'><title/><body>@</body></topic>",
                "<section><title>@</title></section>",
                "<p>@</p>",
                "<b>@</b>"),
        DOCX(
                "<document xmlns='http://schemas.openxmlformats.org/wordprocessingml/2006/main'><body>@</body></document>",
                "<p><r><t>@</t></r></p>",
                "<p><r><t>@</t></r></p>",
                "</t></r><r><rPr><b/></rPr><t>@</t></r><r><t>");

        private final String whole;
        private final String heading;
        private final String paragraph;
        private final String bold;

        Kind(String whole, String heading, String paragraph, String bold) {
            this.whole = whole;
            this.heading = heading;
            this.paragraph = paragraph;
            this.bold = bold;
        }

        XliffDocument extract(Extractor extractor, List<InventedBook.Paragraph> paragraphs) throws IOException {
            String text =
                    whole.replace("@", paragraphs.stream().map(this::spell).collect(Collectors.joining()));
            return extractor
                    .extract(
                            "book." + name().toLowerCase(Locale.ROOT), this == DOCX ? docx(text) : text.getBytes(UTF_8))
                    .document();
        }

        private String spell(InventedBook.Paragraph own) {
            int words = bold.indexOf('@');
            return (own.isHeading() ? heading : paragraph)
                    .replace(
                            "@",
                            own.text().replace("«", bold.substring(0, words)).replace("»", bold.substring(words + 1)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void surePairsAreRight(Kind kind) throws IOException {
        int sure = 0;
        int right = 0;
        int thoughts = 0;
        for (InventedBook.Script script : InventedBook.Script.values()) {
            InventedBook book = new InventedBook(kind.ordinal() * 10L + script.ordinal(), script, 150);
            Extractor extractor = Extractor.from("en").to(script.language).build();
            XliffDocument source = kind.extract(extractor, book.source);

            Alignment alignment = Aligner.create().align(source, kind.extract(extractor.reversed(), book.translation));

            sure += alignment.sure();
            right += countRight(alignment, book);
            thoughts += book.thoughts.size();
            assertThat(Fixtures.errors(Fixtures.bytes(source))).isEmpty();
            Merge merge = Merger.builder().minState(State.INITIAL).build().merge(source);
            assertThat(merge.counts().refused()).isZero();
            assertThat(merge.counts().merged()).isGreaterThanOrEqualTo(alignment.sure());
        }

        assertThat(right / (double) sure)
                .as("the share of the sure pairs that are right")
                .isGreaterThanOrEqualTo(0.99);
        assertThat(right / (double) thoughts)
                .as("the share of the true pairs that are sure")
                .isGreaterThan(0.85);
    }

    @Test
    void findsAChapterInALongBookAndRefusesAnotherBook() throws IOException {
        InventedBook book = new InventedBook(1, InventedBook.Script.CYRILLIC, 1200);
        Extractor extractor = Extractor.from("en").to("ru").build();
        List<InventedBook.Paragraph> other = new InventedBook(2, InventedBook.Script.CYRILLIC, 150).translation;

        Alignment chapter = Aligner.create()
                .align(
                        Kind.MD.extract(extractor, book.source),
                        Kind.MD.extract(extractor.reversed(), book.translation.subList(700, 850)));
        Alignment strangers = Aligner.create()
                .align(
                        Kind.MD.extract(extractor, book.source.subList(0, 150)),
                        Kind.MD.extract(extractor.reversed(), other));

        assertThat(countRight(chapter, book)).isGreaterThan(250).isGreaterThanOrEqualTo((int) (0.99 * chapter.sure()));
        assertThat(strangers.isTranslation()).isFalse();
        assertThat(strangers.pairs()).isEmpty();
    }

    /** A pair is right if it is one thought, or several in a row. */
    private static int countRight(Alignment alignment, InventedBook book) {
        Set<String> truth = new HashSet<>();
        for (int from = 0; from < book.thoughts.size(); from++) {
            for (int to = from + 1; to <= Math.min(from + 3, book.thoughts.size()); to++) {
                List<InventedBook.Thought> row = book.thoughts.subList(from, to);
                truth.add(letters(row.stream().map(InventedBook.Thought::source).toList() + "|"
                        + row.stream().map(InventedBook.Thought::translation).toList()));
            }
        }
        return (int) alignment.pairs().stream()
                .filter(pair -> pair.isSure()
                        && truth.contains(letters(
                                pair.source().text() + "|" + pair.target().text())))
                .count();
    }

    private static String letters(String text) {
        return text.replaceAll("[^\\p{L}\\d|]", "");
    }

    private static byte[] docx(String body) throws IOException {
        String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(
                    ("<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/word/document.xml'"
                                    + " ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml'/></Types>")
                            .getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("_rels/.rels"));
            zip.write(
                    ("<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r1' Type='"
                                    + relations + "' Target='word/document.xml'/></Relationships>")
                            .getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            zip.write(body.replaceAll("<(/?)(?=\\w)", "<$1w:")
                    .replace("xmlns=", "xmlns:w=")
                    .replace("<w:t>", "<w:t xml:space='preserve'>")
                    .getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
