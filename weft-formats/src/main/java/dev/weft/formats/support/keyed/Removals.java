package dev.weft.formats.support.keyed;

import dev.weft.formats.support.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes members out of a group, with their comments, their commas and the blank lines that set them apart. */
final class Removals {
    private Removals() {}

    static List<Splice> of(String text, KeyedEntry group, Set<KeyedEntry> gone) {
        List<KeyedEntry> members = group.members;
        int lastKept = members.size() - 1;
        while (lastKept >= 0 && gone.contains(members.get(lastKept))) {
            lastKept--;
        }
        List<Splice> splices = new ArrayList<>();
        int removedTo = -1;
        boolean afterBlankLine = false;
        for (int i = 0; i < members.size(); i++) {
            KeyedEntry member = members.get(i);
            if (!gone.contains(member)) {
                continue;
            }
            if (EntryLines.startsLine(text, member.commentStart) && EntryLines.lineEnd(text, member) >= 0) {
                int start = Lines.start(text, member.commentStart);
                afterBlankLine = start == removedTo
                        ? afterBlankLine
                        : start == 0
                                || isBlankLine(
                                        text, Lines.start(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1)));
                removedTo = Lines.next(text, member.whole.end());
                while (afterBlankLine && removedTo < text.length() && isBlankLine(text, removedTo)) {
                    removedTo = Lines.next(text, removedTo);
                }
                splices.add(new Splice(start, removedTo, ""));
            } else if (i < lastKept || (lastKept < 0 && i + 1 < members.size())) {
                splices.add(new Splice(member.commentStart, members.get(i + 1).commentStart, ""));
            } else {
                int comma = group.hasCommas ? EntryLines.comma(text, member) : -1;
                splices.add(new Splice(
                        member.commentStart
                                - EntryLines.gapBefore(text, member.commentStart)
                                        .length(),
                        comma < 0 ? member.whole.end() : comma + 1,
                        ""));
            }
        }
        if (removedTo == text.length()) {
            splices.add(blankLinesBefore(text, splices));
        }
        // A file whose last member has no comma stays so.
        boolean losesLast = group.hasCommas && lastKept >= 0 && lastKept < members.size() - 1;
        int comma = losesLast ? EntryLines.comma(text, members.get(lastKept)) : -1;
        if (comma >= 0 && EntryLines.comma(text, members.get(members.size() - 1)) < 0) {
            splices.add(new Splice(comma, comma + 1, ""));
        }
        return splices;
    }

    private static boolean isBlankLine(String text, int start) {
        return text.substring(start, Lines.end(text, start)).isBlank();
    }

    /** The blank lines that would be left at the end of the file. */
    private static Splice blankLinesBefore(String text, List<Splice> removals) {
        int end = text.length();
        for (int i = removals.size() - 1; i >= 0 && removals.get(i).end() == end; i--) {
            end = removals.get(i).start();
        }
        int lastText = text.substring(0, end).stripTrailing().length();
        return new Splice(lastText == 0 ? end : Math.min(end, Lines.next(text, lastText)), end, "");
    }
}
