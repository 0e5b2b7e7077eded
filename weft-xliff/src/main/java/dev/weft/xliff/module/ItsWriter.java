package dev.weft.xliff.module;

import dev.weft.xliff.Group;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.module.ItsItem.Confidence;
import dev.weft.xliff.module.ItsItem.Provenance;
import dev.weft.xliff.module.ItsItem.QualityIssue;
import dev.weft.xliff.xml.XmlAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Spells ITS items as the attributes of one element. Several issues or records become a stand-off group. */
final class ItsWriter {
    private static final QName ID = new QName(XMLConstants.XML_NS_URI, "id", "xml");

    private final XliffNode node;
    private final Map<String, String> annotators = new TreeMap<>();
    private XmlAttributes attributes;

    ItsWriter(XliffNode node, XmlAttributes attributes) {
        this.node = node;
        this.attributes = attributes;
    }

    XmlAttributes write(List<ItsItem> items) {
        List<XmlAttributes> issues = new ArrayList<>();
        List<XmlAttributes> records = new ArrayList<>();
        Set<Class<?>> seen = new HashSet<>();
        for (ItsItem item : items) {
            if (item instanceof QualityIssue issue) {
                issues.add(spell(issue));
            } else if (item instanceof Provenance provenance) {
                records.add(spell(provenance));
            } else {
                Xml.require(seen.add(item.getClass()), "Only issues and provenance may be given more than once");
                write(item);
            }
        }
        group("locQualityIssue", issues);
        group("provenanceRecord", records);
        if (!annotators.isEmpty()) {
            set(
                    "annotatorsRef",
                    annotators.entrySet().stream()
                            .map(e -> e.getKey() + "|" + e.getValue())
                            .collect(Collectors.joining(" ")));
        }
        return attributes;
    }

    private void write(ItsItem item) {
        if (item instanceof ItsItem.Terminology term) {
            attributes = attributes
                    .with("type", term.isTerm() ? "term" : "its:term-no")
                    .with("value", term.info().map(Xml::text).orElse(null))
                    .with("ref", term.infoRef().map(Xml::text).orElse(null));
            term.confidence().ifPresent(sureness -> set("termConfidence", "terminology", sureness));
        } else if (item instanceof ItsItem.TextAnalysis analysis) {
            analysis.classRef().ifPresent(value -> set("taClassRef", value));
            analysis.identRef().ifPresent(value -> set("taIdentRef", value));
            analysis.source().ifPresent(value -> set("taSource", value));
            analysis.ident().ifPresent(value -> set("taIdent", value));
            analysis.confidence().ifPresent(sureness -> set("taConfidence", "text-analysis", sureness));
        } else if (item instanceof ItsItem.MtConfidence translation) {
            set("mtConfidence", "mt-confidence", translation.confidence());
        } else if (item instanceof ItsItem.Domain domain) {
            String names = domain.names().stream().map(ItsWriter::quoted).collect(Collectors.joining(", "));
            attributes = attributes.with(Xml.name(XliffModule.ITS_EXTRAS, "domains"), Xml.text(names));
        } else if (item instanceof ItsItem.AllowedCharacters allowed) {
            set("allowedCharacters", allowed.characterClass());
        }
    }

    private static String quoted(String name) {
        String quote = !name.matches("(?s).*[\\s,'\"].*") ? "" : name.contains("'") ? "\"" : "'";
        return quote + name + quote;
    }

    private static XmlAttributes spell(QualityIssue issue) {
        Xml.require(issue.type().isPresent() || issue.comment().isPresent(), "An issue needs a type or a comment");
        return XmlAttributes.NONE
                .with("locQualityIssueType", issue.type().map(Object::toString).orElse(null))
                .with("locQualityIssueComment", issue.comment().map(Xml::text).orElse(null))
                .with(
                        "locQualityIssueSeverity",
                        issue.severity().isEmpty()
                                ? null
                                : Xml.decimal(issue.severity().orElseThrow(), 100))
                .with(
                        "locQualityIssueProfileRef",
                        issue.profileRef().map(Xml::text).orElse(null))
                .with("locQualityIssueEnabled", issue.enabled() ? null : "no");
    }

    private static XmlAttributes spell(Provenance provenance) {
        XmlAttributes spelled = XmlAttributes.NONE;
        for (Provenance.Agent agent : Provenance.Agent.values()) {
            spelled = spelled.with(agent.attribute, provenance.names().get(agent))
                    .with(agent.attribute + "Ref", provenance.refs().get(agent));
        }
        Xml.require(!spelled.isEmpty(), "Provenance needs an agent");
        spelled.forEach(attribute -> Xml.text(attribute.value()));
        return spelled;
    }

    private void group(String name, List<XmlAttributes> entries) {
        if (entries.size() == 1) {
            entries.get(0).forEach(attribute -> set(attribute.localName(), attribute.value()));
        } else if (entries.size() > 1) {
            String id = freshId();
            node.addExtension(Xml.element(XliffModule.ITS, name + "s")
                    .withAttribute(ID, id)
                    .withElements(entries.stream()
                            .map(Xml.element(XliffModule.ITS, name)::withAttributes)
                            .toList()));
            set(name + "sRef", "#its=" + id);
        }
    }

    /** An {@code xml:id} is unique in its document. A stream shows only this node, so the id has its path in it. */
    private String freshId() {
        String file = new Host(node).file().map(XliffFile::id).orElse("");
        String kind = node instanceof Unit ? "u" : node instanceof Group ? "g" : "f";
        String stem = "its-" + asName(file) + "-" + kind
                + asName(String.valueOf(node.attributes().get("id")));
        Set<String> used = node.extensions().stream()
                .flatMap(e -> Stream.ofNullable(Elements.idOf(e)))
                .collect(Collectors.toSet());
        int number = 1;
        while (used.contains(stem + "." + number)) {
            number++;
        }
        return stem + "." + number;
    }

    /** Different ids stay different. */
    private static String asName(String id) {
        return id.codePoints()
                .mapToObj(c -> c < 0x80 && Character.isLetterOrDigit(c) ? Character.toString(c) : "_" + c + "_")
                .collect(Collectors.joining());
    }

    private void set(String name, String category, Confidence confidence) {
        Xml.require(confidence.tool().matches("\\S+"), "A confidence needs the IRI of its tool");
        set(name, Xml.decimal(confidence.value(), 1));
        annotators.put(category, confidence.tool());
    }

    private void set(String name, String value) {
        attributes = attributes.with(Xml.name(XliffModule.ITS, name), Xml.text(value));
    }
}
