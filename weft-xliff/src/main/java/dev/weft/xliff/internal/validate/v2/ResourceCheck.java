package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The resource data module. */
final class ResourceCheck {
    static final Rule HREF = error(
            "resource-href",
            "2.2 §4.5.4.5, §4.5.4.6",
            "The source or target of a resource has either content or an `href`.");
    static final Rule INCOMPLETE = error(
            "incomplete-resource",
            "2.2 §4.5.4.2, §4.5.4.4, §4.5.4.5",
            "Resource data and its items are not empty. An item has a `mimeType` if its source and target have no content, and a source if it is not mere context.");
    static final Rule UNKNOWN = error(
            "unknown-resource",
            "2.2 §4.5.5.6",
            "A `<res:resourceItemRef>` names an item of its file. Naming one of its own unit is a warning.");

    static final Rule MEDIA_TYPE = error(
            "invalid-mime-type",
            "2.2 §4.5.5.3",
            "A resource's `mimeType` has the form `type/subtype`. An unregistered `type` is a warning.");

    static final List<Rule> RULES = List.of(HREF, INCOMPLETE, UNKNOWN, MEDIA_TYPE);

    private static final String REGISTERED =
            "(?is)(application|audio|example|font|haptics|image|message|model|multipart|text|video)/.*";

    private ResourceCheck() {}

    static void check(Context context, Scope scope, XmlElement data) {
        if (Trees.isBlank(data)) {
            context.findings.add(INCOMPLETE, data, tag(data) + " is empty; add an item, or remove it");
        }
        for (XmlElement item : data.elements(data.namespace(), "resourceItem")) {
            checkItem(context, item);
        }
        Scope file = scope.enclosing("file");
        for (XmlElement reference : data.elements(data.namespace(), "resourceItemRef")) {
            String ref = Trees.token(reference, "ref");
            if (ref == null || file == null || hasItem(file, ref)) {
                continue;
            }
            String message = "the <file> has no resource item " + quote(ref) + "; put it there, or correct the ref";
            if (hasItem(scope, ref)) {
                context.findings.tolerate(UNKNOWN, reference.position("", "ref"), message);
            } else {
                context.findings.add(UNKNOWN, reference, "ref", message);
            }
        }
    }

    private static boolean hasItem(Scope scope, String id) {
        return scope.hasLeaf(Scope.kind("resourceItem"), id);
    }

    private static void checkItem(Context context, XmlElement item) {
        XmlElement source = item.element(item.namespace(), "source");
        XmlElement target = item.element(item.namespace(), "target");
        boolean hasContent = checkSide(context, source, "srcLang");
        hasContent |= checkSide(context, target, "trgLang");
        if (Trees.isBlank(item)) {
            context.findings.add(INCOMPLETE, item, tag(item) + " is empty; add a source, or remove it");
        } else if (source == null && "no".equals(item.attribute("context"))) {
            context.findings.add(INCOMPLETE, item, tag(item) + " is to be modified, but has no source; add one");
        } else if (!hasContent && (source != null || target != null) && item.attribute("mimeType") == null) {
            context.findings.add(INCOMPLETE, item, tag(item) + " only refers to its resource; give it a mimeType");
        }
        String mimeType = Trees.token(item, "mimeType");
        if (mimeType != null && !mimeType.matches("(?s)[^\\s/;]+/[^\\s/;]+\\s*(;.*)?")) {
            context.findings.add(
                    MEDIA_TYPE,
                    item,
                    "mimeType",
                    "mimeType=" + quote(mimeType) + " is not a media type; write one such as image/png");
        } else if (mimeType != null && !mimeType.matches(REGISTERED)) {
            context.findings.tolerate(
                    MEDIA_TYPE,
                    item.position("", "mimeType"),
                    "mimeType=" + quote(mimeType) + " is not a registered type; write one such as image/png");
        }
        for (XmlElement notes : item.elements(context.core, "notes")) {
            HeadCheck.checkNoteIds(context, new Scope(null, item), notes);
        }
    }

    /** Checks a source or target, and tells whether it has content. */
    private static boolean checkSide(Context context, @Nullable XmlElement side, String language) {
        if (side == null) {
            return false;
        }
        context.languages.check(side, null, language);
        boolean hasContent = !Trees.isBlank(side);
        if (hasContent == (side.attribute("href") != null)) {
            context.findings.add(
                    HREF,
                    side,
                    tag(side)
                            + (hasContent
                                    ? " has both content and an href; remove one of them"
                                    : " is empty; give it an href"));
        }
        return hasContent;
    }
}
