package dev.weft.xliff.internal.validate.repair;

import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;
import static java.util.Objects.requireNonNull;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.DocumentCheck;
import dev.weft.xliff.internal.validate.Versions;
import dev.weft.xliff.internal.validate.grammar.ChildCheck;
import dev.weft.xliff.internal.validate.grammar.Grammar;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlEncoding;
import dev.weft.xliff.xml.XmlReader;
import dev.weft.xliff.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the repairs on one file, in an order in which each can rely on those before. */
public final class DocumentRepair {
    private static final String MISTAKEN_2_1 = "urn:oasis:names:tc:xliff:document:2.1";

    private DocumentRepair() {}

    /** Gives the repaired file, and adds a note of each fix to the list. */
    public static byte[] run(byte[] original, @Nullable String targetLanguage, List<Problem> fixed) {
        XmlEncoding encoding;
        String text;
        try {
            encoding = XmlEncoding.detect(original);
            text = encoding.charset()
                    .newDecoder()
                    .decode(ByteBuffer.wrap(original))
                    .toString();
        } catch (InputException | CharacterCodingException e) {
            return original;
        }
        String mark = encoding.bom() ? "\uFEFF" : "";
        text = TextRepair.run(text.startsWith(mark) ? text.substring(mark.length()) : text, fixed);
        try {
            if (Versions.of(rootTag(text)) == null) {
                fixed.clear();
                return original;
            }
            byte[] repaired = repairTree(addNamespace(text, fixed), encoding, targetLanguage, fixed);
            return fixed.isEmpty() ? original : repaired;
        } catch (InputException e) {
            // It is still not well-formed, which the validator will say.
            return fixed.isEmpty() ? original : (mark + text).getBytes(encoding.charset());
        }
    }

    private static XmlElement rootTag(String text) {
        XmlReader reader = XmlReader.of(text);
        reader.next();
        return reader.enter();
    }

    /** Done in the text, because it moves every element into the namespace. */
    private static String addNamespace(String text, List<Problem> fixed) {
        XmlElement root = rootTag(text);
        String namespace = requireNonNull(Versions.of(root)).namespace();
        if (root.namespace().equals(MISTAKEN_2_1) && !namespace.isEmpty() && "2.1".equals(root.attribute("version"))) {
            fixed.add(Problem.warning(
                    DocumentCheck.VERSION.id(), root.position(), "set the namespace to that of 2.0, which 2.1 keeps"));
            return text.replaceAll(
                    "(\\sxmlns(?::[^\\s=]+)?\\s*=\\s*[\"'])" + Pattern.quote(MISTAKEN_2_1), "$1" + namespace);
        }
        if (namespace.isEmpty()
                || !root.namespace().isEmpty()
                || root.declarations().containsKey("")) {
            return text;
        }
        // Only a well-formed file gets this fix.
        XmlReader.of(text).finish();
        fixed.add(Problem.warning(DocumentCheck.VERSION.id(), root.position(), "added xmlns=" + quote(namespace)));
        int at = root.start() + "<xliff".length();
        return text.substring(0, at) + " xmlns=\"" + namespace + "\"" + text.substring(at);
    }

    private static byte[] repairTree(
            String text, XmlEncoding encoding, @Nullable String targetLanguage, List<Problem> fixed) {
        XmlReader reader = XmlReader.of(text);
        reader.next();
        XmlElement root = reader.element();
        reader.finish();
        XliffVersion version = requireNonNull(Versions.of(root));
        Changes changes = new Changes(fixed);
        RootRepair.version(root, version, changes);
        RootRepair.languages(root, changes);
        root = changes.applyTo(root);
        IdRepair.run(root, version, changes);
        root = changes.applyTo(root);
        if (!version.isVersion1()) {
            RootRepair.targetLanguage(root, targetLanguage, changes);
            IsolationRepair.run(root, changes);
            root = changes.applyTo(root);
        }
        root = reorder(root, new Grammar(version, root.namespace(), false), changes);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XmlWriter writer = new XmlWriter(out, encoding);
        writer.write(reader.prolog());
        writer.write(root);
        writer.write(reader.markup());
        writer.flush();
        return out.toByteArray();
    }

    private static XmlElement reorder(XmlElement element, Grammar grammar, Changes changes) {
        if (!grammar.declares(element) || element.localName().equals("skeleton")) {
            return element;
        }
        XmlElement repaired = Changes.mapChildren(element, child -> reorder(child, grammar, changes));
        List<XmlElement> ordered = grammar.reordered(repaired);
        if (ordered == null) {
            return repaired;
        }
        changes.note(ChildCheck.ORDER, element.position(), "put the children of " + tag(element) + " in order");
        return repaired.withElements(ordered);
    }
}
