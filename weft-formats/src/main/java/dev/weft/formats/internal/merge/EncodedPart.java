package dev.weft.formats.internal.merge;

import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.internal.zip.Packing;
import dev.weft.text.Encoding;
import dev.weft.xliff.problem.InputException;

/** The bytes of a part with its edits. They are encoded block by block, so that a long text is never held whole. */
final class EncodedPart {
    private final String original;
    private final Packing content;
    private Encoding encoding;
    private int length;
    private boolean differs;

    private EncodedPart(String original, Encoding encoding, Packing content) {
        this.content = content;
        this.original = original;
        this.encoding = encoding;
    }

    static EncodedPart of(Splicer splicer, Encoding encoding, Packing content) {
        if (encoding.isUnicode()) {
            EncodedPart part = new EncodedPart(splicer.text, encoding, content);
            splicer.splice(part::add);
            return part;
        }
        // Only the whole text shows whether it fits a code page, and some code pages have states.
        String whole = splicer.whole();
        EncodedPart part = new EncodedPart(splicer.text, splicer.isRecoded() ? Encoding.UTF_8 : encoding, content);
        part.add(whole);
        return part;
    }

    boolean isChanged() {
        return differs || length != original.length();
    }

    Packing content() {
        return content;
    }

    private void add(String block) {
        differs = differs || !original.startsWith(block, length);
        length += block.length();
        try {
            content.add(encoding.encode(block));
        } catch (IllegalArgumentException halfAPair) {
            throw new InputException(SkeletonFile.damaged().problem(), halfAPair);
        }
        encoding = new Encoding(encoding.charset(), false);
    }
}
