package dev.weft.formats.filter.rst;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.light.Atom;
import java.util.regex.Pattern;

/** Where a text stands, which decides what in it would be read as the markup of a block. */
enum Place {
    PARAGRAPH,
    /** A paragraph of a block quote, which a dash would make an attribution. */
    QUOTED,
    /** A paragraph that ends in {@code ::}. */
    BEFORE_LITERAL,
    HEADING,
    TERM,
    FIELD_NAME,
    /** What follows a marker, and is not read as a block. */
    REST_OF_LINE,
    /** The inside of backquotes. */
    BACKQUOTED;

    /** The argument is the place, the width to wrap at or 0, and the indentation of further lines. */
    static final Syntax INLINE = Syntax.of("rst:inline", Place::write);

    /** Text in which no markup is read. */
    static final Syntax PLAIN = Syntax.of("rst:plain", Place::writePlain);

    /** Lines of another format. The argument is their indentation. */
    static final Syntax INDENTED = Syntax.of(
            "rst:indented",
            t -> t.plain()
                    .replaceAll("\n(?=.)", "\n" + " ".repeat(t.argument().length()))
                    .replace("\n", t.newline()));

    private static final Pattern ATTRIBUTION = Pattern.compile("---?(?!-)|—");
    private static final Pattern INNER_COLON = Pattern.compile(":(?= |$)");

    Syntax syntax(int width, int indent) {
        return INLINE.with(name() + " " + width + " " + indent);
    }

    private static String write(Translation translation) {
        String[] argument = translation.argument().split(" ", -1);
        Place place = valueOf(argument[0]);
        InlineWriter line = new InlineWriter(Atom.of(translation));
        int indent = Math.min(Integer.parseInt(argument[2]), Cells.WIDEST);
        String text = line.wrapped(Integer.parseInt(argument[1]));
        if (text.isEmpty()) {
            throw new Refusal("it is empty, and the page needs text here");
        }
        return place.guarded(text).replace("\n", translation.newline() + " ".repeat(indent));
    }

    private String guarded(String text) {
        return switch (this) {
            case PARAGRAPH -> guardedStart(guardedEnd(text));
            case HEADING -> guardedStart(text);
            case QUOTED -> ATTRIBUTION.matcher(text).lookingAt() ? "\\" + guardedEnd(text) : PARAGRAPH.guarded(text);
            // Two colons show as one, unless a space precedes them.
            case BEFORE_LITERAL ->
                guardedStart(
                        text.length() > 1 && text.endsWith(":") && " \n:".indexOf(text.charAt(text.length() - 2)) < 0
                                ? text + ":"
                                : text + " ::");
            case TERM -> guardedStart(text.replace(" : ", " \\: "));
            case FIELD_NAME ->
                (text.startsWith(":") ? "\\ " : "") + INNER_COLON.matcher(text).replaceAll("\\\\:");
            case REST_OF_LINE -> text;
            case BACKQUOTED -> text.replaceAll("(?<!\\\\)`", "\\\\`");
        };
    }

    private String guardedStart(String text) {
        String first = text.lines().findFirst().orElse("");
        // An enumerator starts no list where an underline follows, or a line of text that is not indented.
        boolean goesOn = this == HEADING
                || text.lines()
                        .skip(1)
                        .limit(1)
                        .anyMatch(second -> !Markers.ENUMERATOR.matcher(second).lookingAt());
        boolean numbered = !goesOn && Markers.ENUMERATOR.matcher(first).lookingAt();
        return numbered || Markers.startsBlock(first) ? (first.startsWith("\\") ? "\\ " : "\\") + text : text;
    }

    private static String guardedEnd(String text) {
        return text.endsWith("::") ? text.substring(0, text.length() - 1) + "\\:" : text;
    }

    private static String writePlain(Translation translation) {
        String text = Atom.text(translation.plain()).strip();
        if (text.isEmpty()) {
            throw new Refusal("it is empty, and the page needs text here");
        }
        if (translation.argument().equals("entry")
                && (text.contains("<") || Markers.FIELD.matcher(text).lookingAt())) {
            throw new Refusal("a title in a toctree can neither hold \"<\" nor start like an option");
        }
        return text;
    }
}
