package dev.weft.formats.support.keyed;

import dev.weft.formats.spi.Syntax;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Spells the entries of one file for another: with its indentation, its line endings and its escapes. */
public final class Transplant {
    private static final Pattern LINE_START = Pattern.compile("(?:\\r\\n?|\\n)([ \\t]*+)");

    private final TranslatedEntries entries;
    private final Outline from;
    private final Outline to;
    private final String fromStep;
    private final String toStep;

    /** What stands between key and value in the file that takes the entries; empty if it has no plain custom. */
    private final String divider;

    public Transplant(TranslatedEntries entries, Outline to) {
        this.entries = entries;
        this.to = to;
        from = entries.outline();
        fromStep = EntryLines.indentationStep(from.text, from.root(), "").orElse("  ");
        toStep = EntryLines.indentationStep(to.text, to.root(), "").orElse(fromStep);
        divider = to.root()
                .descendants()
                .filter(entry -> entry.nameEnd >= 0 && !entry.text().isEmpty())
                .map(entry -> to.text.substring(entry.nameEnd, entry.value.start()))
                .findFirst()
                .filter(found -> found.matches("[ \\t]?(?:[=:]|=>)[ \\t]?"))
                .orElse("");
    }

    /** One level of indentation in the file that takes the entries. */
    String step() {
        return toStep;
    }

    /** The value of an entry, for the place of {@code own}. */
    public String value(KeyedEntry theirs, KeyedEntry own) {
        if (own.syntax != null && theirs.syntax != null) {
            return to.write(own.syntax, theirs.text(), to.raw(own.value));
        }
        return rawValue(theirs, EntryLines.indentBefore(to.text, own.whole.start()));
    }

    /** A whole entry, for the place of {@code own} in a group. */
    public String entry(KeyedEntry theirs, KeyedEntry own, KeyedEntry group) {
        return entry(theirs, EntryLines.indentBefore(to.text, own.whole.start()), group);
    }

    /** A whole entry, for a line of a group that is indented so. */
    String entry(KeyedEntry theirs, String indent, KeyedEntry group) {
        return entry(theirs, indenting(theirs, indent), indent, group);
    }

    /** The comments above an entry, with the white space up to it. */
    String comments(KeyedEntry theirs, String indent) {
        return moved(from.text.substring(theirs.commentStart, theirs.whole.start()), indenting(theirs, indent));
    }

    private String entry(KeyedEntry theirs, UnaryOperator<String> indenting, String indent, KeyedEntry group) {
        if (!theirs.isGroup()) {
            Syntax syntax = theirs.syntax == null ? null : to.syntaxOfNew(theirs, group);
            return head(theirs, indenting)
                    + (syntax == null
                            ? rawValue(theirs, indent)
                            : to.write(syntax, theirs.text(), from.raw(theirs.value)))
                    + moved(from.text.substring(theirs.value.end(), theirs.whole.end()), indenting);
        }
        StringBuilder out = new StringBuilder();
        int at = theirs.whole.start();
        for (KeyedEntry member : theirs.members) {
            if (entries.contains(member)) {
                out.append(moved(entries.textOf(at, member.whole.start()), indenting));
                out.append(entry(
                        member,
                        indenting,
                        indenting.apply(EntryLines.indentBefore(from.text, member.whole.start())),
                        theirs));
                at = member.whole.end();
            }
        }
        return out + moved(entries.textOf(at, theirs.whole.end()), indenting);
    }

    /** The key, and what divides it from the value: {@code key = } in one file is {@code key=} in another. */
    private String head(KeyedEntry theirs, UnaryOperator<String> indenting) {
        String head = moved(from.text.substring(theirs.whole.start(), theirs.value.start()), indenting);
        return theirs.nameEnd < 0 || divider.isEmpty()
                ? head
                : from.text.substring(theirs.whole.start(), theirs.nameEnd) + divider;
    }

    private String rawValue(KeyedEntry theirs, String indent) {
        String raw = from.raw(theirs.value);
        String old = EntryLines.indentBefore(from.text, theirs.whole.start());
        return moved(
                raw, line -> to.indentsValues() && line.startsWith(old) ? indent + line.substring(old.length()) : line);
    }

    /** Maps the indentation of an entry's lines. In YAML's lists, the width of the dash fixes the steps. */
    private UnaryOperator<String> indenting(KeyedEntry theirs, String indent) {
        String old = EntryLines.indentBefore(from.text, theirs.whole.start());
        boolean scales =
                theirs.descendants().noneMatch(entry -> entry.isList && !entry.hasCommas && to.indentsValues());
        return line -> {
            String inner = line.startsWith(old) ? line.substring(old.length()) : "";
            return indent + (scales ? inner.replace(fromStep, toStep) : inner);
        };
    }

    private String moved(String text, UnaryOperator<String> indenting) {
        return LINE_START.matcher(text).replaceAll(line -> {
            if (!from.isLayout(text, line.start(), line.end())) {
                return to.newline + line.group(1);
            }
            boolean isEmpty = line.group(1).isEmpty()
                    && line.end() < text.length()
                    && "\r\n".indexOf(text.charAt(line.end())) >= 0;
            return to.newline + (isEmpty ? "" : indenting.apply(line.group(1)));
        });
    }
}
