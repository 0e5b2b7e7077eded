package dev.weft.xliff;

import dev.weft.xliff.xml.XmlAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A segment, or an ignorable such as the space between two segments. */
public final class Part {
    /** The sub-state of a target that was written for an earlier source. */
    public static final String STALE = "weft:stale";

    /** The sub-state of a target that was taken from a similar source. */
    public static final String FUZZY = "weft:fuzzy";

    private static final QName LANG = new QName(XMLConstants.XML_NS_URI, "lang", "xml");
    private static final Set<String> UNFIT =
            Set.of(STALE, FUZZY, "xliff1:needs-translation", "xliff1:needs-adaptation");

    private final boolean segment;
    private XmlAttributes attributes;
    private XmlAttributes sourceAttributes = XmlAttributes.NONE;
    private XmlAttributes targetAttributes = XmlAttributes.NONE;
    private Content source;
    private @Nullable Content target;

    @Nullable
    Unit unit;

    /** A part with attributes and content as a file has them. They are not checked. */
    public Part(boolean segment, XmlAttributes attributes, Content source, @Nullable Content target) {
        this.segment = segment;
        this.attributes = attributes;
        this.source = source;
        this.target = target;
    }

    /** A segment that is not in a unit yet. */
    public static Part segment(Content source) {
        return new Part(true, XmlAttributes.NONE, source, null);
    }

    /** An ignorable that is not in a unit yet. */
    public static Part ignorable(Content source) {
        return new Part(false, XmlAttributes.NONE, source, null);
    }

    public boolean isSegment() {
        return segment;
    }

    /** The id; in XLIFF 1, the {@code mid} of a segment. */
    public Optional<String> id() {
        return Optional.ofNullable(attributes.get("id"));
    }

    /** Changes the id; null removes it. References to the old one stay as they are. */
    public void setId(@Nullable String id) {
        if (id != null && unit != null && !id().equals(Optional.of(id)) && unit.isIdUsed(id)) {
            throw new IllegalArgumentException("The unit " + unit.id() + " has the id " + id + " already");
        }
        setAttributes(attributes.with("id", id == null ? null : Values.nmtoken(id, "id")));
    }

    public Content source() {
        return source;
    }

    /** The source or the target; empty content where there is no target. */
    public Content content(Side side) {
        return side == Side.SOURCE ? source : Objects.requireNonNullElse(target, Content.EMPTY);
    }

    /** The unit that this part is in. */
    public Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    public Optional<Content> target() {
        return Optional.ofNullable(target);
    }

    /** Whether there is a target, and it is not empty. */
    public boolean hasTranslation() {
        return target != null && !target.isEmpty();
    }

    public void setSource(Content content) {
        source = content;
        touch();
    }

    /** Sets a target of plain text, as {@link #setTarget(Content)} does. */
    public void setTarget(String text) {
        setTarget(Content.of(text));
    }

    /** Sets the target. If that changes it, a segment becomes {@link State#TRANSLATED}, whatever it was. */
    public void setTarget(Content content) {
        if (content.equals(target)) {
            return;
        }
        putTarget(content);
        if (segment) {
            setState(content.isEmpty() && !source.isEmpty() ? State.INITIAL : State.TRANSLATED);
        }
    }

    /** Removes the target, and with it the state. */
    public void removeTarget() {
        target = null;
        targetAttributes = XmlAttributes.NONE;
        setAttributes(attributes.with("state", null).with("subState", null));
    }

    /** The state. An XLIFF 1 target that has text but states nothing counts as translated. */
    public State state() {
        return State.of(attributes.get("state")).orElse(State.INITIAL);
    }

    /** The sub-state. XLIFF 1 states that say more than {@link #state()} are here, as {@code xliff1:needs-l10n}. */
    public Optional<String> subState() {
        return Optional.ofNullable(attributes.get("subState"));
    }

