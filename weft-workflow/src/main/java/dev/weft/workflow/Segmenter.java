package dev.weft.workflow;

import dev.weft.text.SentenceSplitter;
import dev.weft.text.SrxRules;
import dev.weft.workflow.internal.Sentences;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.edit.EditException;
import dev.weft.xliff.edit.JoinOption;
import dev.weft.xliff.module.Switch;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits the segments of XLIFF into sentences, or joins them again. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<Problem> warnings = Segmenter.sentences().apply(document);
 * }</pre>
 */
public final class Segmenter {
    private final @Nullable Function<String, SentenceSplitter> rules;
    private final JoinOption[] joinOptions;

    private Segmenter(@Nullable Function<String, SentenceSplitter> rules, JoinOption... joinOptions) {
        this.rules = rules;
        this.joinOptions = joinOptions.clone();
    }

    /** Splits by Unicode's rules, and the abbreviations of each language. */
    public static Segmenter sentences() {
        return sentences(SentenceSplitter::forLanguage);
    }

    /** Splits by the rules that the function gives for a language tag, such as {@link SrxRules#splitterFor}. */
    public static Segmenter sentences(Function<String, SentenceSplitter> rules) {
        Map<String, SentenceSplitter> known = new ConcurrentHashMap<>();
        return new Segmenter(language -> known.computeIfAbsent(language, rules));
    }

    /** Joins the segments of each unit. Ignorables without a target give their source, as they do in a merge. */
    public static Segmenter joining(JoinOption... options) {
        return new Segmenter(
                null,
                Stream.concat(Stream.of(JoinOption.IGNORABLES_TAKE_SOURCE), Stream.of(options))
                        .toArray(JoinOption[]::new));
    }

    /** Works on a document in memory, and gives a warning for what it had to leave. */
    public List<Problem> apply(XliffDocument document) {
        requireSegments(document);
        List<Problem> warnings = new ArrayList<>();
        document.walk(event -> apply(event, warnings));
        return warnings;
    }

    /** Works on a stream, and gives a warning for what it had to leave. */
    public List<Problem> apply(XliffReader reader, OutputStream out) throws IOException {
        requireSegments(reader.document());
        List<Problem> warnings = new ArrayList<>();
        Xliff.rewriteEvents(reader, out, event -> apply(event, warnings));
        return warnings;
    }

    private void requireSegments(XliffDocument document) {
        if (rules != null && document.version().compareTo(XliffVersion.V1_2) < 0) {
            throw new InputException(
                    "cannot-resegment",
                    document.position(),
                    "XLIFF " + document.version() + " has no segments; convert the file to 1.2 first");
        }
    }

    private void apply(XliffEvent event, List<Problem> warnings) {
        if (!(event instanceof Unit unit) || Switch.of(unit).isPresent() || hasSegmentDefinitions(unit)) {
            return;
        }
        try {
            if (rules == null) {
                join(unit);
            } else if (unit.translate()) {
                new Sentences(unit, rules).split(warnings::add);
            }
        } catch (EditException e) {
            warnings.add(Problem.warning("edit-refused", unit.position(), e.getMessage() + "; it is left as it was"));
        }
    }

    /** SDLXLIFF keeps the state of each segment in an extension that counts on the segments' ids. */
    private static boolean hasSegmentDefinitions(Unit unit) {
        return unit.extensions().stream()
                .anyMatch(element -> element.localName().equals("seg-defs"));
    }

    /** In XLIFF 1, a segment with an id would keep the unit's {@code <seg-source>}. */
    private void join(Unit unit) {
        int before = unit.parts().size();
        unit.edit().joinAll(joinOptions);
        boolean version1 = unit.document().orElseThrow().version().isVersion1();
        if (version1
                && before > 1
                && unit.parts().size() == 1
                && unit.extensions().stream().noneMatch(Segmenter::mayRefer)) {
            Part only = unit.parts().get(0);
            only.setAttributes(only.attributes().with("id", null));
        }
    }

    private static boolean mayRefer(XmlElement element) {
        return element.attribute("mid") != null
                || element.attribute("ref") != null
                || element.elements().stream().anyMatch(Segmenter::mayRefer);
    }
}
