package dev.weft.formats.filter.xlsx;

import dev.weft.formats.options.OfficeOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.ooxml.Graphics;
import dev.weft.formats.support.ooxml.OfficePart;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the text of a workbook sheet by sheet, and keeps what repeats or names that text in step with it. */
final class Workbook implements Graphics.Data {
    private static final String ALL_SHEETS = "Sheets";

    final References references = new References();
    final SharedStrings strings;
    final Alignments alignments;
    final FormulaTexts formulaTexts = new FormulaTexts();
    final Set<Document> drawings = new HashSet<>();

    /** Whether the stored result of a formula is text. */
    boolean computesText;

    private final OfficePart main;
    private final Map<String, Handle> cells = new HashMap<>();

    Workbook(OfficePart main) {
        this.main = main;
        strings = new SharedStrings(main);
        alignments = new Alignments(main);
    }

    void read() {
        XmlElement root = main.root();
        XmlElement list = Xml.child(root, "sheets");
        List<XmlElement> entries = list == null ? List.of() : list.elements();
        Selection selection = new Selection(
                main, entries.stream().map(entry -> Xml.value(entry, "name")).toList());
        List<Sheet> sheets = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            XmlElement entry = entries.get(i);
            String name = Xml.value(entry, "name");
            Selection.OfSheet chosen = selection.of(i, Xml.value(entry, "state"));
            if (list != null && chosen.isTaken() && main.option(OfficeOptions.SHEET_NAMES)) {
                name(entry, list);
            }
            main.target(entry)
                    .flatMap(target -> main.office().open(target, name))
                    .ifPresent(part -> sheets.add(new Sheet(this, part, chosen)));
        }
        sheets.forEach(Sheet::readCells);
        // A chart may show the cells of any sheet.
        sheets.forEach(Sheet::readAttachments);
        Xml.descendants(root, "definedName").forEach(name -> formula(main, name));
        main.readRelated("pivotCacheDefinition", "", this::pivotCache);
        strings.finish();
        alignments.mirror();
        references.update();
        formulaTexts.warn(main.office().document(), cells.keySet());
        XmlElement calculation = Xml.child(root, "calcPr");
        if (computesText && calculation != null) {
            // Excel would go on showing what the formulas made of the source's text.
            main.edits().setAttribute(calculation, "fullCalcOnLoad", When.ALWAYS, "1");
        }
    }

    void addCell(String text, Handle slot) {
        cells.putIfAbsent(text, slot);
    }

    @Override
    public Optional<Handle> cell(String text) {
        return Optional.ofNullable(cells.get(ExcelSyntaxes.decode(text)));
    }

    @Override
    public void formula(OfficePart part, XmlElement formula) {
        references.addFormula(part, formula, "");
    }

    private void name(XmlElement entry, XmlElement list) {
        String name = Xml.value(entry, "name");
        main.text()
                .string()
                .group(ALL_SHEETS)
                .type("sheet-name")
                .maxLength(ExcelSyntaxes.LONGEST_SHEET_NAME)
                .note("A sheet's name cannot hold : \\ / ? * [ ] and must differ from the others.")
                .text(ExcelSyntaxes.decode(name))
                .add()
                .ifPresent(slot -> {
                    main.edits().place(entry, "name", slot, ExcelSyntaxes.SHEET_NAME);
                    ExcelSyntaxes.requireUnique(main, list, slot, "sheet");
                    references.addSheet(name, slot);
                });
    }

    /** Excel takes a cache for damaged in which two items read the same, as two translations may. So its text stays. */
    private void pivotCache(OfficePart cache) {
        for (XmlElement source : Xml.descendants(cache.root(), "worksheetSource")) {
            references
                    .sheet(Xml.value(source, "sheet"))
                    .ifPresent(slot -> cache.edits().place(source, "sheet", slot, ExcelSyntaxes.SHEET_NAME));
        }
        cache.text()
                .document()
                .warn("pivot-table", "a pivot table keeps its own copy of its data; refresh it in the translation");
    }
}
