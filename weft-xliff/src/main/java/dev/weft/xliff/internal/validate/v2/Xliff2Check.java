package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static java.util.Objects.requireNonNull;

import dev.weft.xliff.internal.concurrent.ReadAhead;
import dev.weft.xliff.internal.model.IdIndex;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Settings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.internal.validate.common.UniqueIds;
import dev.weft.xliff.internal.validate.grammar.ChildCheck;
import dev.weft.xliff.internal.validate.grammar.StructureCheck;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.util.List;

/** Streams through the files and groups of an XLIFF 2 document, and reads each unit whole. */
public final class Xliff2Check {
    static final Rule SKELETON =
            error("skeleton-href", "2.2 §3.2.2.3", "A `<skeleton>` has either content or an `href`.");

    static final List<Rule> RULES = List.of(SKELETON);

    private final ReadAhead<StreamPieces.Piece> pieces;
    private final Context context;
    private final Findings findings;
    private final IdIndex fileIds = new IdIndex();

    private Xliff2Check(ReadAhead<StreamPieces.Piece> pieces, Context context) {
        this.pieces = pieces;
        this.context = context;
        findings = context.findings;
    }

    /** Checks what follows the root's start tag, up to its end tag. */
    public static void run(
            XmlReader reader, XmlElement root, StructureCheck structure, Settings settings, Findings findings) {
        Context context = new Context(findings, structure, settings, root);
        try (ReadAhead<StreamPieces.Piece> pieces = new ReadAhead<>(new StreamPieces(reader, context.core)::next)) {
            new Xliff2Check(pieces, context).container(new Scope(null, root));
        }
        context.references.finish();
    }

    private void container(Scope scope) {
        ChildCheck children = context.structure.open(scope.tag);
        for (StreamPieces.Piece piece = next(); piece.kind() != StreamPieces.Kind.CLOSE; piece = next()) {
            switch (piece.kind()) {
                case OPEN -> open(new Scope(scope, (XmlElement) piece.node()), scope.parent == null, children);
                case ELEMENT -> child(scope, (XmlElement) piece.node(), children);
                default -> children.text(piece.node());
            }
        }
        children.end();
        HeadCheck.finish(context, scope);
        context.references.close(scope);
    }

    private StreamPieces.Piece next() {
        return requireNonNull(pieces.next());
    }

    private void open(Scope inner, boolean isFile, ChildCheck siblings) {
        siblings.accept(inner.tag);
        if (isFile) {
            context.references.openFile(inner.id());
            claim(UniqueIds.FILE, fileIds, inner.tag);
        } else {
            claim(UniqueIds.GROUP, context.references.groups(), inner.tag);
            PartCheck.checkPrefix(findings, inner.tag, "type");
        }
        container(inner);
    }

    private void child(Scope scope, XmlElement element, ChildCheck children) {
        boolean isCore = element.namespace().equals(context.core);
        String name = element.localName();
        if (!children.accept(element)) {
            return;
        }
        if (isCore && name.equals("unit")) {
            UnitCheck.check(context, scope, element);
            claim(UniqueIds.UNIT, context.references.units(), element);
            return;
        }
        context.structure.check(element);
        if (isCore && name.equals("skeleton")) {
            checkSkeleton(element);
        } else {
            HeadCheck.add(context, scope, element);
        }
    }

    private void claim(Rule rule, IdIndex ids, XmlElement element) {
        UniqueIds.claim(findings, rule, ids, element, "id", Trees.token(element, "id"));
    }

    private void checkSkeleton(XmlElement skeleton) {
        if (skeleton.attribute("href") != null && !Trees.isBlank(skeleton)) {
            findings.add(SKELETON, skeleton, "href", "<skeleton> has both content and an href; remove one of them");
        } else if (skeleton.attribute("href") == null && skeleton.text().isEmpty() && Trees.isBlank(skeleton)) {
            findings.add(SKELETON, skeleton, "<skeleton> is empty; give it an href, or remove it");
        }
    }
}
