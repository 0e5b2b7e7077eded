package dev.weft.xliff;

import dev.weft.xliff.internal.model.Elements;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows fragment identifiers through the model. */
final class Fragments {
    private Fragments() {}

    /** All that the identifier selects. In XLIFF 1, a segment and a code may share an id. */
    static Stream<?> find(XliffNode from, FragmentId id) {
        Optional<? extends XliffNode> node = Optional.of(from);
        String file = id.file();
        String group = id.group();
        String unit = id.unit();
        if (id.absolute() || file != null) {
            node = from.document().flatMap(document -> file == null ? Optional.of(document) : document.file(file));
        }
        if (group != null) {
            node = node.flatMap(Fragments::scopeOf).flatMap(scope -> scope.group(group));
        }
        if (unit != null && !(node.orElse(null) instanceof Unit own && own.id().equals(unit))) {
            node = node.flatMap(known -> group == null ? scopeOf(known) : Optional.of((Container) known))
                    .flatMap(scope -> scope.unit(unit));
        }
        String leaf = id.id();
        return leaf == null ? node.stream() : node.stream().flatMap(owner -> leaves(owner, id.prefix(), leaf));
    }

    /** The file in which the ids of groups and units are looked up. */
    private static Optional<Container> scopeOf(XliffNode node) {
        if (node instanceof XliffDocument document) {
            return document.files().size() == 1 ? Optional.of(document.files().get(0)) : Optional.empty();
        }
        if (node.parent instanceof Container outer) {
            return scopeOf(outer);
        }
        return node instanceof Container container ? Optional.of(container) : Optional.empty();
    }

    private static Stream<?> leaves(XliffNode owner, String prefix, String id) {
        if (prefix.equals("n")) {
            return owner.notes().stream().filter(note -> id.equals(note.id().orElse(null)));
        }
        if (prefix.length() > 1) {
            String namespace = namespaceOf(owner, prefix);
            return owner.extensions().stream()
                    .flatMap(Elements::subtree)
                    .filter(e -> e.namespace().equals(namespace) || e.prefix().equals(prefix))
                    .filter(e -> id.equals(Elements.idOf(e)));
        }
        if (!(owner instanceof Unit unit)) {
            return Stream.empty();
        }
        return switch (prefix) {
            case "t" -> unit.tag(Side.TARGET, id).stream();
            case "d" ->
                Elements.dataOf(unit).filter(data -> id.equals(data.attributes().get("id")));
            default -> Stream.concat(unit.part(id).stream(), unit.tag(Side.SOURCE, id).stream());
        };
    }

    private static @Nullable String namespaceOf(XliffNode owner, String prefix) {
        XliffModule module = XliffModule.withPrefix(prefix).orElse(null);
        return module != null
                ? module.namespace()
                : owner.document()
                        .map(document -> document.namespaces().get(prefix))
                        .orElse(null);
    }
}
