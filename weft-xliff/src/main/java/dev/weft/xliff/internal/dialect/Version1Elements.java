package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Tag;
import dev.weft.xliff.internal.model.Spans;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the XLIFF 1 element for a code. A code remembers its element only where the choice would be another. */
final class Version1Elements {
    /** What an end takes from its start unless it says otherwise. */
    static final List<String> IMPLIED_ON_END =
            List.of("type", "subType", "copyOf", "canCopy", "canDelete", "canOverlap", "canReorder");

    private static final Set<String> NATIVE = Set.of("ph", "bpt", "ept", "it");

    private Version1Elements() {}

    static String nameOf(Code code, @Nullable Code partner) {
        String remembered = code.attributes().get(Version1Names.ELEMENT);
        if (remembered != null) {
            return remembered;
        }
        boolean isNative = code.data() != null || (partner != null && partner.data() != null);
        if (code.kind() == Tag.Kind.STANDALONE) {
            return isNative ? "ph" : "x";
        }
        if (isNative && partner == null) {
            return "it";
        }
        return code.kind() == Tag.Kind.START ? (isNative ? "bpt" : "bx") : (isNative ? "ept" : "ex");
    }

    static boolean isNative(Code code) {
        String remembered = code.attributes().get(Version1Names.ELEMENT);
        return code.data() != null || (remembered != null && NATIVE.contains(remembered));
    }

    /** Takes from freshly read codes what the writer would choose by itself. */
    static Content forgetImplied(Content content) {
        if (content.isPlain()) {
            return content;
        }
        List<Inline> inlines = new ArrayList<>(content.inlines());
        int[] partners = Spans.partners(inlines);
        for (int i = 0; i < inlines.size(); i++) {
            if (inlines.get(i) instanceof Code code && code.attributes().get(Version1Names.ELEMENT) != null) {
                XmlAttributes attributes = code.attributes().with(Version1Names.POSITION, null);
                Code bare = code.withAttributes(attributes.with(Version1Names.ELEMENT, null));
                String implied = nameOf(bare, partners[i] < 0 ? null : (Code) inlines.get(partners[i]));
                inlines.set(
                        i,
                        implied.equals(attributes.get(Version1Names.ELEMENT)) ? bare : code.withAttributes(attributes));
            }
        }
        return Content.of(inlines);
    }
}
