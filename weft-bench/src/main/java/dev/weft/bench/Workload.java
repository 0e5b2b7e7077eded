package dev.weft.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the benchmark's inputs. Their words are made up, and the same in every run. */
final class Workload {
    private static final String LETTERS = "aeioubcdfghklmnprstvw";
    private static final int VOCABULARY = 20_000;
    private static final int SMALL_UNITS = 50;

    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String OOXML = "http://schemas.openxmlformats.org";
    private static final String XLIFF_HEAD = XML + """
            <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="de">
             <file id="f1">
            """;
    private static final String HTML_HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>Big</title></head><body>
            """;
    private static final String CONTENT_TYPES = "<Types xmlns=\"" + OOXML + "/package/2006/content-types\">"
            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + "<Override PartName=\"/word/document.xml\" ContentType=\"application/"
            + "vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml\"/></Types>";
    private static final String RELATIONSHIPS = "<Relationships xmlns=\"" + OOXML + "/package/2006/relationships\">";
    private static final String MAIN_PART = "<Relationship Id=\"rId1\" Type=\"" + OOXML
            + "/officeDocument/2006/relationships/officeDocument\" Target=\"word/document.xml\"/>";

    /** A sentence as three runs of words, of which the second may be bold. */
    private record Sentence(int index, String before, String inside, String after) {
        String marked(String start, String end) {
            return before + " " + start + inside + end + " " + after + ".";
        }

        Sentence translated() {
            return new Sentence(index, foreign(before), foreign(inside), foreign(after));
        }

        private static String foreign(String words) {
            return words.replace('a', 'ä').replace('o', 'ö').replace('u', 'ü');
        }
    }

    private final Path folder;
    private final List<String> words;

    Workload(Path folder) {
        this.folder = folder;
        Random random = new Random(1);
        words = Stream.generate(() -> word(random)).limit(VOCABULARY).toList();
    }

    /** Writes XLIFF with that many units, a small one, and documents with a quarter as many paragraphs. */
    void write(int units) throws IOException {
        write("big-2.0.xlf", XLIFF_HEAD, units, Workload::unit, " </file>\n</xliff>\n");
        write("small-2.0.xlf", XLIFF_HEAD, SMALL_UNITS, Workload::unit, " </file>\n</xliff>\n");
        write("big.html", HTML_HEAD, units / 4, Workload::htmlParagraph, "</body></html>\n");
        write("big.json", "{", units / 4, Workload::member, "\n}\n");
        writeDocx(units / 4);
    }

    private void write(String name, String head, int count, Function<Sentence, String> row, String tail)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(head);
            writeRows(out, count, row);
            out.write(tail);
        }
    }

    private void writeDocx(int paragraphs) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("big.docx")));
                Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
            startEntry(zip, out, "[Content_Types].xml").append(CONTENT_TYPES);
            startEntry(zip, out, "_rels/.rels").append(RELATIONSHIPS + MAIN_PART + "</Relationships>");
            startEntry(zip, out, "word/_rels/document.xml.rels").append(RELATIONSHIPS + "</Relationships>");
            startEntry(zip, out, "word/document.xml")
                    .append("<w:document xmlns:w=\"" + OOXML + "/wordprocessingml/2006/main\"><w:body>");
            writeRows(out, paragraphs, Workload::wordParagraph);
            out.write("</w:body></w:document>");
        }
    }

    private static Writer startEntry(ZipOutputStream zip, Writer out, String name) throws IOException {
        out.flush();
        zip.putNextEntry(new ZipEntry(name));
        return out.append(XML);
    }

    private void writeRows(Writer out, int count, Function<Sentence, String> row) throws IOException {
        Random random = new Random(2);
        for (int i = 0; i < count; i++) {
            String first = run(random);
            String capitalized = first.substring(0, 1).toUpperCase(Locale.ROOT) + first.substring(1);
            out.write(row.apply(new Sentence(i, capitalized, run(random), run(random))));
        }
    }

    private String run(Random random) {
        StringJoiner run = new StringJoiner(" ");
        for (int left = random.nextInt(2, 7); left > 0; left--) {
            run.add(words.get(random.nextInt(words.size())));
        }
        return run.toString();
    }

    private static String word(Random random) {
        StringBuilder word = new StringBuilder();
        for (int left = random.nextInt(2, 10); left > 0; left--) {
            word.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
        }
        return word.toString();
    }

    /** Every third unit has a span with original data, and every tenth a note. */
    private static String unit(Sentence sentence) {
        boolean isBold = sentence.index % 3 == 0;
        String start = isBold ? "<pc id=\"1\" dataRefStart=\"d1\" dataRefEnd=\"d2\">" : "";
        String end = isBold ? "</pc>" : "";
        String data = "   <originalData><data id=\"d1\">&lt;b></data><data id=\"d2\">&lt;/b></data></originalData>\n";
        return "  <unit id=\"u" + sentence.index + "\">\n"
                + (sentence.index % 10 == 0 ? "   <notes><note>" + sentence.inside + "</note></notes>\n" : "")
                + (isBold ? data : "")
                + "   <segment state=\"translated\">\n"
                + "    <source>" + sentence.marked(start, end) + "</source>\n"
                + "    <target>" + sentence.translated().marked(start, end) + "</target>\n"
                + "   </segment>\n  </unit>\n";
    }

    private static String htmlParagraph(Sentence sentence) {
        return "<p>" + sentence.marked("<b>", "</b>") + "</p>\n";
    }

    private static String member(Sentence sentence) {
        return (sentence.index == 0 ? "" : ",") + "\n  \"key" + sentence.index + "\": \"" + sentence.marked("", "")
                + "\"";
    }

    private static String wordParagraph(Sentence sentence) {
        return "<w:p>" + wordRun("", sentence.before + " ") + wordRun("<w:rPr><w:b/></w:rPr>", sentence.inside)
                + wordRun("", " " + sentence.after + ".") + "</w:p>";
    }

    private static String wordRun(String properties, String text) {
        return "<w:r>" + properties + "<w:t xml:space=\"preserve\">" + text + "</w:t></w:r>";
    }
}
