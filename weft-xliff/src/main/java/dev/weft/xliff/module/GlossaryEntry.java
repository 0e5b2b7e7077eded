package dev.weft.xliff.module;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Optional;

/** A term, with its translations or its definition. */
public record GlossaryEntry(XmlElement element) {
    private static final String[] ORDER = {"term", "translation", "definition"};

    /** One translation of a term. */
    public record Translation(XmlElement element) {
        public static Translation of(String text) {
            return new Translation(child("translation", text));
        }

        public String text() {
            return element.text();
        }

        public Optional<String> id() {
            return Xml.get(element, "id");
        }

        /** The span of the target that has this translation. */
        public Optional<String> ref() {
            return Xml.get(element, "ref");
        }

        /** The glossary that this came from. */
        public Optional<String> source() {
            return Xml.get(element, "source");
        }

        public Translation withId(String id) {
            return new Translation(element.withAttribute("id", Xml.token(id)));
        }

        public Translation withRef(String fragment) {
            return new Translation(
                    element.withAttribute("ref", FragmentId.parse(fragment).toString()));
        }

        public Translation withSource(String source) {
            return new Translation(element.withAttribute("source", Xml.text(source)));
        }
    }

    public static GlossaryEntry translated(String term, String translation) {
        return translated(term, Translation.of(translation));
    }

    public static GlossaryEntry translated(String term, Translation translation) {
        return of(term).withTranslation(translation);
    }

    public static GlossaryEntry defined(String term, String definition) {
        return of(term).withDefinition(definition);
    }

    public String term() {
        return Xml.children(element, "term").stream()
                .map(XmlElement::text)
                .findFirst()
                .orElse("");
    }

    /** The glossary that the term came from. */
    public Optional<String> source() {
        return Xml.children(element, "term").stream().findFirst().flatMap(term -> Xml.get(term, "source"));
    }

    public List<Translation> translations() {
        return Xml.children(element, "translation").stream()
                .map(Translation::new)
                .toList();
    }

    public Optional<String> definition() {
        return Xml.children(element, "definition").stream()
                .map(XmlElement::text)
                .findFirst();
    }

    public Optional<String> id() {
        return Xml.get(element, "id");
    }

    /** The span of the unit that has the term. */
    public Optional<String> ref() {
        return Xml.get(element, "ref");
    }

    public GlossaryEntry withId(String id) {
        return new GlossaryEntry(element.withAttribute("id", Xml.token(id)));
    }

    public GlossaryEntry withRef(String fragment) {
        return new GlossaryEntry(
                element.withAttribute("ref", FragmentId.parse(fragment).toString()));
    }

    public GlossaryEntry withSource(String source) {
        return new GlossaryEntry(
                Xml.put(element, child("term", term()).withAttribute("source", Xml.text(source)), ORDER));
    }

    /** Adds a translation. */
    public GlossaryEntry withTranslation(Translation translation) {
        return new GlossaryEntry(Xml.add(element, translation.element(), ORDER));
    }

    public GlossaryEntry withDefinition(String definition) {
        return new GlossaryEntry(Xml.put(element, child("definition", definition), ORDER));
    }

    private static GlossaryEntry of(String term) {
        return new GlossaryEntry(Xml.add(Xml.element(XliffModule.GLOSSARY, "glossEntry"), child("term", term)));
    }

    private static XmlElement child(String name, String text) {
        return Xml.element(XliffModule.GLOSSARY, name).withText(Xml.text(text));
    }
}
