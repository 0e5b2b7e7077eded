package dev.weft.formats.support.keyed;

import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.support.KeyFilter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes out of a locale file the entries that its source no longer has. */
public final class Pruning {
    private final Outline file;
    private final Predicate<String> goes;
    private final Set<KeyedEntry> gone = new HashSet<>();
    private final List<Splice> splices = new ArrayList<>();

    /** Each such entry goes if its key passes the test. */
    public Pruning(Outline file, Outline source, Predicate<String> goes) {
        this.file = file;
        this.goes = goes;
        if (file.canGrow()) {
            visit(file.root(), source.root().byName(), "");
        }
    }

    public boolean isEmpty() {
        return gone.isEmpty();
    }

    public String text() {
        return Splice.apply(file.text, splices);
    }

    /** Whether the pruned file, read again, has just the values that were to stay. */
    public boolean isDoneIn(Outline pruned) {
        return values(file.root()).toList().equals(values(pruned.root()).toList());
    }

    private Stream<String> values(KeyedEntry entry) {
        if (gone.contains(entry) || (!entry.isGroup() && entry.text().isEmpty())) {
            return Stream.empty();
        }
        return entry.isGroup()
                ? entry.members.stream().flatMap(this::values)
                : Stream.of(entry.name + "=" + entry.text());
    }

    private void visit(KeyedEntry group, Map<String, KeyedEntry> source, String path) {
        Set<String> families = source.values().stream()
                .map(entry -> entry.family)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<KeyedEntry> members = new HashSet<>();
        for (KeyedEntry member : group.members) {
            KeyedEntry theirs = source.get(member.name);
            boolean isForm = families.contains(requireNonNullElse(member.family, member.name))
                    || (member.family != null && source.containsKey(member.family));
            if (theirs == null && !isForm && isVanished(member, path)) {
                members.add(member);
            } else if (member.isGroup() && !member.isWhole && (theirs == null || theirs.isGroup())) {
                visit(member, theirs == null ? Map.of() : theirs.byName(), KeyFilter.join(path, member.name));
            }
        }
        if (!members.isEmpty()) {
            gone.addAll(members);
            splices.addAll(file.remove(group, members));
        }
    }

    /** Android's names start with the kind of the resource, which is no part of the key. */
    private boolean isVanished(KeyedEntry entry, String path) {
        String name = entry.family == null || entry.family.isEmpty() ? entry.name : entry.family;
        String key = KeyFilter.join(path, name);
        return !entry.isPinned
                && entry.users.isEmpty()
                && (goes.test(key)
                        || goes.test(key.substring(key.indexOf('/') + 1))
                        || (entry.isGroup()
                                && !entry.isWhole
                                && !entry.members.isEmpty()
                                && entry.members.stream().allMatch(member -> isVanished(member, key))));
    }
}
