package dev.weft.xliff.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlReaderTest {
    private static final String AWKWARD = "\n<?xml version='1.0'?>\r\n<!DOCTYPE a [<!ENTITY co 'Acme'>]><!-- c -->\n"
            + "<a  xmlns='urn:a' x = 'y' >\r\n t&amp;<![CDATA[<b>]]>&co;<?pi x?><b\n/><c></c >\r😀<!--d--></a\n>\n<!--e--> ";

    @Test
    void everyCharacterIsInOnePiece() throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            for (String mark : List.of("", "\uFEFF")) {
                byte[] bytes = (mark + AWKWARD).getBytes(charset);
                assertThat(copy(bytes)).isEqualTo(bytes);
            }
        }
    }

    @Test
    void offsetsHoldAcrossBufferBoundaries() throws IOException {
        Random random = new Random(7);
        List<String> texts = List.of("é😀", "&lt;", "<![CDATA[x]]>", "\r\n", "word ", "<!--c-->", "<e k='v'/>", "]");
        StringBuilder xml = new StringBuilder("<r>");
        for (int i = 0; i < 30_000; i++) {
            xml.append("<u>");
            random.ints(random.nextInt(6), 0, texts.size()).forEach(n -> xml.append(texts.get(n)));
            xml.append("</u>\n");
        }
        String document = xml + "</r>";
        assertThat(new String(copy(document.getBytes(UTF_8)), UTF_8)).isEqualTo(document);
        for (XmlElement unit : XmlElement.parse(document).elements()) {
            assertThat(document.substring(unit.start(), unit.contentStart())).isEqualTo("<u>");
            assertThat(document.substring(unit.contentEnd(), unit.end())).isEqualTo("</u>");
        }
    }

    @Test
    void piecesMayBeLongerThanTheWindow() throws IOException {
        for (int length = 60_000; length < 300_000; length += 16_381) {
            String text = "é😀\n".repeat(length / 4);
            String start = " ".repeat(length) + "<!--" + text + "--><r a='" + text + "'>";
            String body = "<u>" + text + "</u><u/>" + text + "<u b='" + text + "'/>";
            byte[] whole = (start + body + "</r>").getBytes(UTF_8);
            assertThat(Arrays.mismatch(copy(whole), whole)).isNegative();
            int lastLine = 1 + 5 * (length / 4);
            assertThatThrownBy(() -> copy((start + body + "</x>").getBytes(UTF_8)))
                    .isInstanceOfSatisfying(
                            InputException.class,
                            e -> assertThat(e.problem().position().line()).isEqualTo(lastLine));
        }
    }

    @Test
    void resolvesReferences() {
        assertThat(XmlElement.parse(AWKWARD).text()).isEqualTo("\n t&<b>Acme\n😀");
    }

    @Test
    void knowsPositionsInAStream() throws IOException {
        XmlReader reader =
                XmlReader.of(new ByteArrayInputStream("<a>\r\n <b>\n  <c\n k='v'/></b></a>".getBytes(UTF_8)));
        reader.next();
        reader.next();
        reader.next();
        XmlElement b = reader.element();
        assertThat(b.position()).isEqualTo(new Position(2, 2));
        assertThat(b.elements().get(0).position()).isEqualTo(new Position(3, 3));
        assertThat(b.elements().get(0).position("", "k")).isEqualTo(new Position(4, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"<a>~<b></a>|2", "<a>~~R & D</a>|3", "<a>~&nbsp;</a>|2", "<a>~<b>|2", "<a/>~<a/>|2", "~|1"})
    void namesTheLineOfMalformedXml(String xml, int line) {
        assertThatThrownBy(() -> copy(xml.replace('~', '\n').getBytes(UTF_8)))
                .isInstanceOfSatisfying(InputException.class, e -> {
                    assertThat(e.problem().rule()).isEqualTo(XmlReader.NOT_WELL_FORMED);
                    assertThat(e.problem().position().line()).isEqualTo(line);
                });
    }

    @Test
    void namesTheByteThatDoesNotFitTheEncoding() {
        assertThatThrownBy(() -> copy("<a>\n café </a>".getBytes(ISO_8859_1)))
                .hasMessageStartingWith("2:5: error: the byte 0xE9 is not valid UTF-8");
    }

    @Test
    void opensNothingThatADocumentNames(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY outer 'from the DTD'>");
        Path text = Files.writeString(folder.resolve("a.txt"), "from the file");
        String xml = "<!DOCTYPE a SYSTEM '" + dtd.toUri() + "' [<!ENTITY file SYSTEM '" + text.toUri() + "'>]>"
                + "<a>[&outer;&file;]</a>";
        assertThat(XmlElement.parse(xml).text()).isEqualTo("[]");
    }

    private static byte[] copy(byte[] xml) throws IOException {
        XmlReader reader = XmlReader.of(new ByteArrayInputStream(xml));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XmlWriter writer = new XmlWriter(out, reader.encoding());
        writer.write(reader.prolog());
        reader.next();
        writer.open(reader.enter());
        for (XmlReader.Event event = reader.next(); event != XmlReader.Event.END; event = reader.next()) {
            writer.write(event == XmlReader.Event.START ? reader.element() : reader.node());
        }
        writer.close(reader.markup());
        reader.next();
        writer.write(reader.markup());
        writer.flush();
        return out.toByteArray();
    }
}
