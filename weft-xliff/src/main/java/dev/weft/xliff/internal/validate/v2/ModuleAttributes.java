package dev.weft.xliff.internal.validate.v2;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.spell;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static dev.weft.xliff.internal.validate.common.Rules.warning;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Trees;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlElement;
import java.util.Collection;
import java.util.List;

/** Where the attributes of modules may stand, and which go together. */
final class ModuleAttributes {
    static final Rule ON_END = error(
            "module-attribute-on-end-code",
            "2.2 §4.3.5, §4.6.5",
            "An `<ec>` has format style and size attributes only if it is isolated; otherwise its `<sc>` speaks for it.");
    static final Rule SUB_FS = error("subfs-without-fs", "2.2 §4.3.5.2", "An element with `fs:subFs` has `fs:fs`.");
    static final Rule SUB_FS_SYNTAX = warning(
            "malformed-subfs",
            "2.2 §4.3.5.2",
            "`fs:subFs` is `name,value` pairs with backslashes between them. A comma or backslash in a value is escaped with a backslash.");
    static final Rule MISPLACED = warning(
            "misplaced-module-attribute",
            "2.2 §4",
            "A module's attribute stands on the elements that the module lists for it. Elsewhere it has no meaning.");

    static final List<Rule> RULES = List.of(ON_END, SUB_FS, SUB_FS_SYNTAX, MISPLACED);

    private static final String STRUCTURE = " file group unit ";
    private static final String MARKERS = " mrk sm ";

    private ModuleAttributes() {}

    static void check(Context context, Scope scope, XmlElement element) {
        check(context, scope, element, List.of());
    }

    /** Checks an inline element, given the annotations around it and the match that it may be in. */
    static void check(Context context, Scope scope, XmlElement element, Collection<XmlElement> around) {
        XmlAttributes attributes = element.attributes();
        boolean hasIts = false;
        for (int i = 0; i < attributes.size(); i++) {
            XmlAttribute attribute = attributes.at(i);
            XliffModule module = attribute.namespace().isEmpty() ? null : context.moduleOf(attribute.namespace());
            if (module != null && isInPlace(context.findings, element, attribute, module)) {
                hasIts |= module == XliffModule.ITS || module == XliffModule.ITS_EXTRAS;
                if (module == XliffModule.SIZE_RESTRICTION) {
                    SizeCheck.checkAttribute(context, scope, element, attribute);
                } else if (attribute.localName().equals("subFs")) {
                    checkSubFs(context.findings, element, attribute);
                }
            }
        }
        if (hasIts) {
            new ItsCheck(context, scope, element, around).run();
        }
    }

    private static boolean isInPlace(
            Findings findings, XmlElement element, XmlAttribute attribute, XliffModule module) {
        if (element.localName().equals("ec") && !"yes".equals(element.attribute("isolated"))) {
            findings.add(
                    ON_END,
                    element,
                    attribute,
                    tag(element) + " is not isolated; move " + attribute.qualifiedName() + " to its <sc>");
            return false;
        }
        String hosts = hostsOf(module, attribute.localName());
        if (!hosts.contains(" ".concat(element.localName()).concat(" "))) {
            findings.add(
                    MISPLACED,
                    element,
                    attribute,
                    attribute.qualifiedName() + " means nothing on <" + element.qualifiedName() + ">; it belongs on "
                            + String.join(", ", Trees.words(hosts)));
            return false;
        }
        return true;
    }

    private static String hostsOf(XliffModule module, String name) {
        return switch (module) {
            case FORMAT_STYLE -> STRUCTURE + "note ph pc sc ec" + MARKERS;
            case PLURAL_GENDER_SELECT -> name.equals("case") ? " segment " : " unit ";
            case SIZE_RESTRICTION ->
                name.endsWith("Restriction")
                        ? STRUCTURE + "pc sc" + MARKERS
                        : name.equals("equivStorage") ? " ph pc sc ec " : STRUCTURE + "ph pc sc ec ";
            default ->
                name.equals("version")
                        ? " xliff" + STRUCTURE + "match revisions revision" + MARKERS
                        : ItsCheck.isInlineOnly(name) ? MARKERS : STRUCTURE + "match revisions revision" + MARKERS;
        };
    }

    private static void checkSubFs(Findings findings, XmlElement element, XmlAttribute subFs) {
        if (element.attribute(subFs.namespace(), "fs") == null) {
            findings.add(
                    SUB_FS,
                    element,
                    subFs,
                    tag(element) + " has " + subFs.qualifiedName() + "; give it " + subFs.prefix() + ":fs too");
            return;
        }
        for (String pair :
                subFs.value().replace("\\\\", "_").replace("\\,", "_").split("\\\\", -1)) {
            if (pair.indexOf(',') < 1 || pair.indexOf(',') != pair.lastIndexOf(',')) {
                findings.add(
                        SUB_FS_SYNTAX,
                        element,
                        subFs,
                        spell(subFs) + " is not a list of name,value pairs; escape commas and backslashes in values");
                return;
            }
        }
    }
}
