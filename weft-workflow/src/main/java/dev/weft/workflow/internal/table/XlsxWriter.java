package dev.weft.workflow.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.XmlChars;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook of one sheet, as a stream. Every cell is text, and only targets and states are unlocked. */
public final class XlsxWriter implements RowWriter {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_CELL = 32_767;
    private static final int[] WIDTHS = {24, 55, 55, 12, 30, 24, 12};

    /** The styles: 1 a header, 2 locked, 3 open. */
    private static final String STYLES =
            "<styleSheet xmlns=\"" + MAIN + "\"><fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font>"
                    + "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts><fills count=\"3\"><fill><patternFill patternType=\"none\"/></fill>"
                    + "<fill><patternFill patternType=\"gray125\"/></fill><fill><patternFill patternType=\"solid\"><fgColor rgb=\"FFF2F5F9\"/></patternFill></fill></fills>"
                    + "<borders count=\"1\"><border/></borders><cellStyleXfs count=\"1\"><xf/></cellStyleXfs><cellXfs count=\"4\"><xf/>"
                    + "<xf fontId=\"1\" fillId=\"2\" applyFont=\"1\" applyFill=\"1\"/>"
                    + "<xf numFmtId=\"49\" fillId=\"2\" applyNumberFormat=\"1\" applyFill=\"1\" applyAlignment=\"1\"><alignment vertical=\"top\" wrapText=\"1\"/></xf>"
                    + "<xf numFmtId=\"49\" applyNumberFormat=\"1\" applyAlignment=\"1\" applyProtection=\"1\"><alignment vertical=\"top\" wrapText=\"1\"/><protection locked=\"0\"/></xf>"
                    + "</cellXfs></styleSheet>";

    private final ZipOutputStream zip;
    private final Writer out;
    private int rows;

    public XlsxWriter(OutputStream stream, XliffDocument document) throws IOException {
        zip = new ZipOutputStream(stream);
        out = new OutputStreamWriter(zip, UTF_8);
        entry(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + override("workbook", "sheet.main") + override("worksheets/sheet1", "worksheet")
                        + override("styles", "styles") + "</Types>");
        entry("_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
        entry(
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATION
                        + "\"><sheets><sheet name=\"Review\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>");
        entry(
                "xl/_rels/workbook.xml.rels",
                relations(relation(1, "worksheet", "worksheets/sheet1.xml") + relation(2, "styles", "styles.xml")));
        entry("xl/styles.xml", STYLES);
        entry(
                "xl/worksheets/sheet1.xml",
                "<worksheet xmlns=\"" + MAIN + "\"><sheetViews><sheetView workbookViewId=\"0\">"
                        + "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>"
                        + IntStream.rangeClosed(1, WIDTHS.length)
                                .mapToObj(n -> "<col min=\"" + n + "\" max=\"" + n + "\" width=\"" + WIDTHS[n - 1]
                                        + "\" customWidth=\"1\"/>")
                                .collect(Collectors.joining())
                        + "</cols><sheetData>");
        write(Sheet.header(document));
    }

    @Override
    public void write(Row row) throws IOException {
        if (rows == MOST_ROWS || row.cells().stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
            throw new InputException(
                    "limit",
                    Position.NONE,
                    "the segment " + row.id()
                            + " does not fit into a sheet; split the file or its segments, or use CSV");
        }
        write(row.cells());
    }

    @Override
    public void finish() throws IOException {
        out.write(
                "</sheetData><sheetProtection sheet=\"1\" formatColumns=\"0\" formatRows=\"0\" autoFilter=\"0\"/><autoFilter ref=\"A1:G"
                        + rows + "\"/>"
                        + "<dataValidations count=\"1\"><dataValidation type=\"list\" allowBlank=\"1\" showErrorMessage=\"1\" sqref=\"D2:D"
                        + Math.max(2, rows) + "\">"
                        + "<formula1>\"initial,translated,reviewed,final,fuzzy\"</formula1></dataValidation></dataValidations></worksheet>");
        out.flush();
        zip.finish();
        zip.flush();
    }

    private void write(List<String> cells) throws IOException {
        StringBuilder xml = new StringBuilder("<row r=\"").append(++rows).append("\">");
        for (int i = 0; i < cells.size(); i++) {
            xml.append("<c r=\"")
                    .append((char) ('A' + i))
                    .append(rows)
                    .append("\" s=\"")
                    .append(rows == 1 ? 1 : i == 2 || i == 3 ? 3 : 2)
                    .append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
            StringBuilder text = new StringBuilder();
            XlsxReader.ESCAPE
                    .matcher(cells.get(i))
                    .replaceAll("_x005F$0")
                    .codePoints()
                    .forEach(c -> text.append(
                            XmlChars.isAllowed(c) && c != '\r' ? Character.toString(c) : String.format("_x%04X_", c)));
            XmlChars.appendText(xml, text.toString());
            xml.append("</t></is></c>");
        }
        out.append(xml).append("</row>");
    }

    private void entry(String name, String xml) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml);
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relation(int number, String type, String target) {
        return "<Relationship Id=\"rId" + number + "\" Type=\"" + RELATION + "/" + type + "\" Target=\"" + target
                + "\"/>";
    }

    private static String relations(String relations) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + relations
                + "</Relationships>";
    }
}
