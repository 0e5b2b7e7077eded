package dev.weft.formats.support.keyed;

import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.Lines;
import dev.weft.xliff.xml.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The entries of a locale file. A format overrides what its files do in their own way. */
public class Outline {
    /** What a skeleton writes a value in that an existing translation has, and no unit. The merge counts it as kept. */
    public static final Syntax KEPT = Syntax.of("keyed:kept", Translation::original);

    protected final String text;
    protected final String newline;
    private final KeyedEntry root;
    private IntPredicate encodable = codePoint -> true;

    public Outline(String text, KeyedEntry root) {
        this.text = text;
        this.root = root;
        newline = Lines.newline(text);
    }

    /** The root of a file that is nothing but its entries. */
    public static KeyedEntry rootOfLines(String text, List<KeyedEntry> entries) {
        return KeyedEntry.group("", new Span(0, text.length()), entries)
                .opensAt(text.stripTrailing().length());
    }

    public final String text() {
        return text;
    }

    public final KeyedEntry root() {
        return root;
    }

    /** Limits what is written without an escape to the characters of the file's encoding. */
    public final void encodes(IntPredicate codePoints) {
        encodable = codePoints;
    }

    /** Whether the file has its sources beside the translations, so that an untranslated entry does no harm. */
    public boolean isBilingual() {
        return false;
    }

    /** Whether entries can be added and removed, and not only changed. */
    public boolean canGrow() {
        return true;
    }

    /** The language that the file says it is translated into. */
    public Optional<String> language() {
        return Optional.empty();
    }

    /** Whether the further lines of a value are indented with its key. */
    protected boolean indentsValues() {
        return false;
    }

    /** An entry as it is written, without what says nothing of its text, such as the lines where the program uses it. */
    protected String essence(KeyedEntry entry) {
        return raw(entry.whole);
    }

    /** Whether a line break and the indentation after it, in a piece of an entry, are layout and no part of a text. */
    protected boolean isLayout(String piece, int start, int end) {
        return true;
    }

    /** The syntax of a value that is new in a group; null to copy it as the other file has it. */
    protected @Nullable Syntax syntaxOfNew(KeyedEntry theirs, KeyedEntry group) {
        return null;
    }

    /**
     * The edits that give an entry the value of another file's.
     *
     * @param value that value, spelled for this file
     * @throws Refusal if the entry cannot take it
     */
    protected List<Splice> replace(KeyedEntry own, String value, KeyedEntry theirs, Outline from) {
        return List.of(Splice.of(own.value, value));
    }

    /**
     * The further edits that a new entry needs.
     *
     * @throws Refusal if the file cannot take it
     */
    protected List<Splice> makeRoomFor(KeyedEntry theirs, Outline from) {
        return List.of();
    }

    /**
     * The edits that give an entry what another file's has beside the text, such as a mark that it needs work.
     *
     * @param takesText whether the translation is now the other file's
     */
    protected List<Splice> refresh(KeyedEntry own, KeyedEntry theirs, Outline from, boolean takesText) {
        return List.of();
    }

    /** Lays a new entry out as this file would, beyond its indentation. */
    protected String adopt(String entry, Outline from) {
        return entry;
    }

    /** The edits that take members out of a group. */
    protected List<Splice> remove(KeyedEntry group, Set<KeyedEntry> members) {
        return Removals.of(text, group, members);
    }

    public final String raw(Span range) {
        return text.substring(range.start(), range.end());
    }

    /** A decoded text as a syntax writes it in this file, in place of {@code original}. */
    protected final String write(Syntax syntax, String decoded, String original) {
        return syntax.writer().write(new Translation() {
            @Override
            public List<Piece> pieces() {
                return List.of(new Piece(Kind.TEXT, decoded));
            }

            @Override
            public String argument() {
                return syntax.argument();
            }

            @Override
            public String original() {
                return original;
            }

            @Override
            public Optional<String> language() {
                return Optional.empty();
            }

            @Override
            public String newline() {
                return newline;
            }

            @Override
            public boolean canEncode(int codePoint) {
                return encodable.test(codePoint);
            }
        });
    }
}
