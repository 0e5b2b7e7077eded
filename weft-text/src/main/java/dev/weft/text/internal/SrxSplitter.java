package dev.weft.text.internal;

import dev.weft.text.BreakCodes;
import dev.weft.text.SentenceSplitter;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Applies SRX rules: at each position, the first rule that matches decides. */
public final class SrxSplitter implements SentenceSplitter {
    private final SrxDocument document;
    private final List<SrxRule> rules;

    public SrxSplitter(SrxDocument document, String language) {
        this.document = document;
        rules = document.rulesFor(language);
    }

    @Override
    public boolean splitsSubFlows() {
        return document.splitsSubFlows();
    }

    @Override
    public Optional<BreakCodes> breakCodes() {
        return document.codes();
    }

    @Override
    public int[] breaks(String text) {
        BitSet decided = new BitSet();
        BitSet breaks = new BitSet();
        int firstVisible = skipSpace(text, 0);
        for (int i = 0; i < rules.size(); i++) {
            if (!rules.get(i).breaks()) {
                continue;
            }
            BitSet positions = rules.get(i).positions(text);
            positions.andNot(decided);
            decided.or(positions);
            for (int at = positions.nextSetBit(firstVisible + 1); at >= 0; at = positions.nextSetBit(at + 1)) {
                int start = skipSpace(text, at);
                if (start < text.length()
                        && !Character.isLowSurrogate(text.charAt(start))
                        && !isExcepted(text, at, i)) {
                    breaks.set(start);
                }
            }
        }
        return breaks.stream().toArray();
    }

    private boolean isExcepted(String text, int at, int breakRule) {
        for (SrxRule earlier : rules.subList(0, breakRule)) {
            if (!earlier.breaks() && earlier.forbids(text, at)) {
                return true;
            }
        }
        return false;
    }

    private static int skipSpace(String text, int from) {
        int i = from;
        while (i < text.length() && (Character.isWhitespace(text.charAt(i)) || Character.isSpaceChar(text.charAt(i)))) {
            i++;
        }
        return i;
    }
}
