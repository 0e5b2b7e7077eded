package dev.weft.workflow.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.xliff.problem.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    private static List<List<String>> read(String csv) {
        return CsvTable.read(csv, List.of("id", "text")::equals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "'=1+1", "-5", "@home", "'quoted'", "a,\"b\"\nc", " spaced "})
    void aCellComesBackAndIsNeverAFormula(String cell) {
        String line = CsvTable.line(List.of("1", cell));
        assertThat(line).doesNotContainPattern("^1,\"?[=+@-]");
        assertThat(read("id,text\r\n" + line)).last().isEqualTo(List.of("1", cell));
    }

    @ParameterizedTest
    @ValueSource(strings = {"id;text\n1;a,b", "id\ttext\n1\ta,b", "sep=|\nid|text\n1|a,b", "A \"title\nid;text\n1;a,b"})
    void findsTheDelimiter(String csv) {
        assertThat(read(csv)).last().isEqualTo(List.of("1", "a,b"));
    }

    @Test
    void refusesAQuoteThatNeverEnds() {
        assertThatThrownBy(() -> read("id,text\n1,\"a"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bad-csv");
    }
}
