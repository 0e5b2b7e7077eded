package dev.weft.xliff.internal.convert;

import dev.weft.xliff.Content;
import dev.weft.xliff.Note;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.internal.dialect.Attributes;
import dev.weft.xliff.xml.XmlAttributes;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/** From XLIFF 1 to XLIFF 2, for the files of one language pair. */
public final class Upgrade extends Step {
    static final QName DOCUMENT = Attributes.version1("document");
    static final QName LANGUAGE = Attributes.version1("lang");
    /** On a file: its size profiles were added by the conversion. */
    static final QName ADDED = Attributes.version1("added");

    static final XmlElement PROFILES = XmlElement.of(ElementTrees.name(XliffModule.SIZE_RESTRICTION, "profiles"))
            .withAttribute("generalProfile", "xliff:codepoints")
            .withAttribute("storageProfile", "xliff:utf8");

    private final Version1Survey survey;
    private final Version1Survey.LanguagePair languages;
    private final Ids files = new Ids();
    private Ids groups = new Ids();
    private Ids units = new Ids();

    public Upgrade(XliffVersion target, Version1Survey survey, Version1Survey.LanguagePair languages) {
        super(target);
        this.survey = survey;
        this.languages = languages;
    }

    /** Declares the prefixes of the modules that the result will use. */
    public void declareModules(XliffDocument document) {
        survey.modules().forEach(module -> document.declare(module.prefix(), module.namespace()));
    }

    @Override
    void document(Draft document, Draft firstFile) {
        carryLanguage(document);
        document.attributes = document.attributes
                .with("srcLang", languages.source())
                .with("trgLang", languages.target().isEmpty() ? null : languages.target());
        if (!document.extensions.isEmpty()) {
            firstFile.extensions.add(ElementTrees.of(DOCUMENT, XmlAttributes.NONE, document.extensions));
            document.extensions.clear();
        }
        if (target == XliffVersion.V2_2) {
            Version2Details.restore(document, firstFile);
        }
    }

    @Override
    void file(Draft draft, XliffFile file, int number) {
        groups = new Ids();
        units = new Ids();
        begin(draft);
        draft.attributes = Attributes.join(XmlAttributes.NONE.with("id", file.id()), draft.attributes)
                .with("id", files.claim(file.id(), "f"))
                .with(
                        "original",
                        file.original().filter(name -> !name.isEmpty()).orElse(null));
        if (survey.restrictsSizes(number)
                && draft.extensions.stream().noneMatch(e -> e.is(PROFILES.namespace(), "profiles"))) {
            draft.extensions.add(PROFILES);
            draft.attributes = draft.attributes.with(ADDED, "profiles");
        }
        CarriedAttributes carried = CarriedAttributes.ofVersion1(null);
        file.skeleton().ifPresent(skeleton -> file.setSkeleton(Skeletons.fromVersion1(skeleton, carried)));
        carried.addTo(draft);
        finish(draft);
    }

    @Override
    void group(Draft group) {
        begin(group);
        identify(group, groups, "g");
        finish(group);
    }

    @Override
    boolean leaves(Unit unit, XmlElement asRead) {
        return isOrdinary(unit, asRead) && units.claimAsItIs(unit.id());
    }

    /** Most units are one text without codes, and mean the same in every version. */
    private static boolean isOrdinary(Unit unit, XmlElement asRead) {
        return TextOnlyUnits.includes(unit)
                && asRead.element(asRead.namespace(), "seg-source") == null
                && (unit.parts().get(0).target().isPresent() || asRead.element(asRead.namespace(), "target") == null);
    }

