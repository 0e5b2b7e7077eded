package dev.weft.workflow.internal.diff;

import dev.weft.workflow.Comparison.Change;
import dev.weft.workflow.Comparison.Kind;
import dev.weft.workflow.internal.Shells;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.table.Spelling;
import dev.weft.xliff.Content;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.XliffVersion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Pairs the files and units of two documents, and lists what differs. */
public final class Differences {
    private final List<Change> changes = new ArrayList<>();
    private final Map<List<String>, String> sources = new HashMap<>();
    private String file = "";

    public List<Change> between(XliffDocument before, XliffDocument after) {
        // An id of XLIFF 1 may be none in XLIFF 2. The way back restores it.
        boolean mixed = before.version().isVersion1() != after.version().isVersion1()
                && !before.files().isEmpty()
                && !after.files().isEmpty();
        List<XliffFile> left = new ArrayList<>((mixed ? Shells.in(XliffVersion.V1_2, before) : before).files());
        List<XliffFile> right = (mixed ? Shells.in(XliffVersion.V1_2, after) : after).files();
        for (XliffFile later : right) {
            file = Texts.nameOf(later);
            Optional<XliffFile> earlier = Texts.counterpart(later, left, right.size() == 1);
            earlier.ifPresent(found -> {
                left.remove(found);
                add("", Kind.LANGUAGE, languages(found), languages(later));
                add("", Kind.NOTES, notes(found), notes(later));
            });
            compare(earlier.map(XliffFile::units).orElse(List.of()), later.units());
        }
        for (XliffFile earlier : left) {
            file = Texts.nameOf(earlier);
            compare(earlier.units(), List.of());
        }
        return changes;
    }

    /** The source of a unit whose changes do not show it, by the names of its file and itself. */
    public Map<List<String>, String> sources() {
        return sources;
    }

    private void compare(List<Unit> before, List<Unit> after) {
        Map<String, Deque<Unit>> left = new LinkedHashMap<>();
        before.forEach(unit ->
                left.computeIfAbsent(unit.id(), id -> new ArrayDeque<>(1)).add(unit));
        for (Unit unit : after) {
            Unit earlier = left.getOrDefault(unit.id(), new ArrayDeque<>(0)).poll();
            if (earlier == null) {
                changes.add(new Change(file, unit.id(), Kind.ADDED, "", spell(unit, unit.source(), false)));
            } else {
                compare(earlier, unit);
            }
        }
        left.values().stream()
                .flatMap(Deque::stream)
                .forEach(unit ->
                        changes.add(new Change(file, unit.id(), Kind.REMOVED, spell(unit, unit.source(), false), "")));
    }

    private void compare(Unit before, Unit after) {
        boolean exact = preserves(before) && preserves(after);
        int count = changes.size();
        add(after.id(), Kind.SOURCE, spell(before, before.source(), exact), spell(after, after.source(), exact));
        boolean hasSameSource = changes.size() == count;
        if (hasSameSource) {
            add(after.id(), Kind.CODES, codes(before), codes(after));
        }
        add(after.id(), Kind.TARGET, spell(before, target(before), exact), spell(after, target(after), exact));
        add(after.id(), Kind.STATE, states(before), states(after));
        add(
                after.id(),
                Kind.SEGMENTS,
                Integer.toString(before.segments().size()),
                Integer.toString(after.segments().size()));
        add(after.id(), Kind.NOTES, notes(before), notes(after));
        add(after.id(), Kind.TRANSLATE, before.translate() ? "yes" : "no", after.translate() ? "yes" : "no");
        if (hasSameSource && changes.size() > count) {
            sources.put(List.of(file, after.id()), spell(after, after.source(), exact));
        }
    }

    private void add(String unit, Kind kind, String before, String after) {
        if (!before.equals(after)) {
            changes.add(new Change(file, unit, kind, before, after));
        }
    }

    private static boolean preserves(Unit unit) {
        return unit.parts().stream().anyMatch(Part::preservesSpace);
    }

    private static Content target(Unit unit) {
        return unit.segments().stream().anyMatch(Part::hasTranslation) ? unit.targetWithIgnorables() : Content.EMPTY;
    }

    private static String spell(Unit unit, Content content, boolean exact) {
        String spelled = new Spelling(unit.source()).spell(content);
        return exact ? spelled : Texts.collapse(spelled);
    }

    private static String codes(Unit unit) {
        return Texts.collapse(unit.source().codes().stream().map(Texts::meaning).collect(Collectors.joining(" ")));
    }

    private static String states(Unit unit) {
        List<String> states = unit.segments().stream()
                .map(segment -> segment.isStale() ? "stale" : segment.state().toString())
                .toList();
        return Set.copyOf(states).size() == 1 ? states.get(0) : String.join(", ", states);
    }

    private static String notes(XliffNode node) {
        return node.notes().stream()
                .map(note -> Texts.collapse(note.text()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String languages(XliffFile file) {
        return LanguageTags.normalize(file.sourceLanguage())
                + file.targetLanguage()
                        .map(tag -> " to " + LanguageTags.normalize(tag))
                        .orElse("");
    }
}
