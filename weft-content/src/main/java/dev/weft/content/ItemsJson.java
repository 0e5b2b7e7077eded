package dev.weft.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.weft.content.internal.ItemReader;
import dev.weft.content.internal.Values;
import dev.weft.xliff.json.JsonOutput;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Items as JSON, for a CMS that is not written in Java. {@link #schema()} describes it. */
public final class ItemsJson {
    private ItemsJson() {}

    /** The JSON Schema of what is read and written. */
    public static String schema() throws IOException {
        try (InputStream in = requireNonNull(ItemsJson.class.getResourceAsStream("items.schema.json"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /**
     * The items of a stream, which are read as they are asked for, and so only once. JSON of another shape gives an
     * {@link InputException} with its position.
     */
    public static Iterable<Item> read(InputStream in) throws IOException {
        ItemReader reader = new ItemReader(in);
        return () -> reader;
    }

    /** Imports a translated file, writes its items, and gives the problems. Both streams are left open. */
    public static List<Problem> write(ContentTranslator translator, InputStream xliff, OutputStream out)
            throws IOException {
        JsonGenerator json = JsonOutput.indent(Values.MAPPER.createGenerator(new OutputStreamWriter(out, UTF_8)));
        json.writeStartObject();
        json.writeArrayFieldStart("items");
        List<Problem> problems = translator.importFrom(xliff, item -> {
            try {
                write(item, json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
        return problems;
    }

    private static void write(ImportedItem item, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", item.id());
        json.writeStringField("type", item.type());
        json.writeStringField("version", item.version());
        if (item.outdated()) {
            json.writeBooleanField("outdated", true);
        }
        json.writeArrayFieldStart("fields");
        for (ImportedField field : item.fields()) {
            json.writeStartObject();
            json.writeStringField("name", field.name());
            json.writeStringField("type", field.type());
            if (field instanceof ImportedField.Value value) {
                json.writeObjectField("value", value.value());
            } else if (field instanceof ImportedField.None none) {
                json.writeStringField("reason", none.reason().toString());
                json.writeStringField("message", none.message());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
