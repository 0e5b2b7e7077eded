package dev.weft.formats.internal.extract;

import dev.weft.formats.Extractor;
import dev.weft.formats.internal.zip.NotZip;
import dev.weft.formats.spi.Document;
import dev.weft.xliff.problem.InputException;
import java.util.Optional;

/** Tells what a document is that no format takes, and what its owner can do. */
final class MissingFormats {
    private static final String RTF = lacks("Rich Text Format (RTF)", "save it as .docx or .odt");
    private static final String LATEX = lacks("LaTeX", "po4a makes a PO file of it, which Weft reads");
    private static final String COMPILED = "translate the file that it was made from";

    private MissingFormats() {}

    static InputException error(Document document) {
        Optional<String> binary = NotZip.binaryDocument(document.bytes());
        return binary.isPresent()
                ? document.error("binary-document", binary.get())
                : document.error(Extractor.UNKNOWN_FORMAT, describe(document));
    }

    private static String describe(Document document) {
        return switch (document.extension()) {
            case "rtf" -> RTF;
            case "tex", "ltx", "latex" -> LATEX;
            case "texi", "texinfo" -> lacks("Texinfo", "po4a makes a PO file of it, which Weft reads");
            case "pod" -> lacks("Perl's POD", "po4a makes a PO file of it, which Weft reads");
            case "org" -> lacks("Org", "export it as Markdown or .odt");
            case "pages" -> lacks("Apple Pages", "export it as .docx");
            case "numbers" -> lacks("Apple Numbers", "export it as .xlsx");
            case "xlsb" -> lacks("Excel's binary format", "save it as .xlsx");
            case "wpd" -> lacks("WordPerfect", "save it as .docx or .odt");
            case "qxp", "qxd" -> lacks("QuarkXPress", "export it as IDML");
            case "mobi", "azw", "azw3" -> lacks("a Kindle book", "translate the EPUB that it was made from");
            case "pdf" -> lacks("PDF", COMPILED);
            case "ps", "eps" -> lacks("PostScript", COMPILED);
            case "chm" -> lacks("compiled HTML Help", COMPILED);
            case "mo", "gmo" -> lacks("a compiled gettext catalogue", "msgunfmt makes a PO file of it");
            case "qm" -> lacks("a compiled Qt catalogue", "lconvert makes a .ts file of it");
            default -> byContent(document.head().stripLeading());
        };
    }

    private static String byContent(String head) {
        if (head.startsWith("{\\rtf")) {
            return RTF;
        }
        return head.lines().anyMatch(line -> line.startsWith("\\documentclass"))
                ? LATEX
                : "neither the name nor the content shows a format that Weft knows; name its format";
    }

    private static String lacks(String format, String advice) {
        return "this is " + format + ", which Weft does not read; " + advice;
    }
}
