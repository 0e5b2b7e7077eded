package dev.weft.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.machine.MachineTranslator;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Translations that leave a project and come back. */
class ExchangeTest {
    private Repository repository;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        repository = new Repository(folder)
                .config("pl", "en.json", "{lang}.json", "terms: [terms.csv]")
                .write("terms.csv", "en,pl\nbed,grządka\n")
                .write(
                        "en.json",
                        "{\n  \"done\": \"Water the big bed\",\n  \"new\": \"Water the small bed\",\n  \"link\": \"<b>%s has %d</b>\"\n}\n")
                .write("pl.json", "{\n  \"done\": \"Podlej dużą grządkę\"\n}\n");
        repository.sync();
    }

    private static byte[] bytes(Parcel parcel, Parcel.Form form) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parcel.write(form, out);
        return out.toByteArray();
    }

    @Test
    void sendsOnlyWhatNeedsWorkWithMatchesAndTerms() throws IOException {
        Parcel parcel =
                repository.replace("en.json", "big bed", "big bed of %s").send("pl");
        assertThat(parcel.segments()).isEqualTo(3);
        for (XliffVersion version : List.of(XliffVersion.V1_2, XliffVersion.V2_0)) {
            byte[] xliff = bytes(parcel.in(version), Parcel.Form.XLF);
            assertThat(Validator.create()
                            .validate(new ByteArrayInputStream(xliff))
                            .problems())
                    .noneMatch(Problem::isError);
            assertThat(new String(xliff, UTF_8))
                    .contains(">Water the big bed<", "Podlej dużą grządkę", "grządka")
                    .doesNotContain("skeleton");
        }
        repository.replace("en.json", "big bed of %s", "big bed");
        assertThat(new String(bytes(repository.send("pl"), Parcel.Form.CSV), UTF_8))
                .contains("Match 75%: Water the big bed → Podlej dużą grządkę", "Term: bed → grządka");
    }

    @Test
    void takesAPackageThatIsPartlyDoneAndThenTheRest() throws IOException {
        Parcel parcel = repository.send("pl");
        assertThat(repository
                        .receive(Repository.translate(parcel, null, "<1/> ma <2/>"))
                        .taken())
                .isEqualTo(1);
        ProjectUpdate rest =
                repository.receive(Repository.translate(parcel, "Podlej małą").in(XliffVersion.V1_2));
        assertThat(rest.status().problems()).isEmpty();
        assertThat(rest.taken()).isEqualTo(1);
        assertThat(repository.receive(parcel).changes()).isEmpty();
        assertThat(repository.read("pl.json")).contains("\"new\": \"Podlej małą\"", "<b>%s ma %d</b>");
        assertThat(repository.counts("pl")).isEqualTo("3 translated, 0 stale, 0 missing");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "PO"})
    void takesATableUnderAnyName(Parcel.Form form) throws IOException {
        String table = new String(bytes(repository.send("pl"), form), UTF_8);
        String edited = table.replace("small bed,,", "small bed,Podlej małą,")
                .replace("small bed\"\nmsgstr \"\"", "small bed\"\nmsgstr \"Podlej małą\"");
        assertThat(repository.receive(edited.getBytes(UTF_8)).status().problems())
                .isEmpty();
        assertThat(repository.counts("pl")).isEqualTo("2 translated, 0 stale, 1 missing");
        repository.replace("pl.json", "Podlej małą", "Moje");
        assertThat(Repository.rules(
                        repository.receive(edited.getBytes(UTF_8)).status().problems()))
                .containsExactly("conflict");
    }

    @Test
    void takesAZipAndAnUntouchedWorkbook() throws IOException {
        assertThat(repository
                        .receive(bytes(repository.send("pl"), Parcel.Form.XLSX))
                        .status()
                        .problems())
                .isEmpty();
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        Parcel.writeZip(List.of(Repository.translate(repository.send("pl"), "Podlej małą")), Parcel.Form.XLF, zip);
        assertThat(repository.receive(zip.toByteArray()).taken()).isEqualTo(1);
    }

    @Test
    void marksATranslationWhoseSourceHasChangedMeanwhile() throws IOException {
        Parcel parcel = Repository.translate(repository.send("pl"), "Podlej małą");
        repository.replace("en.json", "small", "long").receive(parcel);
        assertThat(repository.read("pl.json")).contains("Podlej małą");
        repository.sync();
        assertThat(repository.counts("pl")).isEqualTo("1 translated, 1 stale, 1 missing");
    }

    @Test
    void followsAKeyThatWasRenamedMeanwhile() throws IOException {
        Parcel parcel = Repository.translate(repository.send("pl"), "Podlej małą");
        repository.replace("en.json", "\"new\"", "\"small\"").receive(parcel);
        assertThat(repository.read("pl.json")).contains("\"small\": \"Podlej małą\"");
    }

    @Test
    void keepsWhatAPersonHasWrittenMeanwhile() throws IOException {
        Parcel parcel = Repository.translate(
                repository.replace("en.json", "big", "wide").send("pl"), "Od tłumacza");
        ProjectUpdate update = repository.replace("pl.json", "dużą", "szeroką").receive(parcel);
        assertThat(update.status().problems())
                .singleElement()
                .asString()
                .contains("Od tłumacza", "Podlej szeroką grządkę", "[conflict]");
        assertThat(repository.read("pl.json")).doesNotContain("Od tłumacza");
    }

    @Test
    void tellsAConfirmedTargetFromAnUntouchedOne() throws IOException {
        Parcel parcel = repository.replace("en.json", "big", "wide").send("pl");
        assertThat(repository.receive(parcel).taken()).isZero();
        parcel.document().units().get(0).segment(0).setState(State.REVIEWED);
        repository.receive(parcel);
        assertThat(repository.read(".weft/state/pl/en.json.state")).contains("reviewed\tperson");
        repository.replace("pl.json", "dużą", "szeroką").sync();
        assertThat(repository.read(".weft/state/pl/en.json.state")).doesNotContain("reviewed");
    }

    @Test
    void reportsATargetThatWouldBreakTheProgram() throws IOException {
        ProjectUpdate update =
                repository.receive(Repository.translate(repository.send("pl"), "Podlej małą", "Bez zmiennych"));
        assertThat(update.taken()).isEqualTo(1);
        assertThat(update.status().problems())
                .anyMatch(found -> found.problem().message().contains("Bez zmiennych"));
        assertThat(repository.counts("pl")).isEqualTo("2 translated, 0 stale, 1 missing");
    }

    @Test
    void takesTheParagraphsOfAString() throws IOException {
        repository
                .write("en.json", "{\"page\": \"<p><br>One<br>&nbsp;</p><p><b>Two</b></p>\"}")
                .receive(Repository.translate(repository.send("pl"), "Raz", "Dwa"));
        repository.sync();
        assertThat(repository.counts("pl")).isEqualTo("2 translated, 0 stale, 0 missing");
    }

    @Test
    void refusesAnotherLanguage() throws IOException {
        Parcel parcel = Repository.translate(repository.send("pl"), "Gieß");
        parcel.document().setTargetLanguage("de");
        assertThat(Repository.rules(repository.receive(parcel).status().problems()))
                .containsExactly("language-differs");
    }

    @Test
    void countsAFormThatOnlyRepeatsAnotherAsMissing() throws IOException {
        repository
                .config("pl", "values/s.xml", "values-{android}/s.xml")
                .write(
                        "values/s.xml",
                        "<resources>\n  <plurals name=\"p\">\n    <item quantity=\"one\">%d seed</item>\n    <item quantity=\"other\">%d seeds</item>\n  </plurals>\n</resources>\n");
        repository.receive(Repository.translate(repository.send("pl"), "<1/> nasiono", null, null, "<1/> nasion"));
        assertThat(repository.counts("pl")).isEqualTo("2 translated, 0 stale, 2 missing");
        repository.receive(Repository.translate(repository.send("pl"), "<1/> nasiona", "<1/> nasion"));
        assertThat(repository.read("values-pl/s.xml")).contains("\"few\">%d nasiona<");
        assertThat(repository.counts("pl")).isEqualTo("4 translated, 0 stale, 0 missing");
    }

    @Test
    void keepsAMachinesWorkApartFromPeoples() throws IOException {
        Parcel early = Repository.translate(repository.send("pl"), null, "<1/> ma <2/>");
        repository.project().translate(MachineTranslator.using(new Shouting()).build()::translate);
        assertThat(repository.project().status().languages().get("pl").machine())
                .isEqualTo(2);
        assertThat(repository.project().send(false, problem -> {})).isEmpty();
        repository
                .replace("en.json", "Water the", "Weed the")
                .project()
                .translate(MachineTranslator.using(new Shouting()).build()::translate);
        assertThat(repository.read("pl.json")).contains("Podlej dużą grządkę", "WEED THE SMALL BED");
        repository.receive(early);
        assertThat(repository.read("pl.json")).contains("<b>%s ma %d</b>");
        Parcel review = repository.project().send(true, problem -> {}).get(0);
        assertThat(review.segments()).isEqualTo(2);
        review.document().units().get(1).segment(0).setState(State.REVIEWED);
        repository.receive(review);
        assertThat(repository.project().status().languages().get("pl").machine())
                .isZero();
    }

    @Test
    void savesADraftUnlessSomebodyWasQuicker() throws IOException {
        Project project = repository.project();
        ProjectDraft draft = project.draft(project.files().get(0));
        for (String text : List.of("Pierwsza", "Druga")) {
            draft.document().units().get(0).segment(0).setTarget(text);
            assertThat(project.save(List.of(draft)).taken()).isEqualTo(1);
        }
        repository.replace("pl.json", "Druga", "Cudza");
        draft.document().units().get(0).segment(0).setTarget("Trzecia");
        assertThat(Repository.rules(project.save(List.of(draft)).status().problems()))
                .containsExactly("conflict");
    }
}
