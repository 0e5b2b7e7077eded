package dev.weft.xliff.xml;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Keeps white space and comments in their places when the child elements of an element change. */
final class Layout {
    private Layout() {}

    static List<XmlNode> arrange(List<XmlNode> old, List<XmlElement> elements) {

        IdentityHashMap<XmlElement, List<XmlNode>> leads = new IdentityHashMap<>(elements.size());
        List<XmlNode> indentation = null;
        int leadStart = 0;
        for (int i = 0; i < old.size(); i++) {
            if (old.get(i) instanceof XmlElement element) {
                List<XmlNode> lead = old.subList(leadStart, i);
                leads.put(identity(element), lead);
                indentation = indentationOf(lead);
                leadStart = i + 1;
            }
        }
        List<XmlNode> arranged = new ArrayList<>();
        for (XmlElement element : elements) {
            List<XmlNode> lead = leads.remove(identity(element));
            arranged.addAll(lead != null ? lead : requireNonNullElse(indentation, List.of(XmlText.LINE_BREAK)));
            arranged.add(element);
        }
        arranged.addAll(old.subList(leadStart, old.size()));
        return arranged;
    }

    /** Each element on a line of its own, as an unmodifiable list. */
    static List<XmlNode> afresh(List<XmlElement> elements) {
        XmlNode[] arranged = new XmlNode[2 * elements.size() + 1];
        for (int i = 0; i < arranged.length; i++) {
            arranged[i] = i % 2 == 0 ? XmlText.LINE_BREAK : elements.get(i / 2);
        }
        return new NodeList(arranged);
    }

    private static XmlElement identity(XmlElement element) {
        return requireNonNullElse(element.asRead, element);
    }

    /** What goes before a new sibling: the last line break of this lead and the indentation after it. */
    private static List<XmlNode> indentationOf(List<XmlNode> lead) {
        if (lead.isEmpty() || !(lead.get(lead.size() - 1) instanceof XmlText space) || !space.isBlank()) {
            return List.of();
        }
        int lastBreak = space.text().lastIndexOf('\n');
        return List.of(lastBreak <= 0 ? space : XmlText.of(space.text().substring(lastBreak)));
    }
}
