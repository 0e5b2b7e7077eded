package dev.weft.project.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The form of every file of the state: a header, and sorted lines of fields between tabs. A union merge may have left
 * lines twice and in any order, and a merge without git's attributes may have left conflict markers.
 */
public final class StateTable {
    private static final String HEADER = "# weft state ";
    private static final int VERSION = 1;
    private static final String SPECIAL = "\\\t\n\r\0";
    private static final String ESCAPES = "\\tnr0";

    private StateTable() {}

    /**
     * The lines of a file that have at least so many fields; none if there is no file.
     *
     * @throws InputException if a later Weft has written it
     */
    public static List<List<String>> read(String path, byte @Nullable [] file, int fields) {
        List<List<String>> rows = new ArrayList<>();
        new String(file == null ? new byte[0] : file, UTF_8).lines().forEach(line -> {
            if (line.startsWith(HEADER) && !line.strip().equals(HEADER + VERSION)) {
                throw new InputException(
                        "newer-state",
                        Position.NONE,
                        path + " is of format " + line.substring(HEADER.length()) + ", which needs a later Weft");
            }
            String[] row = line.split("\t", -1);
            if (row.length >= fields) {
                Arrays.setAll(row, i -> unescaped(row[i]));
                rows.add(Arrays.asList(row));
            }
        });
        return rows;
    }

    public static byte[] write(Stream<List<String>> rows) {
        StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
        rows.map(StateTable::line)
                .sorted()
                .distinct()
                .forEach(line -> text.append(line).append('\n'));
        return text.toString().getBytes(UTF_8);
    }

    private static String line(List<String> row) {
        StringBuilder line = new StringBuilder();
        for (String field : row) {
            line.append(line.isEmpty() ? "" : "\t");
            int from = 0;
            for (int i = 0; i < field.length(); i++) {
                char c = field.charAt(i);
                if ((c < ' ' || c == '\\') && SPECIAL.indexOf(c) >= 0) {
                    line.append(field, from, i).append('\\').append(ESCAPES.charAt(SPECIAL.indexOf(c)));
                    from = i + 1;
                }
            }
            line.append(from == 0 ? field : field.substring(from));
        }
        return line.toString();
    }

    private static String unescaped(String field) {
        if (field.indexOf('\\') < 0) {
            return field;
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < field.length(); i++) {
            int escape = field.charAt(i) == '\\' && i + 1 < field.length() ? ESCAPES.indexOf(field.charAt(i + 1)) : -1;
            text.append(escape < 0 ? field.charAt(i) : SPECIAL.charAt(escape));
            i += escape < 0 ? 0 : 1;
        }
        return text.toString();
    }
}
