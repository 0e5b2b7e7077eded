package dev.weft.workflow;

import dev.weft.workflow.internal.CodeMapping;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.shared.FixedText;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.edit.Cut;
import dev.weft.xliff.edit.EditException;
import dev.weft.xliff.edit.JoinOption;
import dev.weft.xliff.edit.UnitEditor;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.BitSet;
import java.util.List;

/**
 * Splits and joins segments as a translator does. No translation is lost: one that no longer fits its source becomes
 * {@linkplain Part#FUZZY fuzzy}. Each change is made whole, or refused with an {@link EditException}.
 */
public final class SegmentBounds {
    private SegmentBounds() {}

    /**
     * Splits a segment at an offset of its source. White space there comes to stand between the two, and the target stays
     * with the first.
     */
    public static void split(Unit unit, Part segment, int offset) {
        requireUnlocked(unit);
        Content source = segment.source();
        String text = source.flatText();
        int at = Math.max(0, Math.min(offset, text.length()));
        int from = text.substring(0, at).stripTrailing().length();
        int to = text.length() - text.substring(at).stripLeading().length();
        if (from == 0 || to == text.length() || Character.isLowSurrogate(text.charAt(at))) {
            throw refusal("there must be text on both sides of the place to split at");
        }
        BitSet fixed = FixedText.in(unit).get(unit.parts().indexOf(segment));
        if (fixed.get(from - 1) && fixed.nextClearBit(from - 1) > to) {
            throw refusal("protected text cannot be split");
        }
        Content target = segment.content(Side.TARGET);
        UnitEditor editor = unit.edit();
        editor.apply(() -> {
            if (segment.target().isPresent()) {
                segment.removeTarget();
            }
            if (from == to) {
                editor.split(segment, Cut.at(from));
            } else {
                Part space = editor.split(segment, Cut.at(from), Cut.at(to)).get(1);
                int index = unit.parts().indexOf(space);
                editor.remove(space);
                editor.insert(index, Part.ignorable(source.slice(from, to)));
            }
            if (!target.isEmpty()) {
                Content own = target.mapTags(tag -> segment.source().tags().stream()
                                .anyMatch(kept ->
                                        kept.kind() == tag.kind() && kept.id().equals(tag.id()))
                        ? tag
                        : null);
                segment.setTarget(CodeMapping.map(segment.source(), own, segment.source()));
                Texts.markUnfit(segment, Part.FUZZY);
            }
        });
    }

    /** Joins a segment with the next of its unit. If only one has a translation, the other's source stands in for its own. */
    public static void joinNext(Unit unit, Part segment) {
        requireUnlocked(unit);
        List<Part> segments = unit.segments();
        int next = segments.indexOf(segment) + 1;
        if (next == segments.size()) {
            throw refusal("this is the last segment of its paragraph, and paragraphs cannot be joined");
        }
        boolean isHalfDone = segment.hasTranslation() != segments.get(next).hasTranslation();
        unit.edit().apply(() -> {
            Part joined = unit.edit()
                    .join(
                            segment,
                            segments.get(next),
                            JoinOption.IGNORABLES_TAKE_SOURCE,
                            JoinOption.SEGMENTS_TAKE_SOURCE);
            if (isHalfDone) {
                Texts.markUnfit(joined, Part.FUZZY);
            }
        });
    }

    private static void requireUnlocked(Unit unit) {
        if (!unit.translate()) {
            throw refusal("this text is marked as not to be translated");
        }
    }

    private static EditException refusal(String message) {
        return new EditException(List.of(Problem.error("cannot-resegment", Position.NONE, message)));
    }
}
