package dev.weft.formats.support.yaml;

import dev.weft.formats.spi.TextPart;
import dev.weft.xliff.io.Limit;
import dev.weft.xliff.problem.Position;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * A YAML node, and where it stands. An alias is never followed, so it costs nothing and its text is taken once.
 *
 * @param start the offset of the node, with its anchor and tag
 * @param style a scalar's style; null for anything else
 * @param children a sequence's items, or a mapping's keys and values in turn
 */
record Yaml(
        Event.ID kind,
        int start,
        int end,
        String value,
        String tag,
        @Nullable ScalarStyle style,
        boolean flow,
        List<Yaml> children) {
    private static final Pattern STARTS_DOCUMENT =
            Pattern.compile("(?<=[\\r\\n])\uFEFF(?:---|%|#)|(?<=[\\r\\n](?:\\.{3}|---)\\r?\\n)\uFEFF");

    /** The documents in a range. */
    static List<Yaml> parse(TextPart part, int start, int end) {
        List<Yaml> documents = new ArrayList<>();
        int from = start;
        // The parser knows a byte order mark only at the very start, though each document may have one.
        for (int mark = part.text().indexOf('\uFEFF', start);
                mark >= 0 && mark < end;
                mark = part.text().indexOf('\uFEFF', mark + 1)) {
            if (STARTS_DOCUMENT
                    .matcher(part.text())
                    .region(mark, end)
                    .useTransparentBounds(true)
                    .lookingAt()) {
                documents.addAll(parseStream(part, from, mark));
                from = mark + 1;
            }
        }
        documents.addAll(parseStream(part, from, end));
        return documents;
    }

    private static List<Yaml> parseStream(TextPart part, int start, int end) {
        Reading reading = new Reading(part, start, end);
        try {
            return reading.documents();
        } catch (MarkedYamlEngineException e) {
            int offset = e.getProblemMark()
                    .map(mark -> reading.offset(mark.getIndex()))
                    .orElse(start);
            throw part.error(offset, "bad-yaml", "this is not valid YAML: " + e.getProblem());
        } catch (ReaderException e) {
            throw part.error(reading.offset(e.getPosition()), "bad-yaml", "this is not valid YAML: " + e.getMessage());
        } catch (YamlEngineException e) {
            throw part.error(start, "bad-yaml", "this is not valid YAML: " + e.getMessage());
        }
    }

    boolean isMapping() {
        return kind == Event.ID.MappingStart;
    }

    /** The values of all scalars at and below this node, keys too. */
    Stream<String> scalars() {
        return style != null ? Stream.of(value) : children.stream().flatMap(Yaml::scalars);
    }

    private static final class Reading {
        private final TextPart part;
        private final int deepest = Limit.DEPTH.value();
        private final int base;
        private final int limit;
        private final Iterator<Event> events;
        private int lastIndex;
        private int lastOffset;

        Reading(TextPart part, int start, int end) {
            this.part = part;
            base = start;
            limit = end;
            lastOffset = start;
            // The reader fails on a pair of surrogates that straddles its buffer, and copies the buffer at each refill.
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .setBufferSize(end - start + 2)
                    .build();
            events = new ParserImpl(
                    settings,
                    new StreamReader(settings, StandIns.hide(part.text().substring(start, end))));
        }

        List<Yaml> documents() {
            List<Yaml> documents = new ArrayList<>();
            while (events.hasNext()) {
                if (events.next().getEventId() == Event.ID.DocumentStart) {
                    documents.add(node(events.next(), 0));
                }
            }
            return documents;
        }

        /** The parser counts code points. */
        int offset(int index) {
            try {
                lastOffset =
                        Math.max(base, Math.min(limit, part.text().offsetByCodePoints(lastOffset, index - lastIndex)));
                lastIndex = index;
                return lastOffset;
            } catch (IndexOutOfBoundsException pastTheEnd) {
                return limit;
            }
        }

        private Yaml node(Event event, int depth) {
            int start = offset(event.getStartMark().orElseThrow().getIndex());
            int end = offset(event.getEndMark().orElseThrow().getIndex());
            if (event instanceof ScalarEvent scalar) {
                return new Yaml(
                        event.getEventId(),
                        start,
                        end,
                        StandIns.restore(scalar.getValue(), scalar.getScalarStyle()),
                        scalar.getTag().orElse(""),
                        scalar.getScalarStyle(),
                        false,
                        List.of());
            }
            if (!(event instanceof CollectionStartEvent collection)) {
                return new Yaml(event.getEventId(), start, end, "", "", null, false, List.of());
            }
            if (depth >= deepest) {
                throw part.error(
                        start,
                        "limit",
                        Limit.DEPTH
                                .passed(Position.NONE, "values lie more than " + deepest + " deep in each other")
                                .problem()
                                .message());
            }
            List<Yaml> children = new ArrayList<>();
            Event next = events.next();
            for (;
                    next.getEventId() != Event.ID.MappingEnd && next.getEventId() != Event.ID.SequenceEnd;
                    next = events.next()) {
                children.add(node(next, depth + 1));
            }
            end = collection.isFlow() || children.isEmpty()
                    ? offset(next.getEndMark().orElseThrow().getIndex())
                    : children.get(children.size() - 1).end();
            return new Yaml(event.getEventId(), start, end, "", "", null, collection.isFlow(), children);
        }
    }
}
