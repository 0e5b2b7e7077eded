package dev.weft.machine;

import static dev.weft.machine.Samples.messages;
import static dev.weft.machine.Samples.sources;
import static dev.weft.machine.Samples.targets;
import static dev.weft.machine.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.machine.MachineResult.Reason;
import dev.weft.machine.Samples.Scripted;
import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Limits, waiting, and runs that end early. */
class RunTest {
    private final XliffDocument document = sources("aaaa", "bbbb", "cccc", "dddd");

    RunTest() throws IOException {}

    @Test
    void aDryRunCountsWhatARealOneSends() throws IOException {
        String before = written(document);
        Scripted engine = Scripted.service(text -> text + "!");
        MachineResult dry = MachineTranslator.using(engine).dryRun(true).build().translate(document);

        assertThat(engine.requests).isEmpty();
        assertThat(written(document)).isEqualTo(before);
        assertThat(dry.characters()).isEqualTo(16);
        assertThat(engine.translate(document)).isEqualTo(dry);
    }

    @Test
    void theLimitHoldsAlsoForTextsThatAreAskedForAgain() throws IOException {
        Scripted engine = Scripted.service(text -> text.equals("dddd") ? "ok" : "");
        MachineResult result =
                MachineTranslator.using(engine).maxCharacters(23).build().translate(document);

        assertThat(engine.texts()).containsExactly("aaaa", "bbbb", "cccc", "dddd", "aaaa");
        assertThat(result.characters()).isEqualTo(20);
        assertThat(result.stop().orElseThrow().reason()).isEqualTo(Reason.CHARACTER_LIMIT);
        assertThat(targets(document)).containsExactly("", "", "", "ok");
    }

    @Test
    void batchesRunSideBySide() throws IOException {
        CountDownLatch all = new CountDownLatch(4);
        Scripted engine = new Scripted(false, 1, request -> {
            all.countDown();
            return all.await(5, TimeUnit.SECONDS) ? request.texts() : List.of();
        });
        List<MachineProgress> steps = new ArrayList<>();
        MachineTranslator.using(engine).parallel(4).progress(steps::add).build().translate(document);

        assertThat(targets(document)).containsExactly("aaaa", "bbbb", "cccc", "dddd");
        assertThat(steps).map(MachineProgress::done).containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void filesKeepWhatWasPaidForWhenTheCreditEnds(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("pl.xlf");
        Xliff.write(document, file);
        Scripted engine = failingAt("cccc", new EngineException(Kind.OUT_OF_CREDIT, "empty"));

        MachineResult result = MachineTranslator.using(engine).build().translateFiles(List.of(file));

        assertThat(result.stop().orElseThrow().reason()).isEqualTo(Reason.OUT_OF_CREDIT);
        assertThat(result.documents()).containsExactly(new MachineResult.Outcome(0, 2, 0, 2, 0, List.of()));
        assertThat(targets(Xliff.read(file))).containsExactly("aaaa", "bbbb", "", "");
    }

    @Test
    void anInterruptKeepsTheCallThatWasUnderWay() throws IOException {
        Thread caller = Thread.currentThread();
        Scripted engine = new Scripted(false, 2, request -> {
            caller.interrupt();
            Thread.sleep(100);
            return request.texts();
        });
        MachineResult result = engine.translate(document);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stop().orElseThrow().reason()).isEqualTo(Reason.INTERRUPTED);
        assertThat(targets(document)).containsExactly("aaaa", "bbbb", "", "");
    }

    @Test
    void aServiceThatStaysBusyOrWantsHoursEndsTheRun() throws IOException {
        Scripted busy = failingAt("aaaa", new EngineException(Kind.BUSY, "busy", Duration.ZERO));
        assertThat(busy.translate(document).stop().orElseThrow().message()).isEqualTo("scripted: busy, in 9 tries");
        Scripted slow = failingAt("aaaa", new EngineException(Kind.BUSY, "busy", Duration.ofHours(2)));
        assertThat(slow.translate(document).stop().orElseThrow().message()).contains("120 minutes");
    }

    @Test
    void aServiceThatGivesOnlyRubbishIsNotPaidForLong() throws IOException {
        Scripted engine = new Scripted(false, 50, request -> List.of());
        MachineResult result = engine.translate(
                sources(IntStream.range(0, 200).mapToObj(i -> "a" + i).toArray(String[]::new)));

        assertThat(engine.requests).hasSize(30);
        assertThat(result.stop().orElseThrow().reason()).isEqualTo(Reason.ENGINE_FAILED);
    }

    @Test
    void anUnknownLanguageStopsNoOther() throws IOException {
        XliffDocument german = sources("eeee");
        german.setTargetLanguage("de");
        Scripted engine = failingAt("aaaa", new EngineException(Kind.UNSUPPORTED, "no Polish"));

        MachineResult result = MachineTranslator.using(engine).build().translate(List.of(document, german));

        assertThat(engine.texts()).containsExactly("aaaa", "eeee");
        assertThat(messages(result)).containsExactly("scripted does not translate en to pl: no Polish");
        assertThat(targets(german)).containsExactly("eeee");
    }

    private static Scripted failingAt(String text, EngineException failure) {
        return new Scripted(false, 1, request -> {
            if (request.texts().contains(text)) {
                throw failure;
            }
            return request.texts();
        });
    }
}
