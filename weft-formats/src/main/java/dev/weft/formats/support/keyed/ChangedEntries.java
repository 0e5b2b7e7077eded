package dev.weft.formats.support.keyed;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The entries in which two versions of a source differ. It cuts any file of that source down to those. Immutable. */
public final class ChangedEntries {
    /** An entry that is kept with all that is in it. */
    private static final ChangedEntries WHOLE = new ChangedEntries(Map.of());

    private final Map<String, ChangedEntries> byName;

    private ChangedEntries(Map<String, ChangedEntries> byName) {
        this.byName = byName;
    }

    public static ChangedEntries between(Outline earlier, Outline now) {
        return between(earlier, earlier.root(), now, now.root());
    }

    /** A file's text with only these entries, the other forms of their plurals, and the file's settings. */
    public String cut(Outline file) {
        List<Splice> splices = new ArrayList<>();
        cut(file, file.root(), splices);
        return Splice.apply(file.text, splices);
    }

    /** The entry before a new one is kept too, since it says where that goes. */
    private static ChangedEntries between(Outline earlier, KeyedEntry before, Outline now, KeyedEntry after) {
        Map<String, KeyedEntry> left = before.byName();
        Map<String, ChangedEntries> changed = new HashMap<>();
        KeyedEntry previous = null;
        for (KeyedEntry entry : after.members) {
            KeyedEntry old = left.remove(entry.name);
            if (old == null && previous != null) {
                changed.put(stemOf(previous), WHOLE);
            }
            if (old == null || !earlier.essence(old).equals(now.essence(entry))) {
                boolean isDivisible = old != null && old.isGroup() && entry.isGroup() && !old.isWhole && !entry.isWhole;
                changed.put(stemOf(entry), isDivisible ? between(earlier, requireNonNull(old), now, entry) : WHOLE);
            }
            previous = entry;
        }
        left.values().forEach(gone -> changed.put(stemOf(gone), WHOLE));
        return new ChangedEntries(changed);
    }

    private void cut(Outline file, KeyedEntry group, List<Splice> splices) {
        Set<KeyedEntry> gone = new HashSet<>();
        for (KeyedEntry member : group.members) {
            ChangedEntries inner = byName.get(stemOf(member));
            if (inner == null && !member.isPinned && !mayHoldTwin(member)) {
                gone.add(member);
            } else if (inner != null
                    && !mayHoldTwin(member)
                    && !inner.equals(WHOLE)
                    && member.isGroup()
                    && !member.isWhole) {
                inner.cut(file, member, splices);
            }
        }
        if (!gone.isEmpty()) {
            splices.addAll(file.remove(group, gone));
        }
    }

    private static String stemOf(KeyedEntry entry) {
        return requireNonNullElse(entry.family, entry.name);
    }

    /** Whether a changed key may be in this entry, as one of the {@link DottedKeys}. */
    private boolean mayHoldTwin(KeyedEntry entry) {
        for (int dot = entry.name.indexOf('.'); dot >= 0; dot = entry.name.indexOf('.', dot + 1)) {
            if (byName.containsKey(entry.name.substring(0, dot))) {
                return true;
            }
        }
        return entry.isGroup()
                && byName.keySet().stream()
                        .anyMatch(name -> name.startsWith(entry.name) && name.startsWith(".", entry.name.length()));
    }
}
