package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Code;
import dev.weft.xliff.OriginalData;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlText;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XLIFF 1 holds native text in the code itself. What {@code <data>} can say besides goes into attributes. */
final class CodeData {
    private static final Pattern MADE_UP_ID = Pattern.compile("d[0-9]+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private CodeData() {}

    static void carry(Draft unit, CarriedAttributes carried) {
        unit.mapTags((side, tag) -> tag instanceof Code code ? carry(code) : tag);
        for (OriginalData data : unit.unusedData) {
            String id = Objects.requireNonNullElse(data.attributes().get("id"), "");
            carried.put("data", id, data.attributes(), List.of(XmlText.of(escape(data.text()))));
        }
    }

    static void restore(Draft unit, CarriedAttributes carried) {
        unit.mapTags((side, tag) -> tag instanceof Code code ? restore(code) : tag);
        for (XmlElement entry : carried.entries("data")) {
            unit.unusedData.add(
                    new OriginalData(unescape(entry.text()), entry.attributes().with("of", null), List.of()));
        }
    }

    private static Code carry(Code code) {
        XmlAttributes attributes = code.attributes();
        // XLIFF 1 has one attribute for equiv and disp. Without this, the way back would turn equiv into both.
        if (attributes.get("disp") == null && !code.equivalent().isBlank()) {
            attributes = attributes.with("disp", "");
        }
        OriginalData data = code.data();
        if (data != null) {
            String id = data.attributes().get("id");
            boolean holdable = XmlChars.indexOfForbidden(data.text(), 0) < 0
                    && (!data.text().isEmpty() || !data.subs().isEmpty());
            attributes = attributes
                    .with("dataId", id == null || MADE_UP_ID.matcher(id).matches() ? null : id)
                    .with("dataDir", data.attributes().get("dir"))
                    .with("data", holdable ? null : escape(data.text()));
        }
        return code.withAttributes(attributes);
    }

    private static Code restore(Code code) {
        XmlAttributes attributes = code.attributes();
        if (code.data() == null && attributes.get("data") == null && attributes.get("disp") == null) {
            return code;
        }
        String escaped = attributes.get("data");
        OriginalData data = escaped == null ? code.data() : OriginalData.of(unescape(escaped));
        if (data != null) {
            XmlAttributes own =
                    XmlAttributes.NONE.with("id", attributes.get("dataId")).with("dir", attributes.get("dataDir"));
            data = new OriginalData(data.text(), own, data.subs());
        }
        attributes = attributes.with("data", null).with("dataId", null).with("dataDir", null);
        return new Code(
                code.kind(),
                code.id(),
                "".equals(attributes.get("disp")) ? attributes.with("disp", null) : attributes,
                data);
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints()
                .forEach(c -> escaped.append(
                        XmlChars.isAllowed(c) && c != '\\' ? Character.toString(c) : String.format("\\u%04X", c)));
        return escaped.toString();
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1)))));
    }
}
