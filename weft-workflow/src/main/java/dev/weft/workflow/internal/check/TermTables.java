package dev.weft.workflow.internal.check;

import com.ibm.icu.util.ULocale;
import dev.weft.workflow.internal.table.CsvTable;
import dev.weft.workflow.internal.table.Grids;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a glossary in CSV, XLSX or ODS. Its header may stand anywhere, among other columns and after other sheets. */
final class TermTables {
    private static final Pattern TAG = Pattern.compile("(?i)([a-z]{2,3})(?:[-_][a-z0-9]{2,8}){0,3}");
    private static final Pattern IN_BRACKETS = Pattern.compile(".*[(\\[]([\\w-]+)[)\\]]");
    private static final Map<String, String> LANGUAGES = languages();

    private static final Pattern REMARK = Pattern.compile(
            "(?i)|(?:definition|description|note|comment|remark|context|domain|status)s?|pos|part of speech");
    private static final int MOST_PAIRS_ABOVE = 4;

    private TermTables() {}

    /** The languages are those that the terms are wanted in, the target first, and tell the code page. */
    static List<Map<String, List<String>>> ofCsv(byte[] bytes, List<String> languages) {
        return of(csv(bytes, languages));
    }

    static List<List<List<String>>> csv(byte[] bytes, List<String> languages) {
        return List.of(CsvTable.read(decode(bytes, languages), TermTables::isHeader));
    }

    /** Whether some sheet has a header, and none has a column of keys or the like, as a catalogue of strings would. */
    static boolean holdOnlyTerms(List<List<List<String>>> grids) {
        List<List<String>> headers = grids.stream()
                .flatMap(rows -> header(rows).stream().mapToObj(rows::get))
                .toList();
        return !headers.isEmpty()
                && headers.stream().allMatch(header -> {
                    List<String> columns = columns(header);
                    return IntStream.range(0, header.size())
                            .allMatch(i -> !columns.get(i).isEmpty()
                                    || REMARK.matcher(header.get(i).strip()).matches());
                });
    }

    static List<Map<String, List<String>>> of(List<List<List<String>>> grids) {
        List<Map<String, List<String>>> entries = new ArrayList<>();
        boolean hasHeader = false;
        for (List<List<String>> rows : grids) {
            OptionalInt header = header(rows);
            if (header.isPresent()) {
                hasHeader = true;
                List<String> columns = columns(rows.get(header.getAsInt()));
                rows.subList(header.getAsInt() + 1, rows.size()).forEach(row -> entries.add(entry(columns, row)));
            }
        }
        if (!hasHeader) {
            grids.forEach(rows -> rows.forEach(row -> entries.add(entry(
                    List.of(TermFile.SOURCE, TermFile.TARGET),
                    row.stream().dropWhile(String::isBlank).toList()))));
        }
        return entries;
    }

    /** Below rows that look like terms, a row such as "no, ne" is a term too. */
    private static OptionalInt header(List<List<String>> rows) {
        int pairs = 0;
        for (int i = 0; i < Math.min(rows.size(), Grids.LOWEST_HEADER) && pairs <= MOST_PAIRS_ABOVE; i++) {
            if (isHeader(rows.get(i))) {
                return OptionalInt.of(i);
            }
            pairs += rows.get(i).stream().filter(cell -> !cell.isBlank()).count() > 1 ? 1 : 0;
        }
        return OptionalInt.empty();
    }

    /** A table in two languages is in the code page of the one that needs more than the western one. */
    private static String decode(byte[] bytes, List<String> languages) {
        return languages.stream()
                .map(language -> CsvTable.decode(bytes, language))
                .min(Comparator.comparing(
                        text -> text.encoding().charset().name().matches("windows-1252|ISO-8859-15?")))
                .orElseGet(() -> CsvTable.decode(bytes, ""))
                .text();
    }

    /** A header names two languages or sides. */
    private static boolean isHeader(List<String> row) {
        List<String> columns = columns(row);
        return columns.stream().filter(column -> !column.isEmpty()).distinct().count() > 1;
    }

    /** The language of each column, or its side if no two have one. It is empty for any other column. */
    private static List<String> columns(List<String> header) {
        List<String> languages = header.stream().map(TermTables::language).toList();
        if (languages.stream().filter(tag -> !tag.isEmpty()).distinct().count() > 1) {
            return languages;
        }
        List<String> sides = new ArrayList<>();
        for (String cell : header) {
            String name = cell.strip().toLowerCase(Locale.ROOT);
            boolean isSource =
                    name.matches("(?:source|term)(?: term| text| \\(.*)?") && !sides.contains(TermFile.SOURCE);
            sides.add(
                    isSource
                            ? TermFile.SOURCE
                            : name.matches("(?:target|translation)(?: term| text| \\(.*)?") ? TermFile.TARGET : "");
        }
        int source = sides.indexOf(TermFile.SOURCE);
        if (source >= 0 && !sides.contains(TermFile.TARGET) && source + 1 < sides.size()) {
            sides.set(source + 1, languages.get(source + 1).isEmpty() ? TermFile.TARGET : languages.get(source + 1));
        }
        return sides;
    }

    /** A head is a tag, a name in English or in the language itself, or anything with a tag in brackets. */
    private static String language(String head) {
        String name = head.strip();
        Matcher bracketed = IN_BRACKETS.matcher(name);
        String inner = bracketed.matches() ? bracketed.group(1) : name;
        String named = LANGUAGES.get(name.replaceFirst("\\s*[(\\[].*", "").toLowerCase(Locale.ROOT));
        if (named != null && inner.matches("[A-Z]{2}") && !inner.equalsIgnoreCase(named) && bracketed.matches()) {
            return named + "-" + inner;
        }
        Matcher tag = TAG.matcher(inner);
        // In capitals, these two are a row's number more often than Indonesian and Norwegian.
        if (tag.matches()
                && LANGUAGES.containsKey(tag.group(1).toLowerCase(Locale.ROOT))
                && !name.matches("I[Dd]|No")) {
            return inner;
        }
        return named == null || name.length() < 3 ? "" : named;
    }

    private static Map<String, String> languages() {
        Map<String, String> byName = new HashMap<>();
        for (ULocale locale : ULocale.getAvailableLocales()) {
            String code = locale.getLanguage();
            if (code.length() == 2 && !byName.containsKey(code)) {
                byName.put(locale.getDisplayLanguage(ULocale.ENGLISH).toLowerCase(Locale.ROOT), code);
                byName.put(locale.getDisplayLanguage(locale).toLowerCase(Locale.ROOT), code);
                byName.put(code, code);
            }
        }
        // Most codes of three letters are words too, so only those of languages with much software count.
        Stream.concat(Stream.of(Locale.getISOLanguages()), Stream.of("fil", "ckb", "kab", "ast", "yue", "hsb", "dsb"))
                .forEach(code -> byName.put(code, code));
        return byName;
    }

    private static Map<String, List<String>> entry(List<String> columns, List<String> row) {
        Map<String, List<String>> entry = new HashMap<>();
        for (int i = 0; i < Math.min(row.size(), columns.size()); i++) {
            if (!columns.get(i).isEmpty()) {
                Stream.of(row.get(i).split("\\|", -1))
                        .map(String::strip)
                        .filter(term -> !term.isEmpty())
                        .forEach(entry.computeIfAbsent(columns.get(i), column -> new ArrayList<>())::add);
            }
        }
        return entry;
    }
}
