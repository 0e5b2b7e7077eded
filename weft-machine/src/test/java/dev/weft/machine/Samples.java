package dev.weft.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineRequest;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small documents, and an engine in this process. */
public final class Samples {
    private Samples() {}

    /** Answers each text by a function, and remembers what it was asked. */
    static final class Scripted implements Engine {
        final List<EngineRequest> requests = new CopyOnWriteArrayList<>();
        private final EngineTraits traits;
        private final Connection answers;

        Scripted(boolean isModel, int texts, Connection answers) {
            traits = new EngineTraits(EngineTraits.Markup.XML, isModel, texts, 1000, 500, 1);
            this.answers = answers;
        }

        static Scripted service(UnaryOperator<String> answer) {
            return new Scripted(
                    false, 50, request -> request.texts().stream().map(answer).toList());
        }

        static Scripted model(Function<EngineRequest.Passage, String> answer) {
            return new Scripted(
                    true, 50, request -> request.passages().stream().map(answer).toList());
        }

        List<String> texts() {
            return requests.stream()
                    .flatMap(request -> request.texts().stream())
                    .toList();
        }

        MachineResult translate(XliffDocument document) throws IOException {
            return MachineTranslator.using(this).build().translate(document);
        }

        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public EngineTraits traits() {
            return traits;
        }

        @Override
        public Connection connect(EngineSettings settings) {
            return request -> {
                requests.add(request);
                return answers.translate(request);
            };
        }
    }

    /** A document from English to Polish with a unit for each source, which is XML. */
    public static XliffDocument sources(String... sources) throws IOException {
        return units(IntStream.range(0, sources.length)
                .mapToObj(i -> "<unit id='u" + i + "'><segment><source>" + sources[i] + "</source></segment></unit>")
                .collect(Collectors.joining("\n")));
    }

    public static XliffDocument units(String units) throws IOException {
        return read("<xliff xmlns='urn:oasis:names:tc:xliff:document:2.0' version='2.0' srcLang='en' trgLang='pl'"
                + " xmlns:slr='urn:oasis:names:tc:xliff:sizerestriction:2.0' xmlns:weft='urn:weft:extract:1'>"
                + "<file id='f'><slr:profiles generalProfile='xliff:codepoints'/>\n" + units + "</file></xliff>");
    }

    static XliffDocument read(String xml) throws IOException {
        return Xliff.read(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    static String written(XliffDocument document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xliff.write(document, out);
        return out.toString(UTF_8);
    }

    static List<Part> segments(XliffDocument document) {
        return document.units().stream()
                .flatMap(unit -> unit.segments().stream())
                .toList();
    }

    public static List<String> targets(XliffDocument document) {
        return segments(document).stream()
                .map(segment -> segment.content(Side.TARGET).toString())
                .toList();
    }

    public static List<String> messages(MachineResult result) {
        return result.documents().get(0).problems().stream()
                .map(Problem::message)
                .toList();
    }
}
