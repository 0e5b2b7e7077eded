package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.spi.Mark;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Tag;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells a slot's tokens as the segments and ignorables of XLIFF. */
final class PartMaker {
    static final int LONGEST_DISPLAY = 80;

    private final List<SlotEntry> earlier;
    private final SharedCodes shared;
    private final UnitTree.Address address;
    private final Deque<Marker> openMarkers = new ArrayDeque<>(1);
    private final Deque<Code> openCodes = new ArrayDeque<>(1);
    private int markers;

    PartMaker(FileDraft draft, UnitTree.Address address) {
        earlier = draft.slots;
        shared = draft.codes;
        this.address = address;
    }

    /** The parts of sentences and gaps, which take turns. A slot with a translation has one sentence. */
    List<Part> make(List<List<Token>> pieces, List<Token> translated, @Nullable KnownTranslation target) {
        if (target != null) {
            XmlAttributes state =
                    XmlAttributes.NONE.with("state", target.state().toString()).with("subState", target.subState());
            return List.of(new Part(true, state, content(pieces.get(0)), content(translated)));
        }
        List<Part> parts = new ArrayList<>(pieces.size());
        for (int i = 0; i < pieces.size(); i++) {
            if (!pieces.get(i).isEmpty()) {
                parts.add(new Part(i % 2 == 0, XmlAttributes.NONE, content(pieces.get(i)), null));
            }
        }
        return parts;
    }

    private Content content(List<Token> tokens) {
        if (tokens.size() == 1 && tokens.get(0) instanceof Token.Chars only) {
            return Content.of(only.text());
        }
        Content.Builder content = Content.builder();
        for (Token token : tokens) {
            if (token instanceof Token.Chars words) {
                content.text(words.text());
            } else if (token instanceof Token.Markup markup) {
                content.add(markup.kind() == Tag.Kind.END ? openCodes.pop() : code(markup));
            } else if (token instanceof Token.AnnotationEnd annotation) {
                content.add(
                        annotation.kind() == Tag.Kind.END ? openMarkers.pop().end() : marker(annotation));
            }
        }
        return content.build();
    }

    private Marker marker(Token.AnnotationEnd annotation) {
        Marker marker = annotation.marker().withId(address.segmentId() + "m" + ++markers);
        openMarkers.push(marker);
        return marker;
    }

    private Code code(Token.Markup markup) {
        int id = address.firstCode() + markup.code().index;
        SharedCodes.Ends ends = shared.of(markup, id, () -> describe(markup, Integer.toString(id)));
        if (markup.kind() == Tag.Kind.START) {
            openCodes.push(ends.last());
        }
        return ends.first();
    }

    private Code describe(Token.Markup markup, String id) {
        Mark mark = markup.code().mark;
        Code code = markup.kind() == Tag.Kind.START ? Code.start(id) : Code.standalone(id);
        code = mark.subType().isEmpty() ? code.withType(mark.type()) : code.withType(mark.type(), mark.subType());
        if (!mark.display().isEmpty()) {
            code = code.withDisplay(
                    UnitTree.holdable(mark.is(Mark.Trait.TEXT) ? mark.display() : shortened(mark.display())));
        }
        if (!mark.equivalent().isEmpty()) {
            code = code.withEquivalent(UnitTree.holdable(mark.equivalent()));
        }
        if (mark.is(Mark.Trait.REQUIRED)) {
            code = code.withCanDelete(false);
        }
        if (mark.is(Mark.Trait.UNIQUE)) {
            code = code.withCanCopy(false);
        }
        if (markup.code().reorder != Code.Reorder.FREE) {
            code = code.withReorder(markup.code().reorder);
        }
        if (!mark.subFlows().isEmpty()) {
            code = code.withSubFlows(mark.subFlows().stream()
                    .filter(handle -> !handle.embedded())
                    .map(handle -> earlier.get(handle.index()).unitId())
                    .distinct()
                    .toList());
        }
        return code;
    }

    private static String shortened(String display) {
        if (display.length() <= LONGEST_DISPLAY) {
            return display;
        }
        return display.substring(0, display.offsetByCodePoints(LONGEST_DISPLAY, -1)) + "…";
    }
}
