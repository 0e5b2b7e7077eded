package dev.weft.xliff.internal.validate.v2;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.validate.common.Findings;
import dev.weft.xliff.internal.validate.common.Settings;
import dev.weft.xliff.internal.validate.grammar.StructureCheck;
import dev.weft.xliff.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** What the checks of one XLIFF 2 document share. */
final class Context {
    final Findings findings;
    final StructureCheck structure;
    final XliffVersion version;
    final String core;
    final Settings settings;

    /** The document's root, or null for a unit that is checked on its own. */
    final @Nullable XmlElement root;

    final References references;
    final ContentLanguages languages;

    Context(Findings findings, StructureCheck structure, Settings settings, @Nullable XmlElement root) {
        this.findings = findings;
        this.structure = structure;
        this.settings = settings;
        this.root = root;
        version = structure.grammar().version();
        core = structure.grammar().coreNamespace();
        references = new References(findings, settings, root == null);
        languages = new ContentLanguages(findings, root);
    }

    @Nullable
    XliffModule moduleOf(String namespace) {
        return XliffModule.of(namespace, version).orElse(null);
    }
}
