package dev.weft.formats.filter.csv;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of a table with a column of ids, and their fields by the header's names. */
final class RowOutline extends Outline {
    private final boolean hasTargets;

    private RowOutline(String text, List<KeyedEntry> rows, boolean hasTargets) {
        super(text, rootOfLines(text, rows));
        this.hasTargets = hasTargets;
    }

    static Optional<Outline> of(TextPart part) {
        Table table = Table.detect(part);
        List<List<Table.Cell>> all = table.rows(Integer.MAX_VALUE);
        List<List<Table.Cell>> rows =
                all.isEmpty() ? all : all.subList(Columns.titleRows(part.document(), all), all.size());
        Columns columns = rows.isEmpty() ? null : new Columns(part.document(), rows);
        if (columns == null || columns.id() < 0) {
            return Optional.empty();
        }
        List<Table.Cell> header = columns.hasHeader() ? rows.get(0) : List.of();
        List<KeyedEntry> entries = new ArrayList<>();
        for (List<Table.Cell> row : rows) {
            List<KeyedEntry> fields = new ArrayList<>();
            for (Table.Cell cell : row) {
                int column = fields.size();
                Span range = new Span(cell.start(), cell.end());
                // The column of text is named after its language in each file.
                boolean isText = column
                        == (columns.target() >= 0
                                ? columns.target()
                                : columns.sources().size() == 1
                                        ? columns.sources().get(0)
                                        : -1);
                KeyedEntry field = KeyedEntry.value(
                                isText ? "" : Table.text(header, column) + "#" + column, range, range, cell.text())
                        .writtenBy(table.syntax(cell));
                fields.add(field.asPinned());
            }
            KeyedEntry entry = KeyedEntry.group(
                            Table.text(row, columns.id()).strip(),
                            new Span(row.get(0).start(), row.get(row.size() - 1).end()),
                            fields)
                    .asWhole();
            entries.add(entries.isEmpty() && columns.hasHeader() ? entry.asPinned() : entry);
        }
        return Optional.of(new RowOutline(part.text(), entries, columns.target() >= 0));
    }

    @Override
    public boolean isBilingual() {
        return hasTargets;
    }

    @Override
    protected List<Splice> makeRoomFor(KeyedEntry theirs, Outline from) {
        if (!theirs.isGroup()) {
            throw new Refusal("its row has no field for it");
        }
        return List.of();
    }
}
