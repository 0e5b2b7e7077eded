package dev.weft.formats.filter.csv;

import dev.weft.formats.options.CsvOptions;
import dev.weft.formats.options.StringOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Slot;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each column of a table is for, by the user's options or else by its header. */
final class Columns {
    private static final String ID = "id|keys?|identifier|name|resource|string ?_?id|location";
    private static final String NOTE = "comments?|notes?|description|context|developer_comments?";
    private static final String SOURCE = "source|source[ _]text|original";
    private static final String TARGET = "target|target[ _]text|translation";
    private static final String LIMIT = "max[ _-]?length";
    private static final String KNOWN =
            "(?i)" + ID + "|" + NOTE + "|" + SOURCE + "|" + TARGET + "|" + LIMIT + "|text|title|value|label";
    private static final int MOST_TITLE_ROWS = 10;

    private final Document document;
    private final List<List<Table.Cell>> rows;
    private final List<String> names;
    private final List<Integer> sources;
    private final List<Integer> notes;
    private final int id;
    private final int target;
    private final int limit;
    private String newTarget = "";

    Columns(Document document, List<List<Table.Cell>> rows) {
        this.document = document;
        this.rows = rows;
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        names = hasHeader(rows)
                ? rows.get(0).stream().map(cell -> cell.text().strip()).toList()
                : List.of();
        List<Integer> chosen =
                document.option(CsvOptions.COLUMNS).stream().map(this::require).toList();
        List<Integer> own = matching(SOURCE).isEmpty() ? inLanguage(document.sourceLanguage()) : matching(SOURCE);
        List<Integer> single = chosen.isEmpty() ? own.stream().limit(1).toList() : chosen;
        // Beside one column of text, "name" and "description" describe it. Without one, they are text themselves.
        id = document.option(CsvOptions.ID_COLUMN)
                .map(this::require)
                .orElseGet(() -> first(matching(single.isEmpty() ? "id|key" : ID), single));
        List<Integer> chosenNotes = document.option(CsvOptions.NOTE_COLUMNS).stream()
                .map(this::require)
                .toList();
        notes = chosenNotes.isEmpty()
                ? matching(single.isEmpty() ? "comments?" : NOTE).stream()
                        .filter(column -> !single.contains(column))
                        .toList()
                : chosenNotes;
        limit = first(matching(LIMIT), single);
        target = document.option(CsvOptions.TARGET_COLUMN)
                .map(name -> findOrAdd(name, width))
                .orElseGet(() -> single.size() != 1
                        ? -1
                        : first(
                                matching(TARGET).isEmpty()
                                        ? inLanguage(document.targetLanguage().orElse(""))
                                        : matching(TARGET),
                                single));
        sources = !single.isEmpty()
                ? single
                : IntStream.range(0, width)
                        .filter(column ->
                                column != id && column != target && column != limit && !notes.contains(column))
                        .boxed()
                        .toList();
        if (target >= 0 && sources.size() != 1) {
            throw document.error(
                    "bad-option",
                    "a target column needs one column to translate; name that with the option \"columns\"");
        }
        if (target < 0 && chosen.isEmpty() && !single.isEmpty() && width > 1 + notes.size() + (id < 0 ? 0 : 1)) {
            document.warn(
                    "not-extracted",
                    "only the column " + names.get(single.get(0))
                            + " is translated, in its place; see the options \"columns\" and \"target-column\"");
        }
    }

    /** How many rows stand above a header that has two known names. Each must have fewer cells filled than that. */
    static int titleRows(Document document, List<List<Table.Cell>> rows) {
        int most = document.option(CsvOptions.HEADER) == StringOptions.Choice.NO ? 0 : MOST_TITLE_ROWS;
        int widest = 0;
        for (int i = 0; i <= most && i < rows.size() - 1; i++) {
            List<String> filled = rows.get(i).stream()
                    .map(cell -> cell.text().strip())
                    .filter(text -> !text.isEmpty())
                    .toList();
            if (filled.size() > widest
                    && filled.stream().filter(name -> isKnown(name, document)).count() > 1) {
                return i;
            }
            widest = Math.max(widest, filled.size());
        }
        return 0;
    }

    boolean hasHeader() {
        return !names.isEmpty();
    }

    List<Integer> sources() {
        return sources;
    }

    /** The column that takes the translations, or -1 if they replace their sources. */
    int target() {
        return target;
    }

    /** The header of a target column that is to be added, or empty. */
    String newTarget() {
        return newTarget;
    }

