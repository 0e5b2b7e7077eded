package dev.weft.xliff;

import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file or a group. One that comes from an {@link XliffReader} holds no children: they are the next events. */
public abstract sealed class Container extends XliffNode implements XliffEvent permits XliffFile, Group {
    final Children<XliffNode> children = new Children<>();

    /** Only the outermost container has one, from the first question on. Threads that only read may each build it. */
    private volatile @Nullable NodeIndex index;

    Container(XmlAttributes attributes) {
        super(attributes);
    }

    /** The id. It is empty for an XLIFF 1 group that has none. */
    public String id() {
        return get("id").orElse("");
    }

    /** Changes the id. References to the old one, such as {@code subFlows}, stay as they are. */
    public void setId(String id) {
        set("id", Values.nmtoken(id, "id"));
    }

    public void setTranslate(boolean translate) {
        setYesNo("translate", translate);
    }

    public void setCanResegment(boolean allowed) {
        setYesNo("canResegment", allowed);
    }

    /** The units and groups directly in this one. */
    public List<XliffNode> children() {
        return children.view();
    }

    /** All units, those in groups too, in order. */
    public List<Unit> units() {
        List<Unit> units = new ArrayList<>();
        walk(event -> {
            if (event instanceof Unit unit) {
                units.add(unit);
            }
        });
        return units;
    }

    /** The unit with that id, at any depth. */
    public Optional<Unit> unit(String id) {
        return below(Unit.class, id);
    }

    /** The group with that id, at any depth. */
    public Optional<Group> group(String id) {
        return below(Group.class, id);
    }

    /** Whether a unit or group of this one's file has that id. */
    public boolean isIdUsed(String id) {
        return !id.isEmpty() && !index().get(id).isEmpty();
    }

    /** The prefix and the lowest number that make an id which no unit or group of this one's file has. */
    public String freshId(String prefix) {
        return index().freshId(prefix);
    }

    /** Appends a unit, and gives it back. One that is in a file or group is moved from there. */
    public Unit add(Unit unit) {
        append(unit);
        return unit;
    }

    /** Appends a group, and gives it back. One that is in a file or group is moved from there. */
    public Group add(Group group) {
        if (group.equals(this) || isBelow(this, group)) {
            throw new IllegalArgumentException("The group " + group.id() + " cannot be put into itself");
        }
        append(group);
        return group;
    }

    /** Removes a unit or group that is directly in this one. */
    public void remove(XliffNode child) {
        if (!child.isHeld || !equals(child.parent)) {
            throw new IllegalArgumentException("That is not a child of " + id());
        }
        forget(child);
        children.remove(child);
    }

    /** Removes all units and groups, and gives them. */
    public List<XliffNode> clear() {
        children.view().forEach(this::forget);
        return children.clear();
    }

    /** Visits this container, all that is in it and its end, in the order of a stream. */
    public void walk(Consumer<XliffEvent> visitor) {
        visitor.accept(this);
        for (XliffNode child : children.view()) {
            if (child instanceof Container container) {
                container.walk(visitor);
            } else {
                visitor.accept((Unit) child);
            }
        }
        visitor.accept(new XliffEvent.End(this));
    }

    /** Visits this container and the groups and units in it. */
    final void forEachNode(Consumer<XliffNode> visitor) {
        walk(event -> {
            if (event instanceof XliffNode node) {
                visitor.accept(node);
            }
        });
    }

    final NodeIndex index() {
        Container top = top();
        NodeIndex known = top.index;
        if (known == null) {
            known = new NodeIndex(top);
            top.index = known;
        }
        return known;
    }

    final void renamed(XliffNode node, @Nullable String oldId) {
        NodeIndex known = top().index;
        if (known != null) {
            known.remove(node, requireNonNullElse(oldId, ""));
            known.add(node);
        }
    }

    private Container top() {
        return isHeld && parent instanceof Container outer ? outer.top() : this;
    }

    private <T extends XliffNode> Optional<T> below(Class<T> kind, String id) {
        List<XliffNode> found = new ArrayList<>(index().get(id));
        found.removeIf(node -> !kind.isInstance(node) || !isBelow(node, this));
        if (found.size() > 1) {
            // Of those that share the id, the first in the file counts.
            Set<XliffNode> candidates = Set.copyOf(found);
            found.clear();
            forEachNode(node -> {
                if (candidates.contains(node)) {
                    found.add(node);
                }
            });
        }
        return found.stream().findFirst().map(kind::cast);
    }

    private static boolean isBelow(XliffNode node, Container container) {
        XliffNode holder = node.isHeld ? node.parent : null;
        return holder != null && (holder.equals(container) || isBelow(holder, container));
    }

    final void append(XliffNode child) {
        child.detach();
        children.add(child, this);
        if (child instanceof Container group) {
            group.index = null;
        }
        NodeIndex known = top().index;
        if (known != null) {
            withDescendants(child, known::add);
        }
    }

    private void forget(XliffNode child) {
        NodeIndex known = index();
        withDescendants(child, node -> {
            node.idSource = node.idSourceElsewhere();
            known.remove(node, node.get("id").orElse(""));
        });
    }

    private static void withDescendants(XliffNode node, Consumer<XliffNode> visitor) {
        if (node instanceof Container container) {
            container.forEachNode(visitor);
        } else {
            visitor.accept(node);
        }
    }

    final <T extends Container> T copyChildrenInto(T copy) {
        children.view()
                .forEach(child -> copy.append(child instanceof Group group ? group.copy() : ((Unit) child).copy()));
        return copy;
    }
}
