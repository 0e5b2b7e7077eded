package dev.weft.formats.filter.csv;

import dev.weft.formats.options.CsvOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import java.util.List;
import java.util.Optional;

/** CSV and TSV. */
public final class CsvFormat extends SimpleFormat implements KeyedFormat {
    public CsvFormat() {
        super("csv", "CSV and TSV", "csv", "tsv");
    }

    @Override
    public List<Option<?>> options() {
        return both(
                List.<Option<?>>of(
                        CsvOptions.DELIMITER,
                        CsvOptions.HEADER,
                        CsvOptions.COLUMNS,
                        CsvOptions.TARGET_COLUMN,
                        CsvOptions.ID_COLUMN,
                        CsvOptions.NOTE_COLUMNS),
                Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(Table.FIELD), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        TextPart part = document.text();
        Table table = Table.detect(part);
        List<List<Table.Cell>> rows = table.rows(Integer.MAX_VALUE);
        if (rows.isEmpty()) {
            return;
        }
        int titles = Columns.titleRows(document, rows);
        if (titles > 0) {
            rows = rows.subList(titles, rows.size());
            part.warn(rows.get(0).get(0).start(), "not-extracted", "the rows above this header stay as they are");
        }
        Columns columns = new Columns(document, rows);
        Messages messages = new Messages(part, Messages.COMMON);
        if (!columns.newTarget().isEmpty()) {
            table.append(
                    rows.get(0),
                    columns.target(),
                    When.ALWAYS,
                    Template.literal(table.spell(columns.newTarget(), false)));
        }
        for (int index = columns.hasHeader() ? 1 : 0; index < rows.size(); index++) {
            for (int column : columns.sources()) {
                add(messages, table, columns, rows.get(index), index, column);
            }
        }
    }

    @Override
    public boolean hasEntries(Document document) {
        return RowOutline.of(document.text()).isPresent();
    }

    @Override
    public Outline outline(Document document) {
        return RowOutline.of(document.text()).orElseThrow();
    }

    private static void add(
            Messages messages, Table table, Columns columns, List<Table.Cell> row, int index, int column) {
        String text = Table.text(row, column);
        String key = columns.key(row, index, column);
        boolean hasText = text.codePoints().anyMatch(Character::isLetter) && !text.startsWith("=");
        if (columns.target() < 0) {
            if (hasText) {
                Table.Cell cell = row.get(column);
                messages.addAt(
                        cell.start(), cell.end(), table.syntax(cell), key, text, slot -> columns.describe(slot, row));
            }
            return;
        }
        Optional<Handle> added = messages.addBilingual(
                        key,
                        hasText ? text : "",
                        messages.prior(key, Table.text(row, columns.target()), false),
                        slot -> columns.describe(slot, row))
                .map(Messages.Added::whole);
        if (columns.target() < row.size()) {
            Table.Cell cell = row.get(columns.target());
            added.ifPresent(handle -> table.place(cell, handle));
        } else {
            Template value = added.map(
                            handle -> Template.translation(handle, table.syntax(row.get(0)), Template.nothing()))
                    .orElse(Template.nothing());
            table.append(row, columns.target(), When.ALWAYS, value);
        }
    }
}
