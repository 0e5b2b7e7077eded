package dev.weft.xliff.module;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.model.Elements;
import dev.weft.xliff.module.ItsItem.Confidence;
import dev.weft.xliff.module.ItsItem.Provenance;
import dev.weft.xliff.module.ItsItem.QualityIssue;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the ITS items of one element, following its references to stand-off groups. */
final class ItsReader {
    private static final String ITS = XliffModule.ITS.namespace();
    private static final Pattern DOMAIN = Pattern.compile("\\s*(?:'([^']*)'|\"([^\"]*)\"|([^,]+))");

    private final XliffNode node;
    private final XmlAttributes attributes;
    private final String namespace;

    /** The attributes are those of the node, or of a marker in it. */
    ItsReader(XliffNode node, XmlAttributes attributes) {
        this(node, attributes, ITS);
    }

    private ItsReader(XliffNode node, XmlAttributes attributes, String namespace) {
        this.node = node;
        this.attributes = attributes;
        this.namespace = namespace;
    }

    List<ItsItem> items() {
        List<ItsItem> items = new ArrayList<>();
        withStandOff("locQualityIssues").forEach(reader -> reader.issue().ifPresent(items::add));
        withStandOff("provenanceRecords").forEach(reader -> reader.provenance().ifPresent(items::add));
        String type = attributes.get("type");
        if ("term".equals(type) || "its:term-no".equals(type)) {
            items.add(new ItsItem.Terminology(
                    "term".equals(type),
                    Optional.ofNullable(attributes.get("value")),
                    Optional.ofNullable(attributes.get("ref")),
                    confidence("termConfidence", "terminology")));
        }
        if (Stream.of("taClassRef", "taIdentRef", "taIdent")
                .anyMatch(name -> get(name).isPresent())) {
            items.add(new ItsItem.TextAnalysis(
                    get("taClassRef"),
                    get("taIdentRef"),
                    get("taSource"),
                    get("taIdent"),
                    confidence("taConfidence", "text-analysis")));
        }
        confidence("mtConfidence", "mt-confidence")
                .map(ItsItem.MtConfidence::new)
                .ifPresent(items::add);
        domain().ifPresent(items::add);
        get("allowedCharacters").map(ItsItem.AllowedCharacters::new).ifPresent(items::add);
        return List.copyOf(items);
    }

    private Optional<QualityIssue> issue() {
        QualityIssue issue = new QualityIssue(
                Xml.find(QualityIssue.Type.values(), get("locQualityIssueType").orElse(null)),
                get("locQualityIssueComment"),
                Xml.number(get("locQualityIssueSeverity").orElse(null)),
                get("locQualityIssueProfileRef"),
                !get("locQualityIssueEnabled").orElse("yes").equals("no"));
        return issue.type().isPresent() || issue.comment().isPresent() ? Optional.of(issue) : Optional.empty();
    }

    private Optional<Provenance> provenance() {
        Map<Provenance.Agent, String> names = new EnumMap<>(Provenance.Agent.class);
        Map<Provenance.Agent, String> refs = new EnumMap<>(Provenance.Agent.class);
        for (Provenance.Agent agent : Provenance.Agent.values()) {
            get(agent.attribute).ifPresent(name -> names.put(agent, name));
            get(agent.attribute + "Ref").ifPresent(ref -> refs.put(agent, ref));
        }
        return names.isEmpty() && refs.isEmpty() ? Optional.empty() : Optional.of(new Provenance(names, refs));
    }

    private Optional<ItsItem.Domain> domain() {
        List<String> names = DOMAIN.matcher(
                        Objects.requireNonNullElse(attributes.get(XliffModule.ITS_EXTRAS.namespace(), "domains"), ""))
                .results()
                .map(found -> found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3)
                        .strip())
                .filter(name -> !name.isEmpty())
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(new ItsItem.Domain(names));
    }

    /** The tool may be named further out. */
    private Optional<Confidence> confidence(String name, String category) {
        return Xml.number(get(name).orElse(null)).stream()
                .mapToObj(value -> new Confidence(
                        value,
                        Stream.concat(Stream.of(attributes), outwards().map(XliffNode::attributes))
                                .flatMap(each -> Stream.ofNullable(each.get(ITS, "annotatorsRef")))
                                .flatMap(list -> Stream.of(list.split("\\s+")))
                                .filter(item -> item.startsWith(category + "|"))
                                .map(item -> item.substring(category.length() + 1))
                                .findFirst()
                                .orElse("")))
                .findFirst();
    }

    private Stream<ItsReader> withStandOff(String group) {
        Stream<XmlElement> records = get(group + "Ref").stream()
                .map(ref -> ref.substring(Math.max(ref.lastIndexOf('='), ref.lastIndexOf('#')) + 1)
                        .strip())
                .flatMap(id -> outwards()
                        .flatMap(outer -> outer.extensions(ITS).stream())
                        .filter(e -> e.localName().equals(group) && id.equals(Elements.idOf(e)))
                        .limit(1))
                .flatMap(found -> found.elements().stream());
        return Stream.concat(Stream.of(this), records.map(entry -> new ItsReader(node, entry.attributes(), "")));
    }

    private Stream<XliffNode> outwards() {
        return Stream.iterate(Optional.of(node), Optional::isPresent, inner -> inner.flatMap(XliffNode::parent))
                .flatMap(Optional::stream);
    }

    private Optional<String> get(String name) {
        return Optional.ofNullable(attributes.get(namespace, name));
    }
}
