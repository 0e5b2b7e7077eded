package dev.weft.xliff.internal.convert;

import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.internal.dialect.Version1Sizes;
import dev.weft.xliff.internal.stream.EventReader;
import dev.weft.xliff.internal.stream.Origin;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What must be known of an XLIFF 1 document before the first byte of XLIFF 2 is written: the languages of each file,
 * and the modules that it will need.
 */
public final class Version1Survey {
    private static final String UNDETERMINED = "und";

    /** The attributes and children of a unit that need no module. */
    private static final Set<String> SILENT =
            Set.of("id", "resname", "datatype", "translate", "approved", "xml:space", "source", "seg-source", "note");

    /** A source language, and a target language or the empty string. */
    public record LanguagePair(String source, String target) {
        @Override
        public String toString() {
            return target.isEmpty() ? source : source + "_" + target;
        }
    }

    private final List<LanguagePair> files = new ArrayList<>();
    private final Set<String> spacedIds = new HashSet<>();
    private final BitSet sized = new BitSet();
    private final Set<XliffModule> modules = EnumSet.noneOf(XliffModule.class);

    private void see(XliffEvent event) {
        if (event instanceof XliffFile file) {
            files.add(new LanguagePair(
                    tag(file.sourceLanguage()),
                    file.targetLanguage().map(Version1Survey::tag).orElse("")));
        } else if (event instanceof Unit unit) {
            seeUnit(unit);
        }
        if (event instanceof XliffNode node) {
            node.extensions().forEach(this::see);
        }
    }

    /** Reads a document to its end. */
    public static Version1Survey of(EventReader reader) {
        Version1Survey survey = new Version1Survey();
        reader.skipUnitContent();
        for (XliffEvent event : reader) {
            Origin origin = event instanceof Unit unit ? Origin.of(unit) : null;
            survey.see(
                    origin != null && survey.needsModelOf(origin.element)
                            ? origin.dialect.readUnit(origin.element)
                            : event);
        }
        survey.finish();
        return survey;
    }

    /** Whether a unit may say more than its id. Reading the others into the model would be wasted. */
    private boolean needsModelOf(XmlElement unit) {
        for (XmlAttribute attribute : unit.attributes()) {
            if (!SILENT.contains(attribute.qualifiedName())) {
                return true;
            }
        }
        boolean knowsTarget = !files.get(files.size() - 1).target().isEmpty();
        for (XmlNode child : unit.children()) {
            if (child instanceof XmlElement element
                    && !SILENT.contains(element.localName())
                    && !(knowsTarget && element.localName().equals("target"))) {
                return true;
            }
        }
        return false;
    }

    /** Comes after the last event. */
    private void finish() {
        // A file that has no targets and names no language for them fits with any other of its source language.
        Map<String, LanguagePair> bilingual = new HashMap<>();
        files.stream()
                .filter(pair -> !pair.target().isEmpty())
                .forEach(pair -> bilingual.putIfAbsent(pair.source(), pair));
        files.replaceAll(pair -> pair.target().isEmpty() ? bilingual.getOrDefault(pair.source(), pair) : pair);
    }

    /** The language pairs, in the order of their first files. */
    public List<LanguagePair> pairs() {
        return files.stream().distinct().toList();
    }

    /** The languages of a file. Files count from 0. */
    public LanguagePair languagesOf(int file) {
        return files.get(file);
    }

    boolean restrictsSizes(int file) {
        return sized.get(file);
    }

    /** The units that an {@code xid} names: one whose id has spaces, or else a list. */
    List<String> unitsIn(String xid) {
        return spacedIds.contains(xid)
                ? List.of(xid)
                : Arrays.stream(xid.split("\\s+", -1))
                        .filter(id -> !id.isEmpty())
                        .toList();
    }

    Set<XliffModule> modules() {
        return modules;
    }

    private void seeUnit(Unit unit) {
        int file = files.size() - 1;
        if (unit.id().contains(" ")) {
            spacedIds.add(unit.id());
        }
        if (unit.attributes().get(Version1Sizes.SIZE) != null
                || unit.attributes().get(Version1Sizes.STORAGE) != null) {
            sized.set(file);
            modules.add(XliffModule.SIZE_RESTRICTION);
        }
        for (Part part : unit.parts()) {
            if (files.get(file).target().isEmpty() && part.target().isPresent()) {
                String stated =
                        Objects.requireNonNullElse(part.attributes(Side.TARGET).get(ElementTrees.LANG), "");
                files.set(file, new LanguagePair(files.get(file).source(), tag(stated)));
            }
        }
    }

    private void see(XmlElement extension) {
        if (extension.localName().equals("alt-trans")) {
            modules.add(XliffModule.MATCHES);
        } else if (MetadataMapping.KINDS.contains(extension.localName())) {
            modules.add(XliffModule.METADATA);
        }
    }

    private static String tag(String language) {
        String normal = LanguageTags.isWellFormed(language) ? language : LanguageTags.normalize(language);
        return LanguageTags.isWellFormed(normal) ? normal : UNDETERMINED;
    }
}
