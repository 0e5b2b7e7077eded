package dev.weft.content.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.weft.formats.ExtractedXliff;
import dev.weft.xliff.Skeleton;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An item's skeleton, which is JSON. Every later release must read it, so members may only be added. */
record Stored(int weftContent, String id, String type, String version, List<StoredField> fields) {
    /** On a {@code <file>}: the checksum of its skeleton. */
    static final QName CHECKSUM = new QName(ExtractedXliff.NAMESPACE, "content", "weft");

    static final int FORMAT = 1;

    /**
     * A field.
     *
     * @param kept how a value that was not exported is in {@code stored}; null for one that was exported
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StoredField(
            String name,
            String type,
            int maxLength,
            @Nullable Kept kept,
            @Nullable String stored,
            List<StoredText> texts,
            List<StoredField> fields) {}

    /** How a whole value is stored. */
    enum Kept {
        /** By the type's serializer. */
        SERIALIZED,
        /** As JSON, because it does not fit its type. */
        JSON
    }

    /**
     * A text of a field.
     *
     * @param units the ids of its units; for a document, each with the id that its skeleton knows
     * @param skeleton a document's
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StoredText(
            String name,
            Map<String, String> units,
            boolean line,
            @Nullable String skeleton) {}

    void writeTo(XliffFile file) {
        try {
            String json = Values.MAPPER
                    .writer()
                    .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .writeValueAsString(this);
            file.setSkeleton(Skeleton.embedded(json));
            file.setAttribute(CHECKSUM, checksum(json));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static Stored readFrom(XliffFile file) {
        String json = file.skeleton().map(Skeleton::text).orElse("").strip();
        String checksum = file.attributes().get(CHECKSUM);
        if (!json.startsWith("{\"weftContent\":")) {
            throw new InputException(
                    "no-skeleton",
                    file.position(),
                    checksum == null
                            ? "this file is not from \"weft content export\""
                            : "the skeleton has been removed, and with it the item's data");
        }
        if (!json.startsWith("{\"weftContent\":" + FORMAT + ",")) {
            throw new InputException("newer-skeleton", file.position(), "the skeleton needs a later version of Weft");
        }
        try {
            if (checksum == null || checksum.equals(checksum(json))) {
                return Values.MAPPER.readValue(json, Stored.class);
            }
        } catch (JsonProcessingException e) {
            throw new InputException(damaged(file), e);
        }
        throw new InputException(damaged(file));
    }

    private static Problem damaged(XliffFile file) {
        return Problem.error(
                "damaged-skeleton",
                file.position(),
                "the skeleton of " + file.original().orElse(file.id()) + " is damaged");
    }

    private static String checksum(String json) {
        CRC32 crc = new CRC32();
        crc.update(json.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
