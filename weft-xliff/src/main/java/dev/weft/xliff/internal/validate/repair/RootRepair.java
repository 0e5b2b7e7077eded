package dev.weft.xliff.internal.validate.repair;

import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.spell;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.DocumentCheck;
import dev.weft.xliff.internal.validate.Versions;
import dev.weft.xliff.internal.validate.common.LanguageCheck;
import dev.weft.xliff.internal.validate.grammar.AttributeCheck;
import dev.weft.xliff.internal.validate.v2.ContentLanguages;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Fixes what a document says of its version and its languages. */
final class RootRepair {
    private static final Set<String> LANGUAGES = Set.of("srcLang", "trgLang", "source-language", "target-language");

    private RootRepair() {}

    /** The namespace decides. Where the two disagree even on XLIFF 1 or 2, the root's attributes must be on its side. */
    static void version(XmlElement root, XliffVersion version, Changes changes) {
        String number = root.attribute("version");
        boolean fixable = number == null
                || (!Versions.admits(version, number)
                        && (number.strip().startsWith(version.toString().substring(0, 1))
                                || version.isVersion1() == (root.attribute("srcLang") == null)));
        if (fixable && !root.namespace().isEmpty() && root.namespace().equals(version.namespace())) {
            changes.set(root, "version", version.toString());
            changes.note(
                    number == null ? AttributeCheck.MISSING : DocumentCheck.VERSION,
                    root.position("", "version"),
                    "set the version to " + version + ", that of the namespace");
        }
    }

    static void languages(XmlElement element, Changes changes) {
        for (XmlAttribute attribute : element.attributes()) {
            boolean isLanguage = attribute.namespace().isEmpty()
                    ? LANGUAGES.contains(attribute.localName())
                            && Set.of("xliff", "file").contains(element.localName())
                    : attribute.localName().equals("lang")
                            && Set.of(XML_NS_URI, XliffModule.ITS_EXTRAS.namespace())
                                    .contains(attribute.namespace());
            if (isLanguage
                    && !LanguageTags.isWellFormed(attribute.value().trim())
                    && LanguageTags.isWellFormed(LanguageTags.normalize(attribute.value()))) {
                String tag = LanguageTags.normalize(attribute.value());
                changes.set(element, attribute.name(), tag);
                changes.note(
                        LanguageCheck.MALFORMED,
                        element.position(attribute.namespace(), attribute.localName()),
                        "changed " + spell(attribute) + " to " + quote(tag));
            }
        }
        if (!element.localName().equals("skeleton")) {
            element.elements().forEach(child -> languages(child, changes));
        }
    }

    /** Takes the language that all targets which state one agree on, or else the one given. */
    static void targetLanguage(XmlElement root, @Nullable String given, Changes changes) {
        if (root.attribute("trgLang") != null) {
            return;
        }
        List<XmlElement> targets = IdRepair.coreElements(root).stream()
                .filter(part -> Set.of("segment", "ignorable").contains(part.localName()))
                .flatMap(part -> part.elements(root.namespace(), "target").stream())
                .toList();
        Set<String> stated = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        targets.stream()
                .map(target -> target.attribute(XML_NS_URI, "lang"))
                .filter(Objects::nonNull)
                .forEach(stated::add);
        String language = stated.size() == 1 ? stated.iterator().next() : given;
        if (!targets.isEmpty() && language != null && LanguageTags.isWellFormed(language)) {
            changes.set(root, "trgLang", language);
            changes.note(ContentLanguages.NO_TARGET_LANGUAGE, root.position(), "added trgLang=" + quote(language));
        }
    }
}
