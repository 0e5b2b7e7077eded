package dev.weft.formats.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.weft.formats.Trip;
import dev.weft.xliff.problem.Problem;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NotebookTest {
    private static final Path MOSS = Path.of("src/test/samples/moss.ipynb");

    @Test
    void offersOnlyMarkdownCells() {
        assertThat(Trip.of(MOSS).sources())
                .containsExactly(
                        "Counting moss",
                        "The cover is <1/> of the wall. See <2>the results</2>.",
                        "Measure the north side.",
                        "Write it down.",
                        "The results",
                        "Moss likes the north.");
    }

    @Test
    void writesALineToAStringAndKeepsLinksBetweenCells() {
        assertThat(Trip.of(MOSS)
                        .translate("\"苔\" C:\\n", null, null, null, null, "結果")
                        .merged())
                .contains("   \"source\": [\n    \"# \\\"苔\\\" C:\\\\n\\n\",\n    \"\\n\",\n    \"The cover")
                .contains("\"- Write it down.\"\n   ]", "\"print(count)\"", "\"python3\"")
                .contains("\"source\": \"## 結果<a id=\\\"The-results\\\"></a>\\n\\nMoss likes the north.\"");
    }

    @Test
    void reportsARawCell() {
        assertThat(Trip.of("a.ipynb", "{\"cells\": [{\"cell_type\": \"raw\", \"source\": [\"a\"]}]}")
                        .warnings())
                .extracting(Problem::message)
                .containsExactly("a raw cell stays as it is");
    }

    @Test
    void refusesWhatIsNoNotebook() {
        assertThatThrownBy(() -> Trip.of("a.ipynb", "{\"a\": 1}").units()).hasMessageContaining("no Jupyter notebook");
        assertThatThrownBy(() -> Trip.of("a.ipynb", "{\"cells\": [{\"cell_type\": \"markdown\", \"source\": [1]}]}")
                        .units())
                .hasMessageContaining("a list of strings");
    }

    @Test
    void reportsACellOfAnUnknownType() {
        assertThat(Trip.of(
                                "a.ipynb",
                                "{\"cells\": [{\"cell_type\": \"Markdown\", \"source\": [\"a\"]}, {\"cell_type\": \"code\"}]}")
                        .warnings())
                .extracting(Problem::message)
                .containsExactly("a cell of the unknown type \"Markdown\" stays as it is");
    }
}
