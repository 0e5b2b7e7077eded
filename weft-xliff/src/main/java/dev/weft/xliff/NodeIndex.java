package dev.weft.xliff;

import dev.weft.xliff.internal.model.IdSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The units and groups of one file by their ids, which it may repeat. */
final class NodeIndex {
    private final Map<String, List<XliffNode>> byId = new HashMap<>();

    /** For each prefix, a number below which all ids are taken. */
    private final Map<String, Integer> lowestFree = new ConcurrentHashMap<>();

    /** Indexes what lies in a file, or in a group that is in none. */
    NodeIndex(Container top) {
        top.forEachNode(this::add);
        byId.values().forEach(NodeIndex::markRepeated);
    }

    /** Marks those among nodes with one id that a file has given it more than once. */
    static void markRepeated(List<? extends XliffNode> nodes) {
        if (nodes.size() > 1) {
            Map<Class<?>, List<XliffNode>> byKind = nodes.stream()
                    .filter(node -> node.idSource != IdSource.CALLER)
                    .collect(Collectors.groupingBy(Object::getClass));
            byKind.values().stream()
                    .filter(same -> same.size() > 1)
                    .flatMap(List::stream)
                    .forEach(node -> node.idSource = IdSource.REPEATED_IN_FILE);
        }
    }

    /** The nodes with an id, in no order. */
    List<XliffNode> get(String id) {
        return byId.getOrDefault(id, List.of());
    }

    String freshId(String prefix) {
        int number = lowestFree.getOrDefault(prefix, 1);
        while (byId.containsKey(prefix + number)) {
            number++;
        }
        lowestFree.put(prefix, number);
        return Values.nmtoken(prefix + number, "id");
    }

    void add(XliffNode node) {
        if (!(node instanceof XliffFile)) {
            byId.computeIfAbsent(node.get("id").orElse(""), id -> new ArrayList<>(1))
                    .add(node);
        }
    }

    void remove(XliffNode node, String id) {
        byId.computeIfPresent(id, (same, nodes) -> nodes.remove(node) && nodes.isEmpty() ? null : nodes);
        lowestFree.replaceAll((prefix, lowest) ->
                id.startsWith(prefix) ? Math.min(lowest, numberOf(id.substring(prefix.length()))) : lowest);
    }

    private static int numberOf(String digits) {
        return digits.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(digits) : Integer.MAX_VALUE;
    }
}
