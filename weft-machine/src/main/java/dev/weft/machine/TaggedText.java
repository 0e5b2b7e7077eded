package dev.weft.machine;

import static java.util.Objects.requireNonNull;

import dev.weft.machine.spi.EngineTraits.Markup;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source as an engine sees it: {@code Delete <g id="1">all</g> of <x id="2"/>?}
 *
 * <p>A span that starts and ends here is a pair of tags. Any other code, a variable, protected text and a line break
 * each hide behind one tag. The white space at the edges is not sent. Unlike {@code MaskedText}, this is well-formed
 * markup, which services keep and move with the words.
 */
final class TaggedText {
    /** What a tag stands for. Only a pair has an end. */
    record Hidden(Content content, @Nullable Tag end) {}

    private final Content source;
    private final Markup markup;
    private final List<Hidden> hidden;
    private final String leadingSpace;
    private final String trailingSpace;
    private final String text;
    private final boolean hasWords;

    /** The {@code fixed} offsets are those that must not change. */
    TaggedText(Part segment, BitSet fixed, Markup markup) {
        this.markup = markup;
        source = segment.source();
        String flat = source.flatText();
        int start = 0;
        int end = flat.length();
        while (start < end && Character.isWhitespace(flat.charAt(start)) && !fixed.get(start)) {
            start++;
        }
        while (start < end && Character.isWhitespace(flat.charAt(end - 1)) && !fixed.get(end - 1)) {
            end--;
        }
        leadingSpace = start == 0 ? "" : flat.substring(0, start);
        trailingSpace = flat.substring(end);
        Speller speller = new Speller(flat, fixed);
        text = speller.spell(start, end, segment.preservesSpace());
        hidden = List.copyOf(speller.hidden);
        hasWords = speller.hasWords;
    }

    String text() {
        return text;
    }

    Markup markup() {
        return markup;
    }

    Content source() {
        return source;
    }

    /** What the tags stand for. The first has the number 1. */
    List<Hidden> hidden() {
        return hidden;
    }

    /** Whether any letter is left to translate. */
    boolean hasWords() {
        return hasWords;
    }

    String leadingSpace() {
        return leadingSpace;
    }

    String trailingSpace() {
        return trailingSpace;
    }

    /** Content for people to read, with each code as what it shows. */
    static String readable(Content content) {
        return content.mapTags(tag ->
                        tag instanceof Code code ? new Text(code.display().orElse(code.equivalent())) : null)
                .text();
    }

    /** Holds what only the spelling needs, since a run keeps the texts of all its segments. */
    private final class Speller {
        private final List<Hidden> hidden = new ArrayList<>(0);
        private final StringBuilder out = new StringBuilder(0);
        private final String flat;
        private final BitSet fixed;
        private boolean hasWords;

        Speller(String flat, BitSet fixed) {
            this.flat = flat;
            this.fixed = fixed;
        }

        String spell(int from, int to, boolean preservesSpace) {
            if (endOfWords(from, to) == to) {
                return flat.substring(from, to);
            }
            @Nullable Tag[] tags = tagsByOffset();
            Deque<Integer> ends = new ArrayDeque<>(0);
            for (int at = from, next; at < to; at = next) {
                int limit = ends.isEmpty() ? to : ends.peek();
                next = at + 1;
                char c = flat.charAt(at);
                if (at == limit) {
                    ends.pop();
                    out.append(markup == Markup.XML ? "</g>" : "</span>");
                } else if (fixed.get(at)) {
                    next = Math.min(fixed.nextClearBit(at), limit);
                    hide(at, next);
                } else if (c == Content.TAG && tags.length > 0 && tags[at] != null) {
                    int end = endOf(tags, at, limit);
                    // Protected text must stay between its markers, so they go with it.
                    boolean isProtected =
                            end > at + 1 && tags[at] instanceof Marker && fixed.nextClearBit(at + 1) >= end;
                    if (end < 0 || isProtected || fixed.get(end)) {
                        next = isProtected ? end + 1 : next;
                        hide(at, next);
                    } else {
                        ends.push(end);
                        hidden.add(new Hidden(source.slice(at, next), tags[end]));
                        out.append(markup == Markup.XML ? "<g id=\"" : "<span id=\"g")
                                .append(hidden.size())
                                .append("\">");
                    }
                } else if (isUnsendable(c)) {
                    while (next < limit && flat.charAt(next) <= ' ' && !fixed.get(next)) {
                        next++;
                    }
                    showBreak(at, next, preservesSpace);
                } else {

                    switch (c) {
                        case '&' -> out.append("&amp;");
                        case '<' -> out.append("&lt;");
                        case '>' -> out.append("&gt;");
                        default -> {
                            next = endOfWords(at, limit);
                            out.append(flat, at, next);
                        }
                    }
                }
            }
            return out.toString();
        }

        /** Where the text ends that is sent as it is. */
        private int endOfWords(int start, int limit) {
            int firstFixed = fixed.nextSetBit(start);
            int end = firstFixed < 0 ? limit : Math.min(firstFixed, limit);
            for (int at = start; at < end; at++) {
                char c = flat.charAt(at);
                if (isUnsendable(c) || c == '&' || c == '<' || c == '>') {
                    return at;
                }
                hasWords = hasWords || Character.isLetter(flat.codePointAt(at));
            }
            return end;
        }

        /** Services fold line breaks away. One that only indents the XLIFF is a space. */
        private void showBreak(int start, int end, boolean preservesSpace) {
            if (!preservesSpace && flat.substring(start, end).matches("[\\r\\n]+[ \\t]+")) {
                out.append(' ');
            } else {
                hide(start, end);
            }
        }

        private void hide(int start, int end) {
            hidden.add(new Hidden(source.slice(start, end), null));
            int number = hidden.size();
            // An empty span is dropped by some services, and no word to the others.
            out.append(
                    markup == Markup.XML
                            ? "<x id=\"" + number + "\"/>"
                            : "<span id=\"x" + number + "\" translate=\"no\">{" + number + "}</span>");
        }

        private @Nullable Tag[] tagsByOffset() {
            @Nullable Tag[] tags = new Tag[source.isPlain() ? 0 : flat.length()];
            int at = 0;
            for (Inline inline : source) {
                if (inline instanceof Tag tag) {
                    tags[at++] = tag;
                } else {
                    at += ((Text) inline).value().length();
                }
            }
            return tags;
        }
    }

    private static boolean isUnsendable(char c) {
        return c < ' ' || c == Content.TAG || c >= '\uFFFE';
    }

    /** Where the span that starts at an offset ends, if that is before the limit; otherwise -1. */
    private static int endOf(@Nullable Tag[] tags, int start, int limit) {
        Tag first = requireNonNull(tags[start]);
        for (int at = start + 1; first.kind() == Tag.Kind.START && at < limit; at++) {
            Tag tag = tags[at];
            if (tag != null && tag.kind() == Tag.Kind.END && tag.id().equals(first.id())) {
                return at;
            }
        }
        return -1;
    }
}
