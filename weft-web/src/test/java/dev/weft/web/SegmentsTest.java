package dev.weft.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentsTest {
    private static final String CODE = "{'type':'code','kind':'standalone','id':'1'}";
    private static final String START = CODE.replace("standalone", "start");
    private static final String END = CODE.replace("standalone", "end");

    @AutoClose
    private final Server server = new Server(Workbench.builder());

    private final String shop = Server.shop();
    private String file = "/api/files/" + server.keep("shop.xlf", shop);

    SegmentsTest() throws IOException {}

    @ParameterizedTest
    @CsvSource({
        "'', 1 2 3 4 5 6 7",
        "state=initial, 4 7",
        "problem=any, 3 7",
        "problem=numbers, 3",
        "search=FR%C3%9CHJAHR, 2",
        "search=cart., 2 3 4",
        "search=customer, 1",
        "search=plants&state=translated, 3",
        "from=3&limit=2, 3 4"
    })
    void filters(String query, String numbers) throws IOException {
        assertThat(String.join(" ", page(query).each("segments", "number"))).isEqualTo(numbers);
    }

    @Test
    void pagesByNumbersAndShowsNotesMatchesAndCodes() throws IOException {
        Data page = page("search=a&from=3&limit=2");
        assertThat(Stream.of("previous", "next", "offset").map(page::text)).containsExactly("1", "5", "2");
        assertThat(page.text("segments.1.matches.0.target.0")).isEqualTo("Pflanze in den Warenkorb legen");
        assertThat(page("").text("segments.0.notes.0.category")).isEqualTo("developer");
        assertThat(page("").text("segments.0.source.content.1.text")).isEqualTo("{name}");
    }

    @Test
    void anEditChangesOnlyItsSegmentAndCountsAsUnsavedUntilDownloaded() throws IOException {
        Data answer = edit(3, "{'target':['Pflanzen kommen in 3 Tagen & <heil> an.']}")
                .json();
        assertThat(answer.at("segments.1.problems").items()).isEmpty();
        assertThat(server.get("/api/files").json().text("files.0.unsaved")).isEqualTo("true");
        assertThat(server.get(file).text().replace("&gt;", ">").lines().filter(line -> !shop.contains(line)))
                .containsExactly("        <target>Pflanzen kommen in 3 Tagen &amp; &lt;heil> an.</target>");
        assertThat(server.get("/api/files").json().text("files.0.unsaved")).isEqualTo("false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0", "1.2", "jliff"})
    void guardsCodesInEveryVersion(String version) throws IOException {
        file = "/api/files/"
                + server.post("/api/convert?keep&to=" + version, shop).json().text("file.id");
        String before = server.get(file).text();
        assertThat(page("problem=any").each("segments", "number")).containsExactly("3", "7");
        assertThat(edit(1, "{'target':['Hallo']}").verdict()).isEqualTo("422 protected-code-missing");
        assertThat(edit(1, "{'target':[" + CODE + "," + CODE + "]}").verdict()).isEqualTo("422 code-repeated");
        assertThat(edit(4, "{'target':[" + CODE + "]}").verdict()).isEqualTo("422 code-added");
        assertThat(edit(2, "{'target':[" + START + ",'Frei']}").verdict()).isEqualTo("422 unpaired-code");
        assertThat(edit(2, "{'target':[" + END + ",'Frei'," + START + "]}").verdict())
                .startsWith("422");
        assertThat(edit(5, "{'target':['Marke']}").verdict()).isEqualTo("422 locked-unit");
        assertThat(edit(4, "{'state':'final'}").verdict()).isEqualTo("422 missing-target");
        assertThat(edit(8, "{'state':'final'}").verdict()).isEqualTo("404 no-such-segment");
        assertThat(edit(4, "{'target':'Text'}").verdict()).isEqualTo("400 bad-request");
        assertThat(server.get(file).text()).isEqualTo(before);

        assertThat(edit(6, "{'target':[" + CODE + ",' ist unterwegs.'],'state':'final'}")
                        .json()
                        .text("segments.0.state"))
                .isEqualTo("final");
        assertThat(edit(1, "{'target':[]}").json().text("segments.0.state")).isEqualTo("initial");
        assertThat(server.get(file + "/problems").json().text("valid")).isEqualTo("true");
        assertThat(page("state=final").each("segments", "number")).containsExactly("6");
    }

    @Test
    void inVersion1ApprovalFollowsTheStateAndControlCharactersAreRefused() throws IOException {
        file = "/api/files/"
                + server.post("/api/convert?keep&to=1.2", shop).json().text("file.id");
        assertThat(edit(4, "{'target':['\\u0007']}").verdict()).isEqualTo("422 forbidden-character");
        edit(6, "{'state':'final'}");
        assertThat(server.get(file).text()).containsPattern("id=\"order\"[^>]* approved=\"yes\"");
        edit(6, "{'state':'translated'}");
        assertThat(server.get(file).text()).doesNotContainPattern("id=\"order\"[^>]* approved=\"yes\"");
    }

    @Test
    void refusesToOverwriteAnEditFromElsewhere() throws IOException {
        String edit = "{'target':['%s'],'revision':'" + page("").text("segments.3.revision") + "'}";
        assertThat(edit(4, edit.formatted("Eins")).verdict()).isEqualTo("200");
        assertThat(edit(4, edit.formatted("Zwei")).verdict()).isEqualTo("409 edited-elsewhere");
    }

    @Test
    void asksForATargetLanguageRatherThanMakeTheFileInvalid() throws IOException {
        file = "/api/files/"
                + server.post("/api/extract?keep&name=a.txt&source-lang=en", "Hello")
                        .json()
                        .text("file.id");
        assertThat(edit(1, "{'target':['שלום']}").verdict()).isEqualTo("422 missing-target-language");
        assertThat(edit(1, "{'target':['שלום'],'targetLanguage':'he'}").json().text("segments.0.target.direction"))
                .isEqualTo("rtl");
        assertThat(server.get(file + "/problems").json().text("valid")).isEqualTo("true");
    }

    @Test
    void problemsFollowEditsThatMoveLines() throws IOException {
        edit(4, "{'target':['Eins\\nzwei\\ndrei']}");
        Data problem = server.get(file + "/problems?offset=1").json().at("problems.0");
        assertThat(problem.text("segment")).isEqualTo("7");
        assertThat(server.get(file).text().lines().toList().get(Integer.parseInt(problem.text("line")) - 1))
                .contains("id=\"frost\"", problem.text("excerpt.after"));
    }

    @Test
    void anEditOutlivesTheOpeningOfManyOtherFiles() throws IOException {
        edit(4, "{'target':['Bleibt']}");
        for (int i = 0; i < 5; i++) {
            server.get("/api/files/" + server.keep("other.xlf", shop) + "/segments");
        }
        assertThat(page("search=bleibt").text("total")).isEqualTo("1");
    }

    private Data page(String query) throws IOException {
        return server.get(file + "/segments?" + query).json();
    }

    private Server.Answer edit(int number, String json) throws IOException {
        return server.call("PATCH", file + "/segments/" + number, json.replace('\'', '"'));
    }

    @Test
    void countsAndRepetitionsReachEveryPartOfALongFile() throws IOException {
        String lines = IntStream.range(0, 2100)
                .mapToObj(i -> i % 1000 == 5 ? "Again\n" : "Line " + i + "\n")
                .collect(Collectors.joining());
        String file = server.post("/api/extract?keep&name=a.txt&source-lang=en&target-lang=de", lines)
                .json()
                .text("file.id");
        server.get("/api/files/" + file + "/segments?limit=1");
        server.get("/api/files/" + file + "/segments/1/matches");

        Data answer = server.translate(file, 1006, "Wieder").json();

        assertThat(answer.text("repeated")).isEqualTo("2");
        assertThat(answer.text("summary.marks.open")).isEqualTo("2097");
    }
}
