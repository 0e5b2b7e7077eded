package dev.weft.formats.support.keyed;

import dev.weft.formats.support.Lines;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts new members into a group, laid out like those that it has. */
final class Additions {
    private static final int SAMPLE = 50;
    private static final Pattern TRAILING_SPACE = Pattern.compile("[ \\t]+(?=[\\r\\n])");

    private final Outline file;
    private final String text;
    private final KeyedEntry group;
    private final Transplant transplant;

    Additions(Outline file, KeyedEntry group, Transplant transplant) {
        this.file = file;
        this.group = group;
        this.transplant = transplant;
        text = file.text;
    }

    /** The edits that add entries after a member, or else at the start. They are all sections, or none is. */
    List<Splice> after(@Nullable KeyedEntry member, List<KeyedEntry> entries, Outline from) {
        String gap = group.members.isEmpty() ? gapInEmptyGroup(entries, from) : usualGap(entries.get(0), from);
        String indent = EntryLines.indentBefore(gap, gap.length());
        String comma = group.hasCommas ? "," : "";
        boolean withComments = hasComments();
        String joined = entries.stream()
                .map(entry -> (withComments ? transplant.comments(entry, indent) : "")
                        + file.adopt(transplant.entry(entry, indent, group), from))
                .collect(Collectors.joining(comma + (gap.isEmpty() && group.members.isEmpty() ? " " : gap)));
        if (group.members.isEmpty()) {
            return List.of(intoEmptyGroup(gap, joined));
        }
        if (member == null) {
            return List.of(Splice.insertion(group.members.get(0).commentStart, joined + comma + gap));
        }
        int lineEnd = EntryLines.lineEnd(text, member);
        if (lineEnd < 0 || gap.indexOf('\n') + gap.indexOf('\r') == -2) {
            return List.of(Splice.insertion(member.whole.end(), comma + gap + joined));
        }
        int ownComma = group.hasCommas ? EntryLines.comma(text, member) : -1;
        return ownComma >= 0 && ownComma < lineEnd
                ? List.of(Splice.insertion(lineEnd, gap + joined + comma))
                : List.of(Splice.insertion(member.whole.end(), comma), Splice.insertion(lineEnd, gap + joined));
    }

    private Splice intoEmptyGroup(String gap, String entries) {
        int at = group.opening;
        boolean endsLine = text.substring(at, Lines.end(text, at)).isBlank();
        String closing = at == text.length()
                ? file.newline
                : endsLine || gap.length() < 2 ? "" : file.newline + EntryLines.indentOfLine(text, group.whole.start());
        return Splice.insertion(at, (at == 0 ? "" : gap) + entries + closing);
    }

    private String gapInEmptyGroup(List<KeyedEntry> entries, Outline from) {
        KeyedEntry first = entries.get(0);
        if (group.hasCommas && !EntryLines.startsLine(from.text, first.commentStart)) {
            return "";
        }
        String outer = EntryLines.indentOfLine(text, group.whole.start());
        boolean isIndented =
                !EntryLines.indentBefore(from.text, first.commentStart).isEmpty();
        long apart = entries.stream()
                .filter(entry -> Lines.normalize(EntryLines.gapBefore(from.text, entry.commentStart))
                        .matches("(?s).*\\n.*\\n.*"))
                .count();
        int breaks = 2 * apart >= entries.size() ? 2 : 1;
        return file.newline.repeat(breaks) + (isIndented ? outer + transplant.step() : "");
    }

    /** The white space that most often stands between two members of the new one's kind. */
    private String usualGap(KeyedEntry added, Outline from) {
        Map<String, Integer> gaps = new LinkedHashMap<>();
        group.members.stream()
                .skip(1)
                .filter(member -> member.isSection == added.isSection)
                .limit(SAMPLE)
                .forEach(member -> gaps.merge(
                        TRAILING_SPACE
                                .matcher(EntryLines.gapBefore(text, member.commentStart))
                                .replaceAll(""),
                        1,
                        Integer::sum));
        if (!gaps.isEmpty()) {
            return Collections.max(gaps.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
        }
        int first = group.members.get(0).commentStart;
        if (!EntryLines.startsLine(text, first)) {
            return group.hasCommas ? " " : "";
        }
        boolean standsApart = Lines.normalize(EntryLines.gapBefore(from.text, added.commentStart))
                .contains("\n\n");
        String indent = EntryLines.indentBefore(text, first);
        // Fluent's first member is the message's own line, and its attributes stand further in.
        return file.newline.repeat(standsApart ? 2 : 1)
                + (indent.isEmpty() ? EntryLines.indentBefore(from.text, added.commentStart) : indent);
    }

    /** A file that repeats the source's comments gets them for its new entries too. */
    private boolean hasComments() {
        return 2
                        * group.members.stream()
                                .filter(member -> member.commentStart < member.whole.start())
                                .count()
                > group.members.size();
    }
}
