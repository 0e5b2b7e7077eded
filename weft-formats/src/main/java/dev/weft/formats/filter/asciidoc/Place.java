package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.light.Atom;
import java.util.List;
import java.util.regex.Pattern;

/** Where a text stands, which decides what in it would be read as markup around it. */
enum Place {
    PARAGRAPH,
    /** A paragraph whose line breaks show. */
    VERSE,
    /** What follows the marker of a list item or an admonition. */
    ITEM,
    TERM,
    HEADING,
    BLOCK_TITLE,
    CELL,
    /** The value of a document attribute. */
    ENTRY,
    /** The inside of a macro's brackets. */
    BRACKETED,
    /** A value in a list of attributes, with its quotes. */
    VALUE,
    QUOTED_VALUE;

    /** The argument is the place, what follows it (as {@link Prose} tells), and the separators of the tables around it. */
    static final Syntax INLINE = Syntax.of("asciidoc:inline", Place::write);

    /** Says that a cell's separator follows at once. */
    static final int SEPARATOR = -1;

    /** Shows as nothing, and keeps its neighbours from being markup. */
    static final String EMPTY = "{empty}";

    Syntax syntax(String separators, int following) {
        return INLINE.with(name() + " " + following + " " + separators);
    }

    boolean isBracketed() {
        return this == BRACKETED || this == VALUE || this == QUOTED_VALUE;
    }

    private static String write(Translation translation) {
        String[] argument = translation.argument().split(" ", 3);
        Place place = valueOf(argument[0]);
        int following = Integer.parseInt(argument[1]);
        List<Atom> atoms = Atom.of(translation);
        String text = InlineWriter.write(atoms, place);
        if (place.wouldStartBlock(text)) {
            atoms.add(0, new Atom(Atom.RAW, EMPTY));
            text = InlineWriter.write(atoms, place);
        }
        text = place.guarded(text, following);
        for (char separator : argument[2].toCharArray()) {
            text = text.replaceAll("(?<!\\\\)" + Pattern.quote(String.valueOf(separator)), "\\\\$0");
        }
        if (following == SEPARATOR
                && text.contains(" ")
                && Table.SPECIFIER.matcher(text).find()) {
            text += " ";
        }
        return text.replace("\n", translation.newline());
    }

    private boolean wouldStartBlock(String text) {
        String line = text.lines().findFirst().orElse("");
        return switch (this) {
            case PARAGRAPH, VERSE -> line.isEmpty() || Markers.startsBlock(line);
            case TERM -> line.isEmpty() || Markers.startsBlock(line + "::");
            case ITEM -> line.isEmpty() || line.matches("\\[[ x*]] .*");
            case BLOCK_TITLE, HEADING -> line.isEmpty() || line.startsWith(".");
            case CELL -> line.startsWith("//");
            default -> false;
        };
    }

    private String guarded(String text, int following) {
        return switch (this) {
            case PARAGRAPH, VERSE -> {
                // Only a first line can be a term, or a title with an underline.
                if (Markers.TERM_END
                        .matcher(text.lines().findFirst().orElse(""))
                        .find()) {
                    yield EMPTY + "\n" + text;
                }
                yield following > 0 && Math.abs(text.codePointCount(0, text.length()) - following) <= 1
                        ? text + EMPTY
                        : text;
            }
            case TERM -> text.endsWith(":") || text.endsWith(";") ? text + EMPTY : text;
            case HEADING -> text.matches(".* [=#]+") ? text + EMPTY : text;
            case VALUE -> text.matches("(?s)[^,=\"' ][^,=\"]*(?<! )") ? text : quoted(text);
            case QUOTED_VALUE -> quoted(text);
            default -> text;
        };
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\\\"") + '"';
    }
}
