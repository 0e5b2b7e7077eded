package dev.weft.formats.support.keyed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the keys that one file nests and the other spells with dots. To Symfony and i18next, the two are the same. */
final class DottedKeys {
    /** A value of the file, at its path there, and the merged file's value for the same key. */
    record Twin(KeyedEntry own, List<String> path, KeyedEntry theirs) {}

    private DottedKeys() {}

    static List<Twin> between(KeyedEntry own, KeyedEntry theirs) {
        if (!(nests(own) && hasDots(theirs)) && !(nests(theirs) && hasDots(own))) {
            return List.of();
        }
        Map<List<String>, KeyedEntry> mine = values(own, List.of(), new LinkedHashMap<>());
        Map<List<String>, KeyedEntry> others = values(theirs, List.of(), new LinkedHashMap<>());
        Map<String, List<String>> spare = new HashMap<>();
        mine.keySet().stream()
                .filter(path -> !others.containsKey(path))
                .forEach(path -> spare.put(String.join(".", path), path));
        List<Twin> twins = new ArrayList<>();
        others.forEach((path, entry) -> {
            List<String> twin = mine.containsKey(path) ? null : spare.remove(String.join(".", path));
            if (twin != null) {
                twins.add(new Twin(requireNonNull(mine.get(twin)), twin, entry));
            }
        });
        return twins;
    }

    private static boolean nests(KeyedEntry root) {
        return root.members.stream().anyMatch(KeyedEntry::isGroup);
    }

    private static boolean hasDots(KeyedEntry root) {
        return root.descendants().anyMatch(entry -> entry.name.indexOf('.') >= 0);
    }

    private static Map<List<String>, KeyedEntry> values(
            KeyedEntry group, List<String> path, Map<List<String>, KeyedEntry> into) {
        for (KeyedEntry member : group.members) {
            if (!member.isGroup()) {
                into.put(FileUpdate.below(path, member), member);
            } else if (!member.isWhole) {
                values(member, FileUpdate.below(path, member), into);
            }
        }
        return into;
    }
}
