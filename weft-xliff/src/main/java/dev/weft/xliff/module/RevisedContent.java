package dev.weft.xliff.module;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.OriginalData;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.edit.InlineXml;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.xml.XmlChars;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Content as the text of a revision's item: plain text as it is, and anything else as inline markup. */
final class RevisedContent {
    private RevisedContent() {}

    static String write(Content content) {
        if (content.isPlain()
                && XmlChars.indexOfForbidden(content.text(), 0) < 0
                && parse(content.text()).equals(content)) {
            return content.text();
        }
        String markup = InlineXml.write(content);
        // Text that looks like markup is escaped, and needs something to show that it is.
        return markup.contains("<") ? markup : "<![CDATA[]]>" + markup;
    }

    /** An item names original data only by id, so its codes take theirs from the unit. */
    static Content read(String text, XliffNode node) {
        return parse(text)
                .mapTags(tag -> tag instanceof Code code && node instanceof Unit unit ? withData(code, unit) : tag);
    }

    private static Content parse(String text) {
        try {
            return text.contains("<") ? InlineXml.parse(text) : Content.of(text);
        } catch (InputException e) {
            return Content.of(text);
        }
    }

    private static Code withData(Code code, Unit unit) {
        String ref = code.attributes().get("dataRef");
        if (ref == null) {
            return code;
        }
        Stream<OriginalData> named = Elements.dataOf(unit)
                .filter(data -> ref.equals(data.attributes().get("id")));
        return new Code(
                code.kind(),
                code.id(),
                code.attributes().with("dataRef", null),
                named.findFirst().orElse(null));
    }

    /** Gives the content's original data ids, and keeps it in the unit for when the content is restored. */
    static Content keepData(Content content, Unit unit) {
        return content.mapTags(tag -> tag instanceof Code code && code.data() != null
                ? new Code(code.kind(), code.id(), code.attributes(), keep(code.data(), unit))
                : tag);
    }

    private static OriginalData keep(OriginalData data, Unit unit) {
        Set<String> used = new HashSet<>();
        Elements.dataOf(unit)
                .forEach(other -> used.add(String.valueOf(other.attributes().get("id"))));
        int number = 1;
        while (used.contains("r" + number)) {
            number++;
        }
        OriginalData named = data.attributes().get("id") != null
                ? data
                : new OriginalData(data.text(), data.attributes().with("id", "r" + number), data.subs());
        if (Elements.dataOf(unit).noneMatch(named::equals)) {
            unit.setUnusedData(
                    Stream.concat(unit.unusedData().stream(), Stream.of(named)).toList());
        }
        return named;
    }
}
