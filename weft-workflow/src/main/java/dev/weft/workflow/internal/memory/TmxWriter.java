package dev.weft.workflow.internal.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.workflow.MachineMark;
import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.Segments;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.xml.XmlChars;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes translations as TMX 1.4b. */
public final class TmxWriter {
    private TmxWriter() {}

    /**
     * Writes the translations, and gives their number.
     *
     * @param source empty where there are several source languages
     * @param minState null for all but stale and fuzzy targets, and unconfirmed copies of the source
     */
    public static int write(
            String source, Consumer<Consumer<XliffEvent>> events, OutputStream stream, @Nullable State minState)
            throws IOException {
        return write(source, events, stream, minState, Map.of());
    }

    /** The same for several documents, in any languages, and with the confidence of the segments that were aligned. */
    public static int write(
            List<XliffDocument> documents,
            OutputStream stream,
            @Nullable State minState,
            Map<Part, Integer> confidences)
            throws IOException {
        Set<String> sources =
                documents.stream().map(XliffDocument::sourceLanguage).collect(Collectors.toSet());
        return write(
                sources.size() == 1 ? sources.iterator().next() : "",
                action -> documents.forEach(document -> document.walk(action)),
                stream,
                minState,
                confidences);
    }

    private static int write(
            String source,
            Consumer<Consumer<XliffEvent>> events,
            OutputStream stream,
            @Nullable State minState,
            Map<Part, Integer> confidences)
            throws IOException {
        Writer out = new OutputStreamWriter(stream, UTF_8);
        StringBuilder head = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tmx version=\"1.4\">\n  <header creationtool=\"Weft\""
                        + " creationtoolversion=\"1\" segtype=\"sentence\" o-tmf=\"XLIFF\" adminlang=\"en\" datatype=\"unknown\"");

        out.append(attribute(head, "srclang", source.isEmpty() ? "*all*" : source))
                .append("/>\n  <body>\n");
        int[] count = {0};
        Segments.withContext(events, (unit, segment, context) -> {
            Entry entry = Entry.of(unit, segment, context, "");
            boolean isWanted = minState == null
                    ? !segment.isStale() && !(entry.isCopy() && entry.state() == State.INITIAL)
                    : segment.state().isAtLeast(minState);
            if (isWanted
                    && !MachineMark.isOn(segment)
                    && !Texts.key(entry.target()).isEmpty()) {
                count[0]++;
                try {
                    out.append(unit(unit, segment, entry, confidences.get(segment)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
        out.append("  </body>\n</tmx>\n").flush();
        return count[0];
    }

    private static StringBuilder unit(Unit unit, Part segment, Entry entry, @Nullable Integer confidence) {
        Neighbours.Context context = entry.context();
        StringBuilder xml = new StringBuilder("    <tu");
        (entry.date().isEmpty() ? xml : attribute(xml, "changedate", entry.date())).append(">\n");
        unit.notes().stream()
                .filter(note -> !note.text().isBlank())
                .forEach(note -> text(xml.append("      <note>"), note.text()).append("</note>\n"));
        property(xml, TmxReader.KEY, context.key());
        property(xml, TmxReader.NEIGHBOURS, HexFormat.of().toHexDigits(context.around()));
        property(xml, TmxReader.FORM, entry.form());
        property(xml, TmxReader.STATE, entry.state().toString());
        property(xml, TmxReader.CONFIDENCE, confidence == null ? "" : confidence.toString());
        Map<String, Integer> numbers = new HashMap<>();
        variant(xml, unit, unit.sourceLanguage(), segment.source(), numbers);
        variant(xml, unit, unit.targetLanguage().orElse(""), segment.content(Side.TARGET), numbers);
        return xml.append("    </tu>\n");
    }

    private static void property(StringBuilder xml, String type, String value) {
        if (!value.isEmpty()) {
            text(attribute(xml.append("      <prop"), "type", type).append('>'), value)
                    .append("</prop>\n");
        }
    }

    private static void variant(
            StringBuilder xml, Unit unit, String language, Content content, Map<String, Integer> numbers) {
        attribute(xml.append("      <tuv"), "xml:lang", language.isEmpty() ? "und" : LanguageTags.normalize(language))
                .append("><seg>");
        Map<String, Long> halves =
                content.codes().stream().collect(Collectors.groupingBy(Code::id, Collectors.counting()));
        for (Inline inline : content) {
            if (inline instanceof Text run) {
                text(xml, run.value());
            } else if (inline instanceof Code code) {
                int number = numbers.computeIfAbsent(code.id(), id -> numbers.size() + 1);
                boolean starts = code.kind() == Tag.Kind.START;
                String tag = code.kind() == Tag.Kind.STANDALONE
                        ? "ph x=\"" + number + "\""
                        : halves.getOrDefault(code.id(), 0L) != 2
                                ? "it pos=\"" + (starts ? "begin" : "end") + "\" x=\"" + number + "\""
                                : starts ? "bpt i=\"" + number + "\" x=\"" + number + "\"" : "ept i=\"" + number + "\"";
                text(xml.append('<').append(tag).append('>'), NativeCodes.of(code, unit))
                        .append("</")
                        .append(tag, 0, tag.indexOf(' '))
                        .append('>');
            }
        }
        xml.append("</seg></tuv>\n");
    }

    private static StringBuilder attribute(StringBuilder xml, String name, String value) {
        XmlChars.appendAttribute(xml.append(' ').append(name).append("=\""), holdable(value), '"');
        return xml.append('"');
    }

    private static StringBuilder text(StringBuilder xml, String text) {
        XmlChars.appendText(xml, holdable(text));
        return xml;
    }

    /** TMX has no way to spell a character that XML cannot hold. */
    private static String holdable(String text) {
        StringBuilder holdable = new StringBuilder();
        text.codePoints().forEach(c -> holdable.appendCodePoint(XmlChars.isAllowed(c) ? c : 0xFFFD));
        return holdable.toString();
    }
}
