package dev.weft.formats.filter.rst;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.support.light.Atom;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Spells a translation as inline markup. That needs a space or punctuation on either side, so an escaped space, which
 * shows as nothing, stands in where Japanese has neither: {@code これは\ **太字**\ です}. Markup cannot nest, so formatting
 * pauses for what a translator has put inside it.
 */
final class InlineWriter {
    /** Markup that stands alone. */
    static final char OBJECT = 'O';

    static final char FORMAT = 'F';
    static final char LINK = 'L';
    static final char END = 'E';

    /** The text that a link had, and the markup to keep while the translation has the same. */
    static final char SOURCE_TEXT = 'S';

    static final char SOURCE_MARKUP = 'M';

    private final StringBuilder out = new StringBuilder();

    /** The characters of {@link #out} that are markup or inside it. */
    private final BitSet marked = new BitSet();

    private final Deque<Atom> formats = new ArrayDeque<>();
    private final StringBuilder run = new StringBuilder();

    InlineWriter(List<Atom> atoms) {
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            if (atom.kind() == Atom.TEXT) {
                run.append(atom.value());
                continue;
            }
            endRun();
            switch (atom.kind()) {
                case FORMAT ->
                    formats.push(new Atom(
                            FORMAT,
                            atom.value()
                                    + Atom.SEPARATOR
                                    + atoms.get(end(atoms, i)).value()));
                case END -> formats.poll();
                case LINK -> {
                    int end = end(atoms, i);
                    link(atoms.subList(i, end + 1));
                    i = end;
                }
                default -> markup(atom.value(), "");
            }
        }
        endRun();
    }

    /** The text, with line feeds between words where it is wider than a width other than 0. */
    String wrapped(int width) {
        StringBuilder lines = new StringBuilder();
        BitSet escapes = escapes();
        int lineStart = 0;
        int lastBreak = -1;
        int used = 0;
        for (int at = 0; at < out.length(); at++) {
            if (escapes.get(at)) {
                lines.append('\\');
            }
            if (mayBreakAt(at)) {
                lastBreak = lines.length();
            }
            lines.append(out.charAt(at));
            used += Cells.width(out.charAt(at));
            if (width > 0 && used > width && lastBreak > lineStart) {
                lines.setCharAt(lastBreak, '\n');
                lineStart = lastBreak + 1;
                used = Cells.width(lines.substring(lineStart));
            }
        }
        return lines.toString().strip();
    }

    /** A line that starts with punctuation could be an underline or an option. */
    private boolean mayBreakAt(int at) {
        return out.charAt(at) == ' '
                && !marked.get(at)
                && at + 1 < out.length()
                && (Character.isLetterOrDigit(out.charAt(at + 1))
                        || (marked.get(at + 1) && out.charAt(at + 1) != '\\'));
    }

    /** The characters of the text that would be read as markup. */
    private BitSet escapes() {
        BitSet escapes = new BitSet();
        InlineScanner scanner = new InlineScanner(out);
        for (int at = marked.nextClearBit(0); at < out.length(); at = marked.nextClearBit(at + 1)) {
            if (out.charAt(at) == '\\') {
                escapes.set(at);
                continue;
            }
            InlineScanner.Found found = scanner.at(at);
            if (found != null && found.kind() != InlineScanner.Kind.ADDRESS) {
                boolean word = found.kind() == InlineScanner.Kind.REFERENCE && found.from() == at;
                escapes.set(word ? found.to() : out.charAt(at) == ':' ? found.from() - 1 : at);
            }
        }
        escapes.andNot(marked);
        return escapes;
    }

    private static int end(List<Atom> atoms, int start) {
        int depth = 0;
        for (int i = start; i < atoms.size(); i++) {
            char kind = atoms.get(i).kind();
            depth += kind == FORMAT || kind == LINK ? 1 : kind == END ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new Refusal("its formatting does not end");
    }

    private void link(List<Atom> atoms) {
        String text = joined(atoms, Atom.TEXT);
        if (atoms.stream().anyMatch(atom -> atom.kind() == OBJECT)) {
            throw new Refusal("it has a code inside a link, and reStructuredText cannot nest markup");
        }
        if (text.isBlank()) {
            throw new Refusal("it has a link without text");
        }
        if (text.equals(joined(atoms, SOURCE_TEXT))) {
            markup(joined(atoms, SOURCE_MARKUP), text);
        } else {
            enclose(atoms.get(0).value(), text, atoms.get(atoms.size() - 1).value(), "[\\\\`<]");
        }
    }

    private static String joined(List<Atom> atoms, char kind) {
        return atoms.stream()
                .filter(atom -> atom.kind() == kind)
                .map(Atom::value)
                .collect(Collectors.joining());
    }

    private void endRun() {
        Atom format = formats.peek();
        if (format == null) {
            text(run.toString());
        } else {
            String[] ends = format.value().split(Atom.SEPARATOR, -1);
            String closer = switch (ends[1]) {
                case "**" -> "\\*(?=\\*(?![\\p{L}\\p{N}]))";
                case "*" -> "^\\*|\\*(?![\\p{L}\\p{N}])(?<! \\*(?=.))";
                default -> "`";
            };
            enclose(ends[0], run.toString(), ends[1], "\\\\|" + closer);
        }
        run.setLength(0);
    }

    /** Markup cannot start or end with white space, so that goes outside. */
    private void enclose(String start, String text, String end, String toEscape) {
        int from = 0;
        int to = text.length();
        while (from < to && InlineScanner.isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && InlineScanner.isSpace(text.charAt(to - 1))) {
            to--;
        }
        text(text.substring(0, from));
        if (from < to) {
            String inner = text.substring(from, to).replaceAll(toEscape, "\\\\$0");
            markup(start + inner + end, inner);
        }
        text(text.substring(to));
    }

    private void text(String text) {
        if (!text.isEmpty() && endsInMarkup() && (!InlineScanner.mayFollow(text.charAt(0)) || wouldBeRole(text))) {
            separate();
        }
        out.append(text);
    }

    private boolean wouldBeRole(String text) {
        return out.charAt(out.length() - 1) == '`' && text.matches("(?s):[^\\s:]+:.*");
    }

    private void markup(String markup, String inner) {
        if (!out.isEmpty()) {
            char last = out.charAt(out.length() - 1);
            if (endsInMarkup()
                    || !InlineScanner.mayPrecede(last)
                    || (!inner.isEmpty() && InlineScanner.isPair(last, inner.charAt(0)))
                    || (last == ':' && markup.matches("(?s)`[^`].*") && endsLikeRole())) {
                separate();
            }
        }
        marked.set(out.length(), out.length() + markup.length());
        out.append(markup);
    }

    private boolean endsLikeRole() {
        return out.substring(out.lastIndexOf(" ") + 1).matches(".*:[^:]+:");
    }

    private boolean endsInMarkup() {
        return !out.isEmpty() && marked.get(out.length() - 1);
    }

    private void separate() {
        marked.set(out.length(), out.length() + 2);
        out.append("\\ ");
    }
}