    @Override
    void unit(Draft unit, XmlElement asRead) {
        keepUnmodelled(unit, asRead);
        WholeSource.fromVersion1(unit, asRead);
        begin(unit);
        identify(unit, units, "u");
        BinaryUnitMapping.fromVersion1(unit);
        if (unit.pieces.stream().noneMatch(piece -> piece.segment)) {
            unit.pieces.add(new Draft.Piece(true, Content.EMPTY));
        }
        referToUnits(unit);
        ItsMapping.fromVersion1(unit);
        InlineIds ids = new InlineIds(unit);
        ids.settle();
        MatchMapping.fromVersion1(unit, ids, languages, this::referToUnits);
        Version1Details.carry(unit, languages);
        finish(unit);
    }

    /** Lets sub-flows follow the units that are renamed. */
    private void referToUnits(Draft draft) {
        draft.mapTags((side, tag) -> {
            String old = tag.attributes().get("subFlows");
            if (old == null) {
                return tag;
            }
            String now = survey.unitsIn(old).stream().map(units::refer).collect(Collectors.joining(" "));
            return tag.withAttributes(tag.attributes()
                    .with("subFlows", now.isEmpty() ? null : now)
                    .with(Attributes.version1("xid"), now.equals(old) ? null : old));
        });
    }

    /** The model leaves out a segmentation that the target does not follow, and a target without segments. */
    private static void keepUnmodelled(Draft unit, XmlElement asRead) {
        XmlElement segmented = asRead.element(asRead.namespace(), "seg-source");
        XmlElement translation = asRead.element(asRead.namespace(), "target");
        if (segmented != null && !unit.isSegmented()) {
            unit.extensions.add(segmented);
        }
        if (translation != null && !unit.hasTranslatedSegment()) {
            unit.extensions.add(translation);
        }
    }

    private static void identify(Draft draft, Ids ids, String stem) {
        String old = Objects.requireNonNullElse(draft.attributes.get("id"), "");
        String id = ids.claim(old, stem);
        draft.attributes = Attributes.join(XmlAttributes.NONE.with("id", id), draft.attributes.with("id", null))
                .with(ElementTrees.ID_1, id.equals(old) ? null : old);
    }

    private static void begin(Draft draft) {
        draft.extensions.replaceAll(ElementTrees::inVersion12);
        Version2Details.restore(draft, true);
        carryLanguage(draft);
        draft.notes.replaceAll(Upgrade::withFittingPriority);
    }

    /** In XLIFF 2, sources and targets would inherit it, and must have the languages of the document. */
    private static void carryLanguage(Draft draft) {
        String ofVersion1 = draft.take(ElementTrees.LANG);
        String ofVersion2 = draft.take(new QName("lang"));
        draft.attributes = draft.attributes.with(LANGUAGE, ofVersion1).with(ElementTrees.LANG, ofVersion2);
    }

    /** XLIFF 1.1 allows priorities of one's own. */
    private static Note withFittingPriority(Note note) {
        String priority = note.attributes().get("priority");
        return priority == null || priority.strip().matches("[1-9]|10")
                ? note
                : new Note(
                        note.text(),
                        note.attributes().with("priority", null).with(Attributes.version1("priority"), priority));
    }

    private void finish(Draft draft) {
        MetadataMapping.fromVersion1(draft);
        Set<String> ids = new HashSet<>();
        draft.extensions.replaceAll(extension -> ElementTrees.map(extension, element -> asExtension(element, ids)));
        Version2Details.carry(draft, target);
    }

    /** XLIFF 2 wants the ids of extensions to be NMTOKENs, and unique in their file, group or unit. */
    private static XmlElement asExtension(XmlElement element, Set<String> ids) {
        boolean isCore1 = element.namespace().equals(ElementTrees.CORE_1);
        XmlElement moved = isCore1 ? element.withName(Attributes.version1(element.localName())) : element;
        String id = element.attribute("id");
        boolean keepsId = id == null
                || ElementTrees.isCore2(element.namespace())
                || ElementTrees.isModule(element.namespace())
                || (!isCore1 && XmlChars.isNmtoken(id) && ids.add(id));
        return keepsId ? moved : moved.withAttribute("id", null).withAttribute(ElementTrees.ID_1, id);
    }
}
