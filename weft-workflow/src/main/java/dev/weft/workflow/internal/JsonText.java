package dev.weft.workflow.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.weft.xliff.json.JsonOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes a report in JSON, the same on every system. */
public final class JsonText {
    /** Writes the members of the root. */
    public interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonText() {}

    public static String of(Members members) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonOutput.to(text)) {

            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
}
