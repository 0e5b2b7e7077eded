package dev.weft.xliff.internal.validate.repair;

import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.xliff.internal.validate.grammar.AttributeCheck;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Elements whose ids must differ, and the elements that may refer to them. */
final class IdScope {
    private final Changes changes;
    private final List<XmlElement> members;
    private final List<XmlElement> referrers = new ArrayList<>();
    private final List<String> attributes;
    private final List<String> selectors;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /**
     * Sets up a scope.
     *
     * @param attributes those that hold such ids
     * @param selectors what stands before such an id in a fragment identifier
     */
    IdScope(
            Changes changes,
            List<XmlElement> members,
            List<XmlElement> around,
            List<String> attributes,
            List<String> selectors) {
        this.changes = changes;
        this.members = members.stream()
                .filter(member -> member.attribute("id") != null)
                .toList();
        this.attributes = attributes;
        this.selectors = selectors;
        this.members.forEach(member -> taken.add(idOf(member)));
        for (XmlElement element : around) {
            if (element.attribute("ref") != null
                    || attributes.stream().anyMatch(name -> element.attribute(name) != null)) {
                referrers.add(element);
            }
        }
    }

    /** Replaces the characters that an id cannot have, also where it is referred to. */
    IdScope legalize() {
        Map<String, String> renamed = new HashMap<>();
        for (XmlElement member : members) {
            String id = idOf(member);
            if (!XmlChars.isNmtoken(id.trim())) {
                if (!renamed.containsKey(id)) {
                    StringBuilder legal = new StringBuilder();
                    id.codePoints().forEach(c -> legal.appendCodePoint(XmlChars.isNameChar(c) ? c : '_'));
                    renamed.put(id, fresh(id.isEmpty() ? member.localName() : legal.toString()));
                    redirect(referrers, id, renamed.get(id));
                }
                rename(AttributeCheck.ID, member, requireNonNull(renamed.get(id)));
            }
        }
        return this;
    }

    /** Gives a new id to each repetition of one, unless something refers to it and so might mean either. */
    void separate(Rule rule) {
        separate(rule, members, new HashSet<>());
    }

    void separate(Rule rule, List<XmlElement> some, Set<String> seen) {
        for (XmlElement member : some) {
            String id = changes.get(member, "id");
            if (id != null && !seen.add(id) && !isReferredTo(id)) {
                rename(rule, member, fresh(id));
            }
        }
    }

    String fresh(String stem) {
        String id = stem;
        while (!taken.add(id)) {
            id = stem + "-" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
        }
        return id;
    }

    void rename(Rule rule, XmlElement member, String id) {
        changes.note(
                rule,
                member.position("", "id"),
                "changed the id of <" + member.qualifiedName() + "> from " + quote(idOf(member)) + " to " + quote(id));
        changes.set(member, "id", id);
    }

    void redirect(List<XmlElement> elements, String from, String to) {
        for (XmlElement element : elements) {
            replacements(element, from, to).forEach((name, value) -> changes.set(element, name, value));
        }
    }

    boolean isSelected(String id) {
        return referrers.stream()
                .anyMatch(element -> replacements(element, id, "").containsKey("ref"));
    }

    private boolean isReferredTo(String id) {
        return referrers.stream()
                .anyMatch(element -> !replacements(element, id, "").isEmpty());
    }

    /** The attributes of an element that refer to an id, with the values that would refer to another. */
    private Map<String, String> replacements(XmlElement element, String from, String to) {
        Map<String, String> replaced = new HashMap<>();
        for (String name : attributes) {
            String value = changes.get(element, name);
            if (value != null && (" " + value + " ").contains(" " + from + " ")) {
                replaced.put(
                        name,
                        (" " + value + " ")
                                .replace(" " + from + " ", " " + to + " ")
                                .strip());
            }
        }
        String ref = requireNonNullElse(changes.get(element, "ref"), "");
        if (element.localName().equals("revisions")
                && selectors.contains("")
                && ref.equals(from)
                && !"note".equals(element.attribute("appliesTo"))) {
            replaced.put("ref", to);
        }
        for (String selector : ref.startsWith("#") ? selectors : List.<String>of()) {
            String path = "/" + ref.substring(1) + "/";
            String changed = path.replace("/" + selector + from + "/", "/" + selector + to + "/");
            if (!changed.equals(path)) {
                replaced.put("ref", "#" + changed.substring(1, Math.max(1, changed.length() - 1)));
            }
        }
        return replaced;
    }

    private String idOf(XmlElement member) {
        return requireNonNull(changes.get(member, "id"));
    }
}
