package dev.weft.formats.internal.merge;

import dev.weft.formats.internal.skeleton.EditList;
import dev.weft.formats.internal.skeleton.PartEntry;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.internal.skeleton.SlotItem;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Refusal;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.TranslatedEntries;
import dev.weft.text.Encoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes the edits of one part. It copies the text, and where an edit's condition holds, it writes that edit's template in
 * place of its range. A template may copy a range of the text, and the edits inside that range are then made in the copy.
 *
 * <pre>{@code
 * text     <p>See <img alt="a bee"></p>
 * edit 1   3 to 24, if slot 1 has changed: the translation of slot 1, whose code <1/> is a copy of 7 to 24
 * edit 2   17 to 22, if slot 0 has changed: the translation of slot 0
 * targets  slot 0 "eine Biene", slot 1 "<1/> ansehen"
 * result   <p><img alt="eine Biene"> ansehen</p>
 * }</pre>
 *
 * <p>Edit 1 comes first and covers edit 2, so the pass over the whole text skips that. It is made when the code is
 * copied. If only slot 0 had a target, edit 1 would not hold, and the pass itself would make edit 2.
 */
final class Splicer {
    /** What the parts of a file have in common. */
    record Shared(List<SlotEntry> slots, MergeState state, WorkBudget budget, IntFunction<Splicer> parts) {}

    private static final int BLOCK = 1 << 15;

    final String text;
    private final Shared shared;
    private final Encoding encoding;
    private final boolean isUnicode;
    private final EditList edits;

    /** The edits that are being made. A template that copies its own range must not meet its edit again. */
    private final boolean[] active;

    private @Nullable String newline;
    private @Nullable TranslationOffsets written;
    private boolean recoded;

    Splicer(String text, PartEntry part, Shared shared) {
        this.text = text;
        this.shared = shared;
        encoding = part instanceof PartEntry.Stored stored ? stored.encoding() : Encoding.UTF_8;
        isUnicode = encoding.isUnicode();
        edits = part.edits().inOrder();
        active = new boolean[edits.size()];
        shared.budget().grant(text.length() + edits.size());
    }

    /** The part with all its edits. If that does not fit its encoding, it is made again for UTF-8. */
    String whole() {
        recoded = false;
        String result = splice();
        if (!isUnicode && !encoding.canEncode(result)) {
            recoded = true;
            return splice();
        }
        return result;
    }

    /** Hands on the part with all its edits, in blocks. */
    void splice(Consumer<String> blocks) {
        StringBuilder out = new StringBuilder();
        copy(0, text.length(), written == null ? blocks : written.restart(out).andThen(blocks), out);
        blocks.accept(out.toString());
    }

    /** Has each later splice note where its translations stand. */
    void noteIn(TranslationOffsets places) {
        written = places;
    }

    boolean isRecoded() {
        return recoded;
    }

    boolean canEncode(int codePoint) {
        return recoded || (isUnicode && codePoint < Character.MIN_SURROGATE) || encoding.canEncode(codePoint);
    }

    /** The part's first line ending. */
    String newline() {
        if (newline == null) {
            int feed = text.indexOf('\n');
            boolean pair = feed > 0 && text.charAt(feed - 1) == '\r';
            newline = pair ? "\r\n" : feed < 0 && text.indexOf('\r') >= 0 ? "\r" : "\n";
        }
        return newline;
    }

    Optional<String> language() {
        return shared.state().language;
    }

    String render(Template template) {
        if (template instanceof Template.Literal literal) {
            shared.budget().spend(literal.text().length());
            return literal.text();
        }
        StringBuilder out = new StringBuilder();
        append(template, out);
        return out.toString();
    }

    private String splice() {
        List<String> blocks = new ArrayList<>(1);
        splice(blocks::add);
        return blocks.size() == 1 ? blocks.get(0) : String.join("", blocks);
    }

    /**
     * Copies a range with the edits in it. {@code blocks} is given only for the whole part: that hands its text on as it
     * grows, and makes the insertions at its very start and end, which an inner copy leaves to the one around it.
     */
    private void copy(int start, int end, @Nullable Consumer<String> blocks, StringBuilder out) {
        if (end > text.length()) {
            throw SkeletonFile.damaged();
        }
        int done = start;
        for (int i = firstAt(start); i < edits.size() && edits.start(i) <= end; i++) {
            boolean atEdge = edits.end(i) == start || edits.start(i) == end;
            boolean fits = edits.start(i) >= done && edits.end(i) <= end && !active[i] && (blocks != null || !atEdge);
            PartEntry.Edit edit = fits ? edits.get(i) : null;
            if (edit != null && shared.state().holds(edit.condition(), recoded)) {
                out.append(text, done, edit.start());
                active[i] = true;
                try {
                    append(edit.replacement(), out);
                } finally {
                    active[i] = false;
                }
                done = edit.end();
            }
            if (blocks != null && out.length() >= BLOCK) {
                blocks.accept(out.toString());
                out.setLength(0);
            }
        }
        shared.budget().spend(end - start);
        out.append(text, done, end);
    }

    private int firstAt(int offset) {
        int low = 0;
        int high = edits.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (edits.start(middle) < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void append(Template template, StringBuilder out) {
        shared.budget().enter();
        if (template instanceof Template.Literal literal) {
            shared.budget().spend(literal.text().length());
            out.append(literal.text());
        } else if (template instanceof Template.Copy copy) {
            copy(copy.start(), copy.end(), null, out);
        } else if (template instanceof Template.Sequence sequence) {
            for (Template item : sequence.items()) {
                append(item, out);
            }
        } else if (template instanceof Template.Choice choice) {
            append(shared.state().holds(choice.condition(), recoded) ? choice.then() : choice.otherwise(), out);
        } else if (template instanceof Template.Translated translated) {
            append(translated, out);
        } else if (template instanceof Template.Computed computed) {
            append(computed, out);
        }
        shared.budget().leave();
    }

    private void append(Template.Translated place, StringBuilder out) {
        Handle handle = place.handle();
        if (written != null) {
            written.note(out, shared.state().status(handle));
        }
        if (!shared.state().isRewritten(handle)) {
            append(place.original(), out);
            return;
        }
        try {
            out.append(new PlacedTranslation(pieces(handle), place.syntax(), place.original(), this).write());
        } catch (Refusal refusal) {
            shared.state().refuse(handle, String.valueOf(refusal.getMessage()));
        }
    }

    private void append(Template.Computed computed, StringBuilder out) {
        if (written != null && computed.syntax().name().equals(Outline.KEPT.name())) {
            written.note(out, TranslatedEntries.Status.KEPT);
        }
        try {
            out.append(new PlacedTranslation(List.of(), computed.syntax(), computed.original(), this).write());
        } catch (Refusal refusal) {
            append(computed.original(), out);
        }
    }

    private List<Translation.Piece> pieces(Handle handle) {
        String existing = shared.state().existingSpelling(handle);
        if (existing != null || handle.embedded()) {
            return List.of(new Translation.Piece(
                    Translation.Kind.TEXT,
                    existing != null
                            ? existing
                            : shared.parts().apply(handle.index()).whole()));
        }
        SlotEntry slot = shared.slots().get(handle.index());
        List<SlotItem> items = shared.state().target(handle.index()).items();
        return new PieceMaker(slot, shared.parts().apply(slot.part())).make(items);
    }
}
