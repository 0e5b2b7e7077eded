package dev.weft.xliff.internal.convert;

import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlMarkup;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Counts what a conversion drops, by kind. */
public final class Losses {
    private final Map<String, Position> first = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private Supplier<Position> place = () -> Position.NONE;

    /** Says where the conversion is. */
    public void at(Supplier<Position> position) {
        place = position;
    }

    public void add(String what) {
        if (counts.merge(what, 1, Integer::sum) == 1) {
            first.put(what, place.get());
        }
    }

    /** Notes the comments and processing instructions in an element that is about to be spelled afresh. */
    public void addMarkupIn(XmlElement element) {
        List<XmlNode> children = element.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child && Elements.isCoreNamespace(child.namespace())) {
                addMarkupIn(child);
            } else {
                addMarkup(children.get(i));
            }
        }
    }

    /** Notes what stands between units, groups or files: elements, and comments unless they are kept. */
    public void addAmong(List<XmlNode> loose, boolean withComments) {
        for (XmlNode node : loose) {
            if (node instanceof XmlElement element) {
                add("the misplaced element <" + element.qualifiedName() + ">");
            } else if (withComments) {
                addMarkup(node);
            }
        }
    }

    private void addMarkup(XmlNode node) {
        if (node instanceof XmlMarkup markup && markup.raw().contains("<!--")) {
            add("an XML comment");
        } else if (node instanceof XmlMarkup markup && markup.kind() == XmlMarkup.Kind.INSTRUCTION) {
            add("a processing instruction");
        }
    }

    /** One warning for each kind, at its first place. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        first.forEach((what, position) -> {
            int more = counts.getOrDefault(what, 1) - 1;
            String others = more == 0 ? "" : ", here and " + more + (more == 1 ? " more time" : " more times");
            problems.add(Problem.warning("dropped-in-conversion", position, "dropped " + what + others));
        });
        return problems;
    }
}
