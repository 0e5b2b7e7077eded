package dev.weft.xliff.internal.validate.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.weft.xliff.json.JsonOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** An indented JSON document whose failures are unchecked. */
final class Json {
    /** Writes a piece of the document. */
    interface Piece {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private final JsonGenerator generator;

    Json(Writer out) {
        generator = JsonOutput.to(out);
    }

    void write(Piece piece) {
        try {
            piece.writeTo(generator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Closes what is open. */
    void finish() {
        write(json -> {
            while (!json.getOutputContext().inRoot()) {
                if (json.getOutputContext().inArray()) {
                    json.writeEndArray();
                } else {
                    json.writeEndObject();
                }
            }
            json.writeRaw('\n');
            json.flush();
        });
    }
}
