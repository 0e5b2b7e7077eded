package dev.weft.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.web.internal.http.Route;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationsTest {
    @AutoClose
    private final Server server = new Server(Workbench.builder());

    private final String shop = Server.shop();

    OperationsTest() throws IOException {}

    @Test
    void theServedDescriptionHasEveryRouteAndParameterAndNoOther() throws IOException {
        Data paths = server.get("/api/openapi.json").json().at("paths");
        Map<String, List<String>> described = new TreeMap<>();
        for (String path : paths.keys()) {
            for (String method : paths.field(path).keys()) {
                described.put(
                        method.toUpperCase(Locale.ROOT) + " " + path,
                        paths.field(path).at(method + ".parameters").items().stream()
                                .map(Description::resolve)
                                .filter(parameter -> parameter.text("in").equals("query"))
                                .map(parameter -> parameter.text("name"))
                                .toList());
            }
        }
        assertThat(Server.routes().stream()
                        .collect(Collectors.toMap(route -> route.method() + " " + route.path(), Route::parameters)))
                .isEqualTo(described);
    }

    @Test
    void validatesAndChecksABody() throws IOException {
        assertThat(server.post("/api/validate", shop, "Content-Type: application/x-www-form-urlencoded")
                        .json()
                        .text("files.0.valid"))
                .isEqualTo("true");
        Data report = server.post("/api/validate?name=café.xlf", shop.replace("\"brand\"", "\"order\""))
                .json();
        assertThat(report.text("files.0.path")).isEqualTo("café.xlf");
        assertThat(report.each("files.0.problems", "rule")).containsExactly("duplicate-unit-id");
        assertThat(server.post("/api/check?ignore=missing-target", shop).json().each("files.0.problems", "rule"))
                .containsExactly("numbers", "stale-target");
    }

    @Test
    void extractsPseudoTranslatesAndMerges() throws IOException {
        String query = "name=a.html&source-lang=en&target-lang=de&xliff=1.2&segment=paragraph&option=html-code=yes";
        String xliff = server.post("/api/extract?" + query, "<p>Go. <code>Stop</code></p>")
                .text();
        assertThat(xliff).contains("version=\"1.2\"");
        String pseudo = server.post("/api/pseudo?expand=0", xliff).text();
        Server.Answer merged = server.post("/api/merge", pseudo);
        assertThat(merged.text()).startsWith("<p>[").doesNotContain("Stop");
        assertThat(merged.header("Content-Disposition")).contains("a.de.html");
        assertThat(merged.header("Weft-Errors")).isEqualTo("0");
        assertThat(server.post("/api/merge?min-state=final&keep", pseudo).json().text("counts.heldBack"))
                .isEqualTo("1");
    }

    @Test
    void aMergeTellsOfWhatItRefused() throws IOException {
        String xliff = server.post("/api/extract?name=a.json&source-lang=en&target-lang=de", "{\"a\": \"Hi {name}\"}")
                .text();
        String lacking = xliff.replace("</source>", "</source><target>Hallo</target>");
        assertThat(server.post("/api/merge", lacking).header("Weft-Errors")).isEqualTo("1");
        assertThat(server.post("/api/merge?keep", lacking).json().each("problems", "severity"))
                .contains("error");
    }

    @ParameterizedTest
    @CsvSource({
        "1.2, a.1.2.xlf, <trans-unit",
        "jliff, a.jliff, \"srcLang\"",
        "tmx, a.tmx, <tuv",
        "po, a.po, msgstr",
        "csv, a.csv, Pflanzen",
        "xlsx, a.xlsx, PK"
    })
    void converts(String target, String name, String sign) throws IOException {
        Server.Answer answer = server.post("/api/convert?name=a.xlf&to=" + target, shop);
        assertThat(answer.header("Content-Disposition")).endsWith("''" + name);
        assertThat(answer.text()).contains(sign);
    }

    @Test
    void severalResultsComeAsAZip() throws IOException {
        String file = "<file original='a' datatype='plaintext' source-language='en' target-language='%s'><body>"
                + "<trans-unit id='1'><source>Hi</source></trans-unit></body></file>";
        String both = "<xliff version='1.2' xmlns='urn:oasis:names:tc:xliff:document:1.2'>" + file.formatted("de")
                + file.formatted("fr") + "</xliff>";
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                server.post("/api/convert?name=a.xlf&to=2.0", both).body()))) {
            assertThat(List.of(zip.getNextEntry().getName(), zip.getNextEntry().getName()))
                    .containsExactly("a.2.0.en_de.xlf", "a.2.0.en_fr.xlf");
        }
    }

    @Test
    void showsWhereAnUnreadableFileBreaksAndRepairsIt() throws IOException {
        String id = server.keep("a.xlf", shop.replace("GrowRight", "Grow & Right"));
        assertThat(server.get("/api/files/" + id + "/segments").status()).isEqualTo(422);
        Data excerpt = server.get("/api/files/" + id + "/problems").json().at("problems.0.excerpt");
        assertThat(excerpt.text("before") + excerpt.text("after"))
                .isEqualTo("<segment><source>Grow & Right</source></segment>");
        Data repair = server.post("/api/repair?keep&file=" + id, "").json();
        assertThat(repair.at("fixed").items()).hasSize(1);
        assertThat(server.get("/api/files/" + repair.text("file.id")).text())
                .isEqualTo(shop.replace("GrowRight", "Grow &amp; Right"));
    }

    @Test
    void analysesSeveralFiles() throws IOException {
        String files = "file=" + server.keep("a.xlf", shop) + "&file=" + server.keep("b.xlf", shop);
        Data analysis = server.post("/api/stats?" + files, "").json();
        assertThat(analysis.text("total.segments")).isEqualTo("12");
        assertThat(analysis.text("total.repeatedSegments")).isEqualTo("6");
        assertThat(server.post("/api/stats?report=html&" + files, "").text()).contains("<html", "b.xlf");
    }

    @ParameterizedTest
    @CsvSource({
        "validate?strickt=true, 400, there is no parameter \"strickt\"",
        "validate?ignore=nothing, 400, nothing",
        "validate?file=1, 400, either",
        "extract?source-lang=en, 400, name",
        "extract?name=a.txt, 400, source-lang",
        "extract?name=a.txt&source-lang=e!, 400, language tag",
        "extract?name=a.txt&source-lang=en&option=colour=red, 400, no option",
        "extract?name=a.docx&source-lang=en, 422, ''",
        "pseudo?expand=-1, 400, from 0 to 1000",
        "convert?to=3.0, 400, is one of",
        "merge, 422, ''",
        "formats, 405, takes GET",
        "translate, 404, openapi.json"
    })
    void refusesWithAReason(String target, int status, String reason) throws IOException {
        Server.Answer answer = server.post("/api/" + target, "Hello");
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json().text("problems.0.message")).isNotBlank().contains(reason);
    }
}
