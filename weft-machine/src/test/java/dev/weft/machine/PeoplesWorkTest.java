package dev.weft.machine;

import static dev.weft.machine.Samples.read;
import static dev.weft.machine.Samples.segments;
import static dev.weft.machine.Samples.sources;
import static dev.weft.machine.Samples.targets;
import static dev.weft.machine.Samples.units;
import static dev.weft.machine.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.machine.Samples.Scripted;
import dev.weft.machine.spi.Background;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.MachineMark;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.Content;
import dev.weft.xliff.Converter;
import dev.weft.xliff.Note;
import dev.weft.xliff.State;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A machine's target neither replaces a person's nor passes for one. */
class PeoplesWorkTest {
    private static final String UNITS = """
            <unit id='done'><segment><source>Yes</source><target>Tak</target></segment></unit>
            <unit id='draft'><segment state='initial'><source>No</source><target>Nie</target></segment></unit>
            <unit id='locked' translate='no'><segment><source>Weft</source></segment></unit>
            <unit id='emptied'><segment state='final'><source>the</source><target/></segment></unit>
            <unit id='stale'><segment state='initial' subState='weft:stale'>
              <source>Save all</source><target>Zapisz</target></segment></unit>
            <unit id='copy'><segment state='initial'><source>Close</source><target>Close</target></segment></unit>
            """;
    private static final String VERSION_1 = """
            <xliff xmlns='urn:oasis:names:tc:xliff:document:1.2' version='1.2'>
            <file original='f' datatype='plaintext' source-language='en' target-language='pl'><body>
            <trans-unit id='a'><source>Open</source></trans-unit>
            <trans-unit id='b'><source>One.Two.</source>
              <seg-source><mrk mtype='seg' mid='1'>One.</mrk><mrk mtype='seg' mid='2'>Two.</mrk></seg-source>
              <target state='translated'><mrk mtype='seg' mid='1'>Raz.</mrk></target></trans-unit>
            </body></file></xliff>""";

    private final Scripted model = Scripted.model(passage -> "M " + passage.text());

    @TempDir
    Path folder;

    @Test
    void onlyOpenSegmentsAreFilledAndASecondRunSendsNothing() throws IOException {
        XliffDocument document = units(UNITS);
        assertThat(model.translate(document).documents())
                .containsExactly(new MachineResult.Outcome(0, 1, 0, 0, 1, List.of()));
        assertThat(targets(document)).containsExactly("Tak", "Nie", "", "", "Zapisz", "M Close");
        assertThat(model.translate(read(written(document))).characters()).isZero();
    }

    @Test
    void aStaleTargetIsReplacedOnRequestAndKeptInANote() throws IOException {
        XliffDocument document = units(UNITS);
        MachineTranslator.using(model).replaceStale(true).build().translate(document);

        assertThat(targets(document)).containsExactly("Tak", "Nie", "", "", "M Save all", "M Close");
        assertThat(model.requests
                        .get(0)
                        .passages()
                        .get(0)
                        .background()
                        .orElseThrow()
                        .former())
                .isEqualTo("Zapisz");
        assertThat(document.units().get(4).notes()).extracting(Note::text).containsExactly("Zapisz");
    }

    @Test
    void aStaleTargetOutlivesAnAnswerThatFails() throws IOException {
        XliffDocument document = units(UNITS);
        MachineTranslator.using(Scripted.model(passage -> "%s"))
                .replaceStale(true)
                .build()
                .translate(document);
        assertThat(written(document)).isEqualTo(written(units(UNITS)));
    }

    @Test
    void theMemoryComesFirstAndTakesNoMachinesTarget() throws IOException {
        XliffDocument earlier = sources("Close", "Delete all of the old files", "Print");
        segments(earlier).get(0).setTarget("Zamknij");
        segments(earlier).get(1).setTarget("Usuń wszystkie stare pliki");
        Scripted.service(text -> "Drukuj").translate(earlier);
        Xliff.write(earlier, folder.resolve("old.xlf"));
        XliffDocument document = sources("Close", "Delete all of the new files", "Print");
        segments(document).get(0).setTarget("Close");
        segments(document).get(0).setState(State.INITIAL);

        MachineResult result = MachineTranslator.using(model)
                .memory(TranslationMemory.of(List.of(folder.resolve("old.xlf"))))
                .build()
                .translate(document);

        assertThat(result.documents().get(0).fromMemory()).isEqualTo(1);
        assertThat(targets(document)).containsExactly("Zamknij", "M Delete all of the new files", "M Print");
        assertThat(segments(document)).map(MachineMark::isOn).containsExactly(false, true, true);
        assertThat(model.requests
                        .get(0)
                        .passages()
                        .get(0)
                        .background()
                        .orElseThrow()
                        .matches())
                .containsExactly(new Background.Precedent("Delete all of the old files", "Usuń wszystkie stare pliki"));
        assertThat(Exchange.TMX.export(earlier, OutputStream.nullOutputStream(), null))
                .isEqualTo(2);
    }

    @Test
    void version1HasItsOwnMarkWhichAPersonsEditTakesOff() throws IOException {
        XliffDocument document = read(VERSION_1);
        model.translate(document);

        assertThat(written(document)).contains("needs-review-translation", "mt-suggestion");
        XliffDocument again = read(written(document));
        assertThat(segments(again)).map(MachineMark::isOn).containsExactly(true, false, true);
        segments(again).get(0).setTarget("Otwórz");
        assertThat(segments(read(written(again)))).map(MachineMark::isOn).containsExactly(false, false, true);
    }

    @Test
    void theMarkOutlivesAConversion() throws IOException {
        XliffDocument old = read(VERSION_1);
        XliffDocument recent = sources("Open");
        MachineTranslator.using(model).build().translate(List.of(old, recent));

        assertThat(segments(converted(old, XliffVersion.V2_1)))
                .map(MachineMark::isOn)
                .containsExactly(true, false, true);
        assertThat(segments(converted(recent, XliffVersion.V1_2)))
                .map(MachineMark::isOn)
                .containsExactly(true);
    }

    @Test
    void aSuggestionChangesNothing() throws IOException {
        XliffDocument document = units(UNITS);
        MachineTranslator translator = MachineTranslator.using(model).build();

        assertThat(translator.suggest(segments(document).get(1)).target()).contains(Content.of("M No"));
        assertThat(translator.suggest(segments(document).get(2)).target()).isEmpty();
        assertThat(model.requests
                        .get(0)
                        .passages()
                        .get(0)
                        .background()
                        .orElseThrow()
                        .before())
                .isEqualTo("Yes");
        assertThat(written(document)).isEqualTo(written(units(UNITS)));
    }

    private static XliffDocument converted(XliffDocument document, XliffVersion version) throws IOException {
        return read(written(Converter.to(version).convert(document).documents().get(0)));
    }
}