    String key(List<Table.Cell> row, int index, int column) {
        String own = Table.text(row, id).strip();
        String name = column < names.size() && !names.get(column).isEmpty()
                ? names.get(column)
                : Integer.toString(column + 1);
        return (own.isEmpty() ? "row" + (index + 1) : own) + (sources.size() == 1 ? "" : "." + name);
    }

    void describe(Slot slot, List<Table.Cell> row) {
        notes.forEach(column -> slot.note(Table.text(row, column)));
        if (Table.text(row, limit).matches("[1-9]\\d{0,8}")) {
            slot.maxLength(Integer.parseInt(Table.text(row, limit)));
        }
    }

    private boolean hasHeader(List<List<Table.Cell>> rows) {
        StringOptions.Choice choice = document.option(CsvOptions.HEADER);
        if (choice != StringOptions.Choice.AUTO) {
            return choice == StringOptions.Choice.YES;
        }
        List<String> first =
                rows.get(0).stream().map(cell -> cell.text().strip()).toList();
        boolean named = Stream.of(
                        document.option(CsvOptions.COLUMNS).stream(),
                        document.option(CsvOptions.NOTE_COLUMNS).stream(),
                        document.option(CsvOptions.ID_COLUMN).stream(),
                        document.option(CsvOptions.TARGET_COLUMN).stream())
                .flatMap(Function.identity())
                .anyMatch(name -> !name.matches("\\d+"));
        // A word above a column of numbers is a header, whatever it says.
        boolean aboveNumbers = rows.size() > 2
                && IntStream.range(0, first.size())
                        .anyMatch(column -> first.get(column).codePoints().anyMatch(Character::isLetter)
                                && rows.stream()
                                        .skip(1)
                                        .allMatch(row -> Table.text(row, column).matches("[-+\\d.,:/ ]*\\d")));
        return named || aboveNumbers || (rows.size() > 1 && first.stream().anyMatch(name -> isKnown(name, document)));
    }

    private List<Integer> matching(String expression) {
        return IntStream.range(0, names.size())
                .filter(column -> names.get(column).matches("(?i)" + expression))
                .boxed()
                .toList();
    }

    /** The columns of a language: those with its very tag first. */
    private List<Integer> inLanguage(String tag) {
        return IntStream.range(0, names.size())
                .filter(column -> isLanguage(names.get(column), tag) && !isIdOrNumber(column))
                .boxed()
                .sorted(Comparator.comparing(
                        column -> !names.get(column).replace('_', '-').equalsIgnoreCase(tag)))
                .toList();
    }

    /** "id" and "no" are also the tags of Indonesian and Norwegian. */
    private boolean isIdOrNumber(int column) {
        return (column == 0 && names.get(0).equalsIgnoreCase("id"))
                || (rows.size() > 1
                        && rows.stream()
                                .skip(1)
                                .allMatch(row -> Table.text(row, column).matches("\\d+")));
    }

    private static boolean isKnown(String name, Document document) {
        return name.matches(KNOWN) || isLanguage(name, document.sourceLanguage());
    }

    private static boolean isLanguage(String name, String tag) {
        // Unity writes "German(de)".
        String spelled =
                name.replaceFirst("^.+\\(([\\w-]+)\\)$", "$1").replace('_', '-').toLowerCase(Locale.ROOT);
        String wanted = tag.toLowerCase(Locale.ROOT);
        return !wanted.isEmpty()
                && (spelled.equals(wanted)
                        || wanted.startsWith(spelled + "-")
                        || spelled.matches(Pattern.quote(wanted) + "-[a-z]{2}")
                        || spelled.equalsIgnoreCase(Locale.forLanguageTag(tag).getDisplayLanguage(Locale.ENGLISH)));
    }

    private static int first(List<Integer> columns, List<Integer> taken) {
        return columns.stream()
                .filter(column -> !taken.contains(column))
                .findFirst()
                .orElse(-1);
    }

    private int find(String name) {
        return first(
                matching(Pattern.quote(name)).isEmpty() && name.matches("[1-9]\\d{0,3}")
                        ? List.of(Integer.parseInt(name) - 1)
                        : matching(Pattern.quote(name)),
                List.of());
    }

    private int require(String name) {
        int column = find(name);
        if (column < 0) {
            throw document.error(
                    "bad-option", "there is no column \"" + name + "\"; the header has " + String.join(", ", names));
        }
        return column;
    }

    private int findOrAdd(String name, int width) {
        int column = find(name);
        newTarget = column < 0 ? name : "";
        return column < 0 ? width : column;
    }

    /** The column that names each row, or -1. */
    int id() {
        return id;
    }
}
