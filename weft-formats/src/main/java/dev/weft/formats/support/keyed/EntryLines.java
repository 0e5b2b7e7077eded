package dev.weft.formats.support.keyed;

import dev.weft.formats.support.Lines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where an entry stands on its lines. */
final class EntryLines {
    /** What may follow an entry on its line: its comma or semicolon, and a comment. */
    private static final Pattern REST =
            Pattern.compile("[ \\t]*+([,;])?[ \\t]*+(?:(?://|#|;).*+|/\\*.*\\*/[ \\t]*+|<!--.*-->[ \\t]*+)?");

    private static final int LONGEST_REST = 1000;

    private static final int SAMPLE = 50;

    private EntryLines() {}

    /** Whether only white space stands before an offset on its line. */
    static boolean startsLine(String text, int offset) {
        int at = offset - indentBefore(text, offset).length();
        return at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r';
    }

    /** The end of an entry's last line, if no other entry or bracket follows it there; otherwise -1. */
    static int lineEnd(String text, KeyedEntry entry) {
        int from = entry.whole.end();
        int end = from;
        while (end < text.length() && end - from < LONGEST_REST && "\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end - from < LONGEST_REST && REST.matcher(text).region(from, end).matches() ? end : -1;
    }

    /** The offset of the comma after an entry, or -1. */
    static int comma(String text, KeyedEntry entry) {
        int at = entry.whole.end();
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return text.startsWith(",", at) ? at : -1;
    }

    /** The spaces and tabs that end at an offset. */
    static String indentBefore(String text, int offset) {
        return Lines.lead(text, offset).replace("\r", "").replace("\n", "");
    }

    /** The indentation of the line that an offset is in. */
    static String indentOfLine(String text, int offset) {
        int start = Lines.start(text, offset);
        int end = start;
        while (end < offset && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** All the white space that ends at an offset. */
    static String gapBefore(String text, int offset) {
        int at = offset;
        while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
            at--;
        }
        return text.substring(at, offset);
    }

    /** One level of a file's indentation, as the first nested entry shows it; empty if none does. */
    static Optional<String> indentationStep(String text, KeyedEntry group, String outer) {
        List<KeyedEntry> sample = group.members.stream().limit(SAMPLE).toList();
        Map<String, Long> steps = sample.stream()
                .filter(member -> startsLine(text, member.whole.start()))
                .map(member -> indentBefore(text, member.whole.start()))
                .filter(indent -> indent.length() > outer.length() && indent.startsWith(outer))
                .collect(Collectors.groupingBy(
                        indent -> indent.substring(outer.length()), LinkedHashMap::new, Collectors.counting()));
        return steps.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .or(() -> group.members.stream()
                        .filter(KeyedEntry::isGroup)
                        .map(member -> indentationStep(text, member, indentBefore(text, member.whole.start())))
                        .filter(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .findFirst());
    }
}
