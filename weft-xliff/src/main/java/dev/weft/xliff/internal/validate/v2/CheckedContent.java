package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.common.UniqueIds;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts and original data of a unit or a match, and their ids. */
final class CheckedContent {
    static final Rule OTHER_KIND = error(
            "inline-kind-mismatch",
            "2.2 §3.3.1.21",
            "An inline element of a target that has the id of one in the source is of the same kind. `<pc>` may become `<sc>` and `<ec>`, and `<mrk>` may become `<sm>` and `<em>`.");

    static final List<Rule> RULES = List.of(OTHER_KIND);

    final XmlElement owner;
    final List<CheckedPart> parts = new ArrayList<>(2);
    private final Context context;
    private final Set<String> dataIds = new HashSet<>();
    private final Map<String, CheckedPart> partIds = new HashMap<>();
    private final Map<String, InlineTag> sourceIds = new HashMap<>();
    private final Map<String, InlineTag> targetIds = new HashMap<>();
    private boolean hasInlines;

    /** Whether any tag has a partner to find or a hint to keep. Most have neither. */
    private boolean needsComparing;

    CheckedContent(Context context, XmlElement owner) {
        this.context = context;
        this.owner = owner;
    }

    boolean isMatch() {
        return owner.localName().equals("match");
    }

    void addPart(XmlElement element) {
        CheckedPart part = new CheckedPart(element, context.core, parts.size() + 1);
        parts.add(part);
        hasInlines |= !part.sourceInlines.isEmpty() || !part.targetInlines.isEmpty();
        String id = isMatch() ? null : Trees.token(element, "id");
        CheckedPart earlier = id == null ? null : partIds.putIfAbsent(id, part);
        if (earlier != null) {
            duplicate(element, earlier.element);
        }
    }

    void addData(XmlElement originalData) {
        for (XmlElement data : originalData.elements()) {
            String id = Trees.token(data, "id");
            if (id != null && !dataIds.add(id)) {
                context.findings.add(
                        UniqueIds.DATA, data, "id", "there is a " + tag(data) + " already; give this one its own id");
            }
            for (XmlElement character : data.elements()) {
                CodeCheck.checkCharacter(context.findings, character);
            }
        }
    }

    /** Whether the leaf of a fragment identifier selects something here. */
    boolean has(String prefix, String id) {
        return switch (prefix) {
            case "" -> partIds.containsKey(id) || sourceIds.containsKey(id);
            case "t" -> targetIds.containsKey(id);
            default -> prefix.equals("d") && dataIds.contains(id);
        };
    }

    boolean hasTarget(String partId) {
        CheckedPart part = partIds.get(partId);
        return part != null && part.target != null;
    }

    @Nullable
    InlineTag inline(String id) {
        return sourceIds.getOrDefault(id, targetIds.get(id));
    }

    void check(Scope scope) {
        if (!hasInlines) {
            return;
        }
        boolean alternatives = PluralCheck.switchOf(context, owner) != null;
        for (CheckedPart part : parts) {
            register(part.sourceInlines, sourceIds, alternatives);
        }
        for (CheckedPart part : parts) {
            register(part.targetInlines, targetIds, alternatives);
        }
        checkSide(parts, false, scope);
        checkSide(CheckedPart.inTargetOrder(parts), true, scope);
        if (alternatives) {
            parts.forEach(part -> checkTogether(List.of(part)));
        } else if (needsComparing) {
            checkTogether(parts);
        }
    }

    private void register(List<InlineTag> inlines, Map<String, InlineTag> ids, boolean alternatives) {
        for (InlineTag inline : inlines) {
            if (!inline.ownsId()) {
                continue;
            }
            InlineTag earlier = ids.put(inline.id, inline);
            CheckedPart part = partIds.get(inline.id);
            InlineTag original = sourceIds.get(inline.id);
            if (part != null) {
                duplicateOnce(inline, part.element);
            } else if (earlier != null && alternatives && earlier.part != inline.part) {
                context.findings.tolerate(
                        UniqueIds.CONTENT,
                        inline.element.position("", "id"),
                        "another case has a " + tag(earlier.element)
                                + " too; XLIFF asks for ids that are unique in the unit");
            } else if (earlier != null) {
                duplicate(inline.element, earlier.element);
            } else if (original != null && original.kind != inline.kind && !alternatives) {
                inline.isOfOtherKind = true;
                context.findings.add(
                        OTHER_KIND,
                        inline.element,
                        "id",
                        tag(inline.element) + " has the id of the source's " + tag(original.element)
                                + "; use the same kind of element, or a new id");
            }
        }
    }

    /** If the source has a code with a segment's id, that is reported there, and not again in the target. */
    private void duplicateOnce(InlineTag inline, XmlElement earlier) {
        if (!inline.inTarget || !sourceIds.containsKey(inline.id)) {
            duplicate(inline.element, earlier);
        }
    }

    private void duplicate(XmlElement element, XmlElement earlier) {
        context.findings.add(
                UniqueIds.CONTENT,
                element,
                "id",
                "there is a " + tag(earlier) + " already; give this <" + element.qualifiedName() + "> its own id");
    }

    private void checkSide(List<CheckedPart> inOrder, boolean inTarget, Scope scope) {
        // What ITS attributes are inherited from, by id. An annotation may go on into the next part.
        Map<String, XmlElement> around = new HashMap<>();
        if (isMatch()) {
            around.put(" ", owner);
        }
        for (CheckedPart part : inOrder) {
            checkEach(inTarget ? part.targetInlines : part.sourceInlines, scope, around);
        }
    }

    private void checkEach(List<InlineTag> inlines, Scope scope, Map<String, XmlElement> around) {
        for (InlineTag inline : inlines) {
            needsComparing |= inline.isHalfOfPair() || inline.isProtected();
            if (inline.kind == InlineTag.Kind.CHARACTER) {
                CodeCheck.checkCharacter(context.findings, inline.element);
            } else if (inline.kind == InlineTag.Kind.MARKER_START) {
                AnnotationCheck.check(context, scope, this, inline.element);
            } else if (inline.isCode() && !(inline.wellFormed && inline.isEnd())) {
                CodeCheck.check(context, this, inline);
            }
            if (inline.hasQualifiedAttribute && !(inline.wellFormed && inline.isEnd())) {
                ModuleAttributes.check(context, scope, inline.element, around.values());
            }
            if (inline.kind == InlineTag.Kind.MARKER_END) {
                around.remove(inline.id);
            } else if (inline.kind == InlineTag.Kind.MARKER_START && inline.hasQualifiedAttribute) {
                around.put(inline.id, inline.element);
            }
        }
    }

    /** In the target, a part that is not translated yet counts with its source, as it does in a merge. */
    private void checkTogether(List<CheckedPart> together) {
        List<InlineTag> source = new ArrayList<>();
        List<InlineTag> target = new ArrayList<>();
        for (CheckedPart part : together) {
            source.addAll(part.sourceInlines);
        }
        for (CheckedPart part : CheckedPart.inTargetOrder(together)) {
            target.addAll(part.target == null ? part.sourceInlines : part.targetInlines);
        }
        PairCheck.check(context.findings, source, false);
        PairCheck.check(context.findings, target, true);
        if (isMatch()) {
            HintCheck.checkExcerpt(context.findings, source, target);
        } else {
            HintCheck.check(context.findings, source, target);
        }
    }
}
