package dev.weft.xliff.internal.validate;

import static dev.weft.xliff.internal.validate.common.Rules.error;
import static dev.weft.xliff.internal.validate.common.Rules.quote;
import static dev.weft.xliff.internal.validate.common.Rules.tag;

import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Settings;
import dev.weft.xliff.internal.validate.grammar.Grammar;
import dev.weft.xliff.internal.validate.grammar.StructureCheck;
import dev.weft.xliff.internal.validate.v1.Xliff1Check;
import dev.weft.xliff.internal.validate.v2.Xliff2Check;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlMarkup;
import dev.weft.xliff.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads a document's root, and hands the rest to the checks of its version. */
public final class DocumentCheck {
    static final Rule NOT_WELL_FORMED = error(
            XmlReader.NOT_WELL_FORMED,
            "XML 1.0 §2.1",
            "The file is well-formed XML, with its namespace prefixes declared. Nothing after such a fault is checked.");
    static final Rule BAD_ENCODING = error(
            XmlReader.BAD_ENCODING,
            "XML 1.0 §4.3.3",
            "The bytes are in the encoding that the file declares, or else in UTF-8.");
    static final Rule NOT_XLIFF =
            error("not-xliff", "2.2 §3.2.2.1", "The root is the `<xliff>` of a version from 1.0 to 2.2.");
    public static final Rule VERSION = error(
            "version-namespace-mismatch",
            "2.2 §3.3.1.42; 1.2 `version`",
            "The root's `version` and its namespace belong together. Version 1.0 has no namespace.");

    static final List<Rule> RULES = List.of(NOT_WELL_FORMED, BAD_ENCODING, NOT_XLIFF, VERSION);

    private DocumentCheck() {}

    /** All problems of a document, in the order of their positions. */
    public static List<Problem> run(InputStream in, Settings settings) throws IOException {
        Findings findings = new Findings(settings.ignored());
        try {
            XmlReader reader = XmlReader.strict(in);
            checkProlog(reader.prolog(), findings);
            reader.next();
            check(reader, reader.enter(), settings, findings);
        } catch (InputException e) {
            findings.add(e.problem());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return findings.sorted();
    }

    /** Whether a problem of this rule leaves the rest of the file unread. */
    public static boolean endsReading(String ruleId) {
        return List.of(NOT_WELL_FORMED.id(), BAD_ENCODING.id(), NOT_XLIFF.id()).contains(ruleId);
    }

    /** Whether white space stands before the XML declaration. Weft's reader tolerates that; XML does not. */
    public static boolean hasLateDeclaration(String xml) {
        String rest = xml.stripLeading();
        return rest.length() < xml.length()
                && rest.startsWith("<?xml")
                && rest.length() > 5
                && XmlChars.isSpace(rest.charAt(5));
    }

    private static void checkProlog(XmlMarkup prolog, Findings findings) {
        if (hasLateDeclaration(prolog.raw())) {
            findings.add(
                    NOT_WELL_FORMED, prolog, "the XML declaration must come first; remove the white space before it");
        }
    }

    private static void check(XmlReader reader, XmlElement root, Settings settings, Findings findings) {
        XliffVersion version = Versions.of(root);
        if (version == null) {
            String namespace = root.namespace().isEmpty() ? "" : " in the namespace " + quote(root.namespace());
            findings.add(
                    NOT_XLIFF,
                    root,
                    "the root is " + tag(root) + namespace + ", and not the <xliff> of a known version");
            return;
        }
        checkVersion(root, version, findings);
        StructureCheck structure = new StructureCheck(
                new Grammar(version, root.namespace(), settings.strict()), settings.schemas(), findings);
        if (!version.isVersion1()) {
            Xliff2Check.run(reader, root, structure, settings, findings);
        } else {
            Xliff1Check.run(reader, root, structure, findings);
        }
        reader.finish();
    }

    private static void checkVersion(XmlElement root, XliffVersion version, Findings findings) {
        String number = root.attribute("version");
        if (!root.namespace().equals(version.namespace())) {
            String remedy = version == XliffVersion.V1_0
                    ? "has no namespace; remove xmlns"
                    : "needs xmlns=" + quote(version.namespace());
            findings.add(VERSION, root, "version", "XLIFF " + version + " " + remedy);
        } else if (number != null && !Versions.admits(version, number)) {
            findings.add(
                    VERSION,
                    root,
                    "version",
                    "version " + quote(number) + " disagrees with the namespace, which is that of XLIFF " + version
                            + "; write version=" + quote(version.toString()));
        }
    }
}
