package dev.weft.xliff.internal.validate.v1;

import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Dialect;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.grammar.ChildCheck;
import dev.weft.xliff.internal.validate.grammar.StructureCheck;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams through the files and groups of an XLIFF 1 document, and reads each unit whole. */
public final class Xliff1Check {
    /** The rules of this package's checks. */
    public static final List<List<Rule>> RULES = List.of(FileNames.RULES, InlineCheck.RULES, FileLanguages.RULES);

    private final XmlReader reader;
    private final StructureCheck structure;
    private final Findings findings;
    private final String core;
    private final boolean is12;
    private final InlineCheck inlines;
    private final Dialect dialect;
    private UnitSizeCheck sizes;
    private boolean translates = true;
    private FileNames names;
    private @Nullable FileLanguages languages;

    private Xliff1Check(XmlReader reader, XmlElement root, StructureCheck structure, Findings findings) {
        this.reader = reader;
        this.structure = structure;
        this.findings = findings;
        core = structure.grammar().coreNamespace();
        is12 = structure.grammar().version() == XliffVersion.V1_2;
        inlines = new InlineCheck(findings, core, is12);
        names = new FileNames(findings, is12);
        dialect = Dialect.of(root);
        sizes = new UnitSizeCheck(findings, dialect);
    }

    /** Checks what follows the root's start tag, up to its end tag. */
    public static void run(XmlReader reader, XmlElement root, StructureCheck structure, Findings findings) {
        new Xliff1Check(reader, root, structure, findings).container(root);
    }

    private void container(XmlElement tag) {
        ChildCheck children = structure.open(tag);
        names.see(tag);
        XmlElement last = null;
        for (XmlReader.Event event = reader.next(); event != XmlReader.Event.END; event = reader.next()) {
            if (event == XmlReader.Event.START) {
                last = child(tag, children);
            } else {
                children.text(reader.node());
            }
        }
        children.end();
        if (is12
                && tag.localName().equals("xliff")
                && last != null
                && !last.namespace().equals(core)
                && !last.namespace().isEmpty()) {
            findings.add(
                    ChildCheck.ORDER,
                    last,
                    "the extension " + tag(last) + " must be followed by a <file>; move it before one");
        }
    }

    private XmlElement child(XmlElement parent, ChildCheck children) {
        String streamed = switch (parent.localName()) {
            case "xliff" -> "file";
            case "file" -> "body";
            default -> "group";
        };
        if (reader.localName().equals(streamed) && reader.namespace().equals(core)) {
            XmlElement tag = reader.enter();
            children.accept(tag);
            if (streamed.equals("file")) {
                languages = new FileLanguages(findings, tag);
                sizes = new UnitSizeCheck(findings, dialect);
            }
            boolean outside = translates;
            translates = tag.attribute("translate") == null ? outside : !"no".equals(tag.attribute("translate"));
            container(tag);
            translates = outside;
            if (streamed.equals("file")) {
                names.finish();
                names = new FileNames(findings, is12);
            }
            return tag;
        }
        XmlElement element = reader.element();
        if (children.accept(element)) {
            findings.inUnit(element.localName().endsWith("-unit") ? element : null);
            structure.check(element);
            walk(element);
            findings.inUnit(null);
        }
        return element;
    }

    private void walk(XmlElement element) {
        if (!element.namespace().equals(core)) {
            return;
        }
        names.see(element);
        if (element.localName().equals("header")) {
            sizes.seeHeader(element);
        } else if (element.localName().equals("trans-unit")) {
            inlines.check(element);
            sizes.check(element, translates);
            if (languages != null) {
                languages.check(element);
            }
        }
        List<XmlNode> children = element.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof XmlElement child) {
                walk(child);
            }
        }
    }
}
