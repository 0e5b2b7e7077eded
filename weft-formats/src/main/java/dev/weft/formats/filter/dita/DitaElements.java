package dev.weft.formats.filter.dita;

import dev.weft.formats.support.vocabulary.Treatment.Role;
import dev.weft.xliff.xml.XmlAttribute;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The standard's elements by name, for documents whose {@code class} attributes are in a DTD that is not at hand. */
final class DitaElements {
    private static final Set<String> INLINE = names("""
            ph keyword term xref q cite tm text image state boolean b i u tt sup sub line-through overline em strong
            codeph option parmname apiname synph kwd var oper delim sep cmdname filepath msgnum msgph systemoutput
            userinput varname uicontrol menucascade shortcut wintitle abbreviated-form markupname numcharref
            parameterentity textentity xmlatt xmlelement xmlnsname xmlpi equation-inline hwcontrol partno
            mathml svg-container""");

    private static final Set<String> NESTED = names("""
            fn indexterm indextermref index-see index-see-also index-sort-as index-base sort-as draft-comment
            required-cleanup data data-about foreign unknown alt longdescref""");

    /** Those that are phrases by their class, or may stand amid text, and still are a text of their own. */
    private static final Set<String> BLOCK = names("""
            p ul ol sl dl li note lq fig table simpletable pre lines codeblock msgblock screen div bodydiv sectiondiv
            title desc object parml syntaxdiagram hazardstatement imagemap equation-block equation-figure itemgroup
            cmd booklibrary mainbooktitle booktitlealt""");

    private static final Set<String> UNTRANSLATED = names("""
            draft-comment required-cleanup foreign unknown mathml svg-container shape coords bookid bookchangehistory
            year month day emailaddress url contactnumber coderef""");

    private static final Set<String> CODE = names("""
            codeph codeblock synph syntaxdiagram apiname option parmname cmdname filepath varname userinput systemoutput
            msgnum screen markupname numcharref parameterentity textentity xmlatt xmlelement xmlnsname xmlpi""");

    private static final Set<String> PREFORMATTED = names("pre lines codeblock msgblock screen");
    private static final Set<String> TEXT_ATTRIBUTES =
            names("navtitle alt title spectitle specentry othertype standby");

    private DitaElements() {}

    /** The most special type that is known decides. */
    static Role role(List<String> types) {
        for (int i = types.size() - 1; i >= 0; i--) {
            String type = types.get(i);
            if (INLINE.contains(type) || NESTED.contains(type) || BLOCK.contains(type)) {
                return INLINE.contains(type) ? Role.INLINE : NESTED.contains(type) ? Role.NESTED : Role.BLOCK;
            }
        }
        return Role.INFERRED;
    }

    static boolean isNested(List<String> types) {
        return role(types) == Role.NESTED;
    }

    static boolean isUntranslated(List<String> types) {
        return !Collections.disjoint(UNTRANSLATED, types);
    }

    static boolean isCode(List<String> types) {
        return !Collections.disjoint(CODE, types);
    }

    static boolean isPreformatted(List<String> types) {
        return !Collections.disjoint(PREFORMATTED, types);
    }

    static boolean holdsText(XmlAttribute attribute) {
        return TEXT_ATTRIBUTES.contains(attribute.qualifiedName());
    }

    private static Set<String> names(String list) {
        return Set.of(list.strip().split("\\s+", -1));
    }
}
