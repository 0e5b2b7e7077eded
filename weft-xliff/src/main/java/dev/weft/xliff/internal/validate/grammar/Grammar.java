package dev.weft.xliff.internal.validate.grammar;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The vocabularies that apply to one document. Each table is built when it is first met. */
public final class Grammar {
    private static final Map<String, Vocabulary> BUILT = new ConcurrentHashMap<>();

    private final XliffVersion version;
    private final String coreNamespace;
    private final boolean strict;
    private final Vocabulary core;
    private final Map<XliffModule, Vocabulary> modules = new HashMap<>();

    /** The core's namespace is the one that the root has, so that a wrong one is a single problem. */
    public Grammar(XliffVersion version, String coreNamespace, boolean strict) {
        this.version = version;
        this.coreNamespace = coreNamespace;
        this.strict = strict && version == XliffVersion.V1_2;
        core = vocabulary(this.strict ? "strict" : "xlf", null);
    }

    public XliffVersion version() {
        return version;
    }

    public String coreNamespace() {
        return coreNamespace;
    }

    /** The children in the order that they must have; null if they have it, or if more is wrong than their order. */
    public @Nullable List<XmlElement> reordered(XmlElement parent) {
        ElementRule rule = ruleOf(parent);
        if (rule == null || rule.holdsText) {
            return null;
        }
        Map<Integer, List<XmlElement>> byStep = new TreeMap<>();
        int reached = 0;
        boolean inOrder = true;
        for (XmlElement child : parent.elements()) {
            int step = stepOf(rule, child, reached);
            if (step < 0 || (byStep.containsKey(step) && !rule.steps.get(step).repeats())) {
                return null;
            }
            byStep.computeIfAbsent(step, key -> new ArrayList<>()).add(child);
            inOrder &= step >= reached;
            reached = Math.max(reached, step);
        }
        return inOrder ? null : byStep.values().stream().flatMap(List::stream).toList();
    }

    /** Whether XLIFF defines the element. */
    public boolean declares(XmlElement element) {
        return ruleOf(element) != null;
    }

    public boolean hasCoreElement(String name) {
        return core.elements.containsKey(name);
    }

    /** Whether this is a core element that cannot have an attribute of that name. A prefixed name may be an extension. */
    public boolean lacksAttribute(String element, String attribute) {
        ElementRule rule = core.elements.get(element);
        return rule != null && attribute.indexOf(':') < 0 && !rule.attributes.containsKey(attribute);
    }

    boolean isStrict() {
        return strict;
    }

    @Nullable
    Vocabulary vocabularyOf(String namespace) {
        if (namespace.equals(coreNamespace)) {
            return core;
        }
        XliffModule module = XliffModule.of(namespace, version).orElse(null);
        if (module != null && !modules.containsKey(module)) {
            modules.put(module, vocabulary(module.prefix(), module));
        }
        return modules.get(module);
    }

    @Nullable
    ElementRule ruleOf(XmlElement element) {
        Vocabulary vocabulary = vocabularyOf(element.namespace());
        return vocabulary == null ? null : vocabulary.elements.get(element.localName());
    }

    /** The step of a content model that a child fits, when the model has reached the given step; or -1. */
    int stepOf(ElementRule parent, XmlElement child, int reached) {
        Vocabulary vocabulary = vocabularyOf(child.namespace());
        int named = -1;
        if (vocabulary == parent.vocabulary) {
            named = parent.stepOf(child.localName());
        } else if (vocabulary != null) {
            named = parent.stepOf(vocabulary.prefix.concat(":").concat(child.localName()));
        }
        if (named >= reached || (named >= 0 && vocabulary == core)) {
            return named;
        }
        boolean other = vocabulary != parent.vocabulary && !child.namespace().isEmpty();
        return Math.max(named, Math.max(parent.stepOf(ElementRule.ANY), other ? parent.stepOf(ElementRule.OTHER) : -1));
    }

    private Vocabulary vocabulary(String name, @Nullable XliffModule module) {
        String key = name.concat(version.toString());
        Vocabulary known = BUILT.get(key);
        if (known == null) {
            if (module != null) {
                known = ModuleTables.of(module, version);
            } else if (!version.isVersion1()) {
                known = Xliff2Table.of(version);
            } else {
                known = version == XliffVersion.V1_0 ? Xliff10Table.build() : Xliff1Table.of(version, strict);
            }
            BUILT.put(key, known);
        }
        return known;
    }
}