    /** Sets a segment's state, and removes its sub-state. Any state but the initial one needs a target. */
    public void setState(State state) {
        if (!segment) {
            throw new IllegalStateException("An ignorable has no state");
        }
        if (state != State.INITIAL && target == null) {
            throw new IllegalStateException("A segment without a target cannot be " + state);
        }
        boolean implied = state == State.INITIAL && attributes.get("state") == null;
        setAttributes(
                attributes.with("state", implied ? null : state.toString()).with("subState", null));
    }

    /** Sets a segment's state, and a sub-state of the form {@code prefix:value}. */
    public void setState(State state, String subState) {
        Values.prefixed(subState, "sub-state");
        setState(state);
        setAttributes(attributes.with("state", state.toString()).with("subState", subState));
    }

    /** Whether the target is marked as not fitting the source: stale, fuzzy, or in need of translation. */
    public boolean isStale() {
        String subState = attributes.get("subState");
        return subState != null && state() == State.INITIAL && UNFIT.contains(subState);
    }

    /** Whether this part may be split or joined, as said here or inherited. */
    public boolean canResegment() {
        String own = attributes.get("canResegment");
        return own == null ? unit == null || unit.canResegment() : !own.equals("no");
    }

    /** Says whether a segment may be split or joined. An ignorable can only inherit that. */
    public void setCanResegment(boolean allowed) {
        if (!segment) {
            throw new IllegalStateException("An ignorable takes canResegment from its unit");
        }
        setAttributes(attributes.with("canResegment", allowed ? "yes" : "no"));
    }

    /** Whether white space in the source matters, as said there or inherited. */
    public boolean preservesSpace() {
        String own = sourceAttributes.get(XliffNode.SPACE);
        return own == null ? unit != null && unit.preservesSpace() : own.equals("preserve");
    }

    /** The attributes of the segment or ignorable. */
    public XmlAttributes attributes() {
        return attributes;
    }

    /** The attributes of the source or target. */
    public XmlAttributes attributes(Side side) {
        return side == Side.SOURCE ? sourceAttributes : targetAttributes;
    }

    /** Replaces the attributes of the segment or ignorable. They are not checked: prefer the typed setters. */
    public void setAttributes(XmlAttributes replacement) {
        attributes = replacement;
        touch();
    }

    /** Replaces the attributes of the source or target. They are not checked. */
    public void setAttributes(Side side, XmlAttributes replacement) {
        if (side == Side.SOURCE) {
            sourceAttributes = replacement;
        } else {
            targetAttributes = replacement;
        }
        touch();
    }

    /** A copy that is in no unit. */
    public Part copy() {
        Part copy = new Part(segment, attributes, source, target);
        copy.sourceAttributes = sourceAttributes;
        copy.targetAttributes = targetAttributes;
        return copy;
    }

    @Override
    public String toString() {
        return target == null ? source.toString() : source + " => " + target;
    }

    void putTarget(Content content) {
        String space = sourceAttributes.get(XliffNode.SPACE);
        if (space != null && !hasTranslation()) {
            targetAttributes = targetAttributes.with(XliffNode.SPACE, space);
        }
        if (target == null && unit != null && targetAttributes.get(LANG) == null && statesLanguage(unit)) {
            targetAttributes = targetAttributes.with(LANG, unit.targetLanguage().orElse(null));
        }
        target = content;
        touch();
    }

    /** In XLIFF 2, a target would inherit that language, which is mostly the source's. */
    private static boolean statesLanguage(Unit unit) {
        XliffNode node = unit;
        while (node != null && node.attributes().get(LANG) == null) {
            node = node.parent;
        }
        return node != null
                && unit.document()
                        .filter(document -> !document.version().isVersion1())
                        .isPresent()
                && !unit.targetLanguage()
                        .orElse("")
                        .equalsIgnoreCase(node.attributes().get(LANG));
    }

    private void touch() {
        if (unit != null) {
            unit.changed = true;
        }
    }
}
