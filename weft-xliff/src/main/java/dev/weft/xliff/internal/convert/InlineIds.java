package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Code;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Side;
import dev.weft.xliff.Tag;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.internal.model.Spans;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;

/**
 * XLIFF 2 wants the ids of a unit's parts, codes and markers to be NMTOKENs and to differ; XLIFF 1 wants neither. Codes
 * choose first, because a merge finds them by id. What is renamed remembers its old id in {@link #WAS}.
 */
final class InlineIds {
    static final QName WAS = Attributes.version1("was");

    private static final List<String> HINTS = List.of("canCopy", "canDelete", "canOverlap", "canReorder");

    private final Draft unit;
    private final Ids ids = new Ids();
    /** The new ids, by kind, old id and occurrence. Where an id repeats, its second use in the target gets what its second use in the source got. */
    private final Map<String, String> given = new HashMap<>();

    private boolean hasCodes;
    private boolean hasMarkers;

    InlineIds(Draft unit) {
        this.unit = unit;
        unit.pieces.forEach(piece -> ids.expect(Objects.requireNonNullElse(piece.attributes.get("id"), "")));
        unit.mapTags((side, tag) -> {
            ids.expect(tag.id());
            hasCodes |= tag instanceof Code;
            hasMarkers |= tag instanceof Marker;
            return tag;
        });
    }

    void settle() {
        if (hasCodes) {
            rename(Side.SOURCE, Code.class);
            rename(Side.TARGET, Code.class);
        }
        for (Draft.Piece piece : unit.pieces) {
            String old = piece.attributes.get("id");
            if (old != null) {
                String id = ids.claim(ids.isTaken(old) ? "s" + old : old, "s");
                piece.attributes = piece.attributes.with("id", id).with(WAS, id.equals(old) ? null : old);
            }
        }
        if (hasMarkers) {
            rename(Side.SOURCE, Marker.class);
            rename(Side.TARGET, Marker.class);
        }
    }

    String fresh(String stem) {
        return ids.claim("", stem);
    }

    /** Gives a tag its old id back. */
    static Tag restore(Tag tag, String old) {
        XmlAttributes attributes = tag.attributes().with(WAS, null);
        return with(tag, old, old.equals(attributes.get("copyOf")) ? attributes.with("copyOf", null) : attributes);
    }

    private void rename(Side side, Class<? extends Tag> type) {
        List<Draft.Piece> pieces = unit.inOrderOf(side);
        List<Tag> tags = new ArrayList<>();
        // A piece without a target stands in with its source, which may hold the other half of a span.
        BitSet standIns = new BitSet();
        for (Draft.Piece piece : pieces) {
            int from = tags.size();
            tags.addAll((side == Side.SOURCE || piece.target == null ? piece.source : piece.target).tags());
            standIns.set(from, tags.size(), side == Side.TARGET && piece.target == null);
        }
        if (tags.isEmpty()) {
            return;
        }
        int[] partners = Spans.partners(tags);
        Map<String, Integer> seen = new HashMap<>();
        for (int i = 0; i < tags.size(); i++) {
            Tag tag = tags.get(i);
            if (type.isInstance(tag) && partners[i] >= 0 && partners[i] < i) {
                tags.set(i, end(tag, tags.get(partners[i])));
            } else if (type.isInstance(tag) && !standIns.get(i)) {
                String key = type.getSimpleName() + tag.kind() + tag.id();
                tags.set(i, renamed(tag, key + " " + seen.merge(key, 1, Integer::sum), side));
            }
        }
        Iterator<Tag> next = tags.iterator();
        for (Draft.Piece piece : pieces) {
            if (side == Side.SOURCE) {
                piece.source = piece.source.mapTags(tag -> next.next());
            } else if (piece.target != null) {
                piece.target = piece.target.mapTags(tag -> next.next());
            } else {
                piece.source.tags().forEach(tag -> next.next());
            }
        }
    }

    private Tag renamed(Tag tag, String key, Side side) {
        boolean isNew = !given.containsKey(key);
        String id = given.computeIfAbsent(key, unused -> ids.claim(tag.id(), tag instanceof Code ? "c" : "m"));
        if (id.equals(tag.id())) {
            return tag;
        }
        XmlAttributes attributes = tag.attributes().with(WAS, tag.id());
        // XLIFF 1 copies a code by repeating its id.
        boolean isCopy = isNew
                && side == Side.TARGET
                && tag instanceof Code code
                && code.data() == null
                && code.canCopy()
                && code.copyOf().isEmpty()
                && tag.id().equals(given.get("Code" + tag.kind() + tag.id() + " 1"));
        return with(tag, id, isCopy ? attributes.with("copyOf", tag.id()) : attributes);
    }

    private static Tag end(Tag end, Tag start) {
        if (!(start instanceof Code code)) {
            return with(end, start.id(), end.attributes());
        }
        XmlAttributes implied = code.end().attributes();
        XmlAttributes attributes = end.attributes().with("copyOf", implied.get("copyOf"));
        for (String hint : HINTS) {
            attributes = attributes.with(hint, implied.get(hint));
        }
        return with(end, start.id(), attributes);
    }

    private static Tag with(Tag tag, String id, XmlAttributes attributes) {
        return tag instanceof Code code
                ? new Code(tag.kind(), id, attributes, code.data())
                : new Marker(tag.kind(), id, attributes);
    }
}
