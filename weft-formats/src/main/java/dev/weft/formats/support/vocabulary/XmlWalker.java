package dev.weft.formats.support.vocabulary;

import dev.weft.formats.options.StringOptions;
import dev.weft.formats.options.XmlOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.markup.Cdata;
import dev.weft.formats.support.vocabulary.Treatment.Kind;
import dev.weft.formats.support.vocabulary.Treatment.Role;
import dev.weft.text.VariableStyle;
import dev.weft.text.Variables;
import dev.weft.xliff.xml.Span;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Walks a document's blocks, and reports their text and their attributes. */
public final class XmlWalker {
    /** The options that hold for every vocabulary. */
    public static final List<Option<?>> OPTIONS = List.of(
            XmlOptions.CATALOG,
            XmlOptions.TRANSLATE,
            XmlOptions.SKIP,
            XmlOptions.INLINE,
            XmlOptions.BLOCK,
            XmlOptions.ATTRIBUTES,
            XmlOptions.HTML,
            XmlOptions.IGNORE_TRACKED_CHANGES,
            StringOptions.VARIABLES,
            StringOptions.VARIABLE_PATTERN);

    private static final Pattern HTML_TAG =
            Pattern.compile("(?i)</(?:a|b|i|u|p|em|strong|span|div|li|td|h[1-6]|font|code)>|<(?:br|p)\\s*/?>");

    final String text;
    final Characters characters;
    boolean hasRuns;
    private final TextPart part;
    private final Treatments treatments = new Treatments();
    private final List<Handle> added = new ArrayList<>();
    private final boolean ignoresChanges;
    private final boolean findsHtml;
    private final Optional<Set<VariableStyle>> styles;
    private final Optional<Pattern> variablePattern;

    private XmlWalker(TextPart part, Dtd dtd) {
        this.part = part;
        text = part.text();
        characters = new Characters(text, dtd);
        ignoresChanges = part.document().option(XmlOptions.IGNORE_TRACKED_CHANGES);
        findsHtml = part.document().option(StringOptions.MARKUP);
        styles = part.document().option(StringOptions.VARIABLES);
        variablePattern = part.document().option(StringOptions.VARIABLE_PATTERN);
    }

    public static void extract(TextPart part, XmlElement root, Dtd dtd, Vocabulary vocabulary) {
        XmlWalker walker = new XmlWalker(part, dtd);
        walker.treat(root, null, List.of(vocabulary, new ElementLists(part.document())));
        Inference.decide(root, walker.treatments);
        walker.block(root);
    }

    Treatment treatment(XmlElement element) {
        return treatments.of(element);
    }

    /** Reports what is in an element apart from the text around it, and gives those slots. */
    List<Handle> subFlows(XmlElement element) {
        int first = added.size();
        block(element);
        return List.copyOf(added.subList(first, added.size()));
    }

    /** Reports an element's attributes, and gives those slots. */
    List<Handle> attributes(XmlElement element) {
        if (treatment(element).attributes.isEmpty()) {
            return List.of();
        }
        int first = added.size();
        treatment(element).attributes.forEach((attribute, treatment) -> {
            Span value = element.valueSpan(attribute.namespace(), attribute.localName());
            if (value != null) {
                Slot slot =
                        slot(treatment).type(attribute.localName().equals("alt") ? "alt-text" : attribute.localName());
                characters.read(treatment.isTerm ? slot.term() : slot, value.start(), value.end(), false);
                slot.addAt(value.start(), value.end(), Syntaxes.XML_ATTRIBUTE).ifPresent(added::add);
            }
        });
        return List.copyOf(added.subList(first, added.size()));
    }

    /** Whether a node gives words to translate to the sentence that it stands in. */
    boolean carriesText(XmlNode node, Treatment around) {
        if (!(node instanceof XmlElement element)) {
            return around.isTranslated() && node instanceof XmlText words && !words.isBlank();
        }
        Treatment treatment = treatment(element);
        boolean joins = around.role == Role.RUN || treatment.role == Role.INLINE || treatment.role == Role.RUN;
        return joins && element.children().stream().anyMatch(child -> carriesText(child, treatment));
    }

    boolean isIgnored(XmlNode node) {
        return ignoresChanges && text.startsWith("<?oxy_", node.start());
    }

