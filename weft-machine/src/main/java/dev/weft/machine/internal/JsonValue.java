package dev.weft.machine.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists and strings. A step to something that is not there gives an empty value, and never fails. */
final class JsonValue {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final JsonValue NONE = new JsonValue(null);

    private final @Nullable Object value;

    private JsonValue(@Nullable Object value) {
        this.value = value;
    }

    /** The first value of a text; empty if it is not JSON. The parser's message is dropped, since it quotes the text. */
    static JsonValue parse(String text) {
        try (JsonParser parser = FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            return parser.nextToken() == null ? NONE : read(parser);
        } catch (IOException notJson) {
            return NONE;
        }
    }

    /** An object of names and values in turn, in that order. An empty string, list or map is left out. */
    static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object member = namesAndValues[i + 1];
            if (!member.equals("") && !member.equals(List.of()) && !member.equals(Map.of())) {
                object.put((String) namesAndValues[i], member);
            }
        }
        return object;
    }

    static String write(Object tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(tree, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    JsonValue get(String name) {
        return value instanceof Map<?, ?> members && members.get(name) instanceof JsonValue member ? member : NONE;
    }

    JsonValue first() {
        return value instanceof List<?> items && !items.isEmpty() ? (JsonValue) items.get(0) : NONE;
    }

    List<JsonValue> items() {
        return value instanceof List<?> items
                ? items.stream().map(JsonValue.class::cast).toList()
                : List.of();
    }

    /** A string, number or truth value as it is spelled; empty for anything else. */
    String text() {
        return value instanceof String text ? text : "";
    }

    private static JsonValue read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, JsonValue> members = new HashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                members.put(name, read(parser));
            }
            return new JsonValue(members);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<JsonValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new JsonValue(items);
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? NONE : new JsonValue(parser.getText());
    }

    private static void write(Object tree, JsonGenerator out) throws IOException {
        if (tree instanceof Map<?, ?> members) {
            out.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                out.writeFieldName(member.getKey().toString());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (tree instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else {
            out.writeObject(tree);
        }
    }
}
