package dev.weft.text;

import dev.weft.text.internal.LooseTags;
import dev.weft.text.internal.SrxDocument;
import dev.weft.text.internal.SrxReader;
import dev.weft.text.internal.SrxSplitter;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A user's own segmentation rules, in SRX 2.0. Immutable.
 *
 * <pre>{@code
 * SentenceSplitter splitter = SrxRules.read(Path.of("rules.srx")).splitterFor("de-AT");
 * }</pre>
 */
public final class SrxRules {
    private final SrxDocument document;

    private SrxRules(SrxDocument document) {
        this.document = document;
    }

    /**
     * Reads an SRX file, and nothing that it refers to.
     *
     * @throws IllegalArgumentException if it is not valid; the message starts with {@code path:line:column:}
     */
    public static SrxRules read(Path file) throws IOException {
        return new SrxRules(SrxReader.read(file));
    }

    /** Splits by the rules that the file maps to a language. Where it maps none, nothing is split. */
    public SentenceSplitter splitterFor(String tag) {
        return new SrxSplitter(document, LooseTags.normalize(tag));
    }
}