    private void treat(XmlElement element, @Nullable Treatment parent, List<Vocabulary> vocabularies) {
        Treatment treatment = new Treatment(parent);
        String space = element.attribute(XMLConstants.XML_NS_URI, "space");
        if (space != null) {
            treatment.preservesSpace = space.equals("preserve");
        }
        vocabularies.forEach(vocabulary -> vocabulary.treat(element, treatment));
        treatments.add(element, treatment);
        hasRuns |= treatment.role == Role.RUN;
        if (treatment.statesLanguage && !treatment.excluded && !part.document().isEmbedded()) {
            placeLanguage(element, XMLConstants.XML_NS_URI);
            placeLanguage(element, "");
        }
        for (XmlNode node : element.children()) {
            if (node instanceof XmlElement child) {
                treat(child, treatment, vocabularies);
            } else if (isIgnored(node)) {
                part.replace(node.start(), node.end(), When.ALWAYS, Template.nothing());
            }
        }
    }

    private void placeLanguage(XmlElement element, String namespace) {
        String stated = element.attribute(namespace, "lang");
        Span value = stated == null ? null : element.valueSpan(namespace, "lang");
        String source = part.document().sourceLanguage().split("-", -1)[0];
        if (stated != null && value != null && stated.split("[-_]", -1)[0].equalsIgnoreCase(source)) {
            part.placeLanguage(value.start(), value.end());
        }
    }

    private void block(XmlElement element) {
        attributes(element);
        Treatment treatment = treatment(element);
        List<XmlNode> children = element.children();
        if (isHtml(element, treatment)) {
            html(element, treatment);
            return;
        }
        int from = 0;
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child && treatment(child).role == Role.BLOCK) {
                flow(children.subList(from, i), treatment);
                block(child);
                from = i + 1;
            }
        }
        flow(children.subList(from, children.size()), treatment);
    }

    private void flow(List<XmlNode> nodes, Treatment treatment) {
        if (nodes.stream().noneMatch(node -> carriesText(node, treatment))) {
            for (XmlNode node : nodes) {
                if (node instanceof XmlElement element) {
                    block(element);
                }
            }
            return;
        }
        int start = nodes.get(0).start();
        int end = nodes.get(nodes.size() - 1).end();
        Slot slot = slot(treatment);
        if (treatment.isTerm) {
            slot.term();
        }
        Span section = Cdata.only(text, start, end);
        if (section == null) {
            Flow.read(this, slot, nodes, treatment);
            slot.addAt(start, end, Cdata.CONTENT).ifPresent(added::add);
        } else {
            characters.literal(slot, section.start(), section.end(), treatment.preservesSpace);
            slot.addAt(section.start(), section.end(), Syntaxes.CDATA).ifPresent(added::add);
        }
    }

    private Slot slot(Treatment treatment) {
        boolean isString = treatment.kind == Kind.STRING;
        return describe(isString ? part.string() : part.prose(), treatment);
    }

    private Slot describe(Slot slot, Treatment treatment) {
        boolean isString = treatment.kind == Kind.STRING;
        if (isString || styles.isPresent() || variablePattern.isPresent()) {
            Variables variables =
                    styles.map(Variables::of).orElseGet(() -> isString ? Variables.common() : Variables.of(Set.of()));
            slot.variables(variablePattern.map(variables::withPattern).orElse(variables));
        }
        return treatment.describe(slot);
    }

    private boolean isHtml(XmlElement element, Treatment treatment) {
        if (treatment.kind == Kind.PROSE
                || !treatment.isTranslated()
                || element.children().size() != 1
                || !(element.children().get(0) instanceof XmlText only)) {
            return false;
        }
        if (treatment.kind == Kind.HTML) {
            return true;
        }
        String content = only.text();
        if (content.indexOf('<') < 0 || !HTML_TAG.matcher(content).find()) {
            return false;
        }
        // Prose may well speak of a tag, but then it neither starts with one nor stands in CDATA.
        return treatment.kind == Kind.STRING
                || (findsHtml
                        && !treatment.preservesSpace
                        && (content.strip().startsWith("<") || Cdata.only(text, only.start(), only.end()) != null));
    }

    private void html(XmlElement element, Treatment treatment) {
        Span section = Cdata.only(text, element.contentStart(), element.contentEnd());
        Span range = section == null ? new Span(element.contentStart(), element.contentEnd()) : section;
        TextPart html = part.embed(
                section == null ? element.text() : Lines.normalize(text.substring(range.start(), range.end())));
        html.extractAs("html", slot -> describe(slot, treatment));
        part.place(range.start(), range.end(), html.handle(), section == null ? Syntaxes.XML_TEXT : Syntaxes.CDATA);
    }
}
