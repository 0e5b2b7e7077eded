package dev.weft.web.internal.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON object to be written. What is read comes as maps, lists, strings, numbers and booleans. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, Object> fields = new LinkedHashMap<>();

    private Json() {}

    public static Json object() {
        return new Json();
    }

    /** A problem, as the validator's report has it. */
    public static Json of(Problem problem) {
        return object().with("rule", problem.rule())
                .with("severity", problem.severity())
                .with("line", problem.position().line())
                .with("column", problem.position().column())
                .with("message", problem.message());
    }

    /** Adds a field, unless its value is null or an empty optional. What JSON has no type for is written as text. */
    public Json with(String name, @Nullable Object value) {
        Object present = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        if (present != null) {
            fields.put(name, present);
        }
        return this;
    }

    /** An object with a field for each entry. */
    public static Json of(Map<?, ?> entries) {
        Json object = object();
        entries.forEach((name, value) -> object.with(String.valueOf(name), value));
        return object;
    }

    public Json withProblems(List<Problem> problems) {
        return with("problems", problems.stream().map(Json::of).toList());
    }

    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            write(this, out);
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads an object. A null inside it is left out. */
    public static Map<?, ?> parse(byte[] bytes) throws IOException {
        try (JsonParser in = FACTORY.createParser(bytes)) {
            if (in.nextToken() != null && read(in) instanceof Map<?, ?> object && in.nextToken() == null) {
                return object;
            }
            throw Rejection.badRequest("the body must be one JSON object");
        } catch (JsonProcessingException e) {
            throw Rejection.badRequest("the body is not JSON: " + e.getOriginalMessage());
        }
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            out.writeString(value.toString());
        }
    }

    private static @Nullable Object read(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> object = new LinkedHashMap<>();
                while (in.nextToken() != JsonToken.END_OBJECT) {
                    String name = in.currentName();
                    in.nextToken();
                    Optional.ofNullable(read(in)).ifPresent(value -> object.put(name, value));
                }
                yield object;
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    Optional.ofNullable(read(in)).ifPresent(items::add);
                }
                yield items;
            }
            case VALUE_NULL -> null;
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getNumberValue();
            default -> in.getText();
        };
    }
}
