package dev.weft.xliff.internal.jliff;

import static dev.weft.xliff.XliffModule.CHANGE_TRACKING;
import static dev.weft.xliff.XliffModule.FORMAT_STYLE;
import static dev.weft.xliff.XliffModule.GLOSSARY;
import static dev.weft.xliff.XliffModule.ITS;
import static dev.weft.xliff.XliffModule.ITS_EXTRAS;
import static dev.weft.xliff.XliffModule.MATCHES;
import static dev.weft.xliff.XliffModule.METADATA;
import static dev.weft.xliff.XliffModule.RESOURCE_DATA;
import static dev.weft.xliff.XliffModule.SIZE_RESTRICTION;
import static dev.weft.xliff.XliffModule.VALIDATION;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** What JLIFF has a key for. All else goes into {@code userdata}. */
final class Shapes {
    static final String CORE = XliffVersion.V2_0.namespace();
    static final QName LANG = new QName(XMLConstants.XML_NS_URI, "lang", "xml");

    private static final String CONTAINER = "id$ canResegment translate srcDir trgDir ";
    private static final String STYLE = "fs subFs";
    private static final String RESTRICTIONS = "storageRestriction sizeRestriction ";
    private static final String SIZE_INFO = "sizeInfo sizeInfoRef$ ";
    private static final String CODE =
            "id$ canCopy=yes canDelete=yes canReorder=yes copyOf$ disp equiv dataRef$ subFlows$ subType ";
    private static final String SPAN = CODE + "canOverlap=yes dir isolated=no ";
    private static final String RATING = "locQualityRatingProfileRef locQualityRatingScore# annotatorsRef"
            + " locQualityRatingScoreThreshold# locQualityRatingVote# locQualityRatingVoteThreshold# ";
    private static final String PROVENANCE =
            "org orgRef person personRef revOrg revOrgRef revPerson revPersonRef revTool revToolRef tool toolRef ";
    private static final String ITS_CONTAINER =
            RATING + PROVENANCE + "provenanceRecordsRef> taClassRef taConfidence# taSource taIdent taIdentRef ";
    private static final String ISSUE = "locQualityIssueType locQualityIssueComment locQualityIssueSeverity#"
            + " locQualityIssueProfileRef locQualityIssueEnabled ";

    final Shape root = core("xliff").fields("srcLang trgLang");
    final Shape file = core("file").fields("id$ original " + CONTAINER).fields(FORMAT_STYLE, STYLE);
    final Shape group = core("group").kind().fields(CONTAINER + "name type");
    final Shape unit = core("unit")
            .kind()
            .fields(CONTAINER + "name type")
            .fields(FORMAT_STYLE, STYLE)
            .content();
    final Map<String, Shape> parts = Map.of(
            "segment", core("segment").kind().content().fields("id$ canResegment state=initial subState"),
            "ignorable", core("ignorable").kind().content().fields("id$"));
    final Map<String, Shape> inlines = new HashMap<>();

    private final boolean hasIts;
    private final Shape metadata = metadata();

    private Shapes(boolean hasIts, boolean hasChanges, boolean hasRules) {
        this.hasIts = hasIts;
        file.one("skeleton", core("skeleton").fields("href")).extensionsHere();
        group.extensionsHere();
        unit.extensionsHere().wrapped("mtc_matches", "matches", match()).wrapped("gls_glossary", "glossary", entry());
        for (Shape container : List.of(file, group, unit)) {
            modules(container.userdata(), hasChanges, hasRules);
        }
        Shape marker = core("sm")
                .kind()
                .fields("id$ translate ref> value")
                .fields(FORMAT_STYLE, STYLE)
                .fields(SIZE_RESTRICTION, RESTRICTIONS);
        marker.field("mrkType", new QName("type"), Shape.Type.TEXT, "generic");
        if (hasIts) {
            marker.fields(ITS, ITS_CONTAINER + ISSUE + "allowedCharacters localeFilterList localeFilterType")
                    .fields(ITS, "locQualityIssuesRef> termConfidence# mtConfidence#")
                    .fields(ITS_EXTRAS, "lang domains,");
        }
        inlines.put("sm", marker);
        inlines.put("em", core("em").kind().fields("startRef$"));
        inlines.put("ph", code("ph", CODE));
        inlines.put("sc", code("sc", SPAN).fields(SIZE_RESTRICTION, RESTRICTIONS));
        inlines.put("ec", code("ec", SPAN + "startRef$"));
    }

    /** No validation rule can satisfy the schemas of JLIFF, so rules are written as user data. */
    static Shapes forWriting(XliffVersion version) {
        return new Shapes(version != XliffVersion.V2_0, version == XliffVersion.V2_0, false);
    }

    static Shapes forReading() {
        return new Shapes(true, true, true);
    }

    private void modules(Shape container, boolean hasChanges, boolean hasRules) {
        Shape normalization = of(SIZE_RESTRICTION, "normalization").fields("general storage");
        container
                .fields(SIZE_RESTRICTION, RESTRICTIONS + SIZE_INFO)
                .one("mda_metadata", metadata)
                .one("res_resourceData", resources())
                .one(
                        "slr_profiles",
                        of(SIZE_RESTRICTION, "profiles")
                                .fields("generalProfile storageProfile")
                                .one("slr_normalization", normalization)
                                .userdata())
                .one("slr_data", of(SIZE_RESTRICTION, "data").fields("profile").userdata());
        if (hasChanges) {
            container.one("ctr_changeTrack", changes());
        }
        if (hasRules) {
            String tests = "isPresent isNotPresent startsWith endsWith occurs# existsInSource caseSensitive";
            container.wrapped(
                    "val_validation", "validation", of(VALIDATION, "rule").fields(tests + " normalization disabled"));
        }
        if (hasIts) {
            container.fields(ITS, ITS_CONTAINER).fields(ITS_EXTRAS, "domains,");
            container.many("its_provenanceRecords", standOff("provenanceRecord", PROVENANCE));
        }
        if (hasIts && container.hasContent) {
            container.many("its_locQualityIssues", standOff("locQualityIssue", ISSUE));
        }
        Shape note = core("note").fields("id$ appliesTo category priority#=1").field("textXmlLang", LANG);
        container.wrapped(
                "notes", "notes", note.fields(FORMAT_STYLE, STYLE).text("text").userdata());
    }

    private Shape match() {
        Shape match = of(MATCHES, "match")
                .fields("id$ ref> matchQuality# matchSuitability# origin reference=no similarity# subType type=tm")
                .one("mda_metadata", metadata)
                .content()
                .userdata();
        return hasIts ? match.fields(ITS, RATING).fields(ITS_EXTRAS, "domains,") : match;
    }

    private Shape entry() {
        return of(GLOSSARY, "glossEntry")
                .fields("id$ ref>")
                .one(
                        "gls_term",
                        of(GLOSSARY, "term").fields("source").text("gls_text").userdata())
                .many(
                        "gls_translations",
                        of(GLOSSARY, "translation")
                                .fields("id$ ref> source")
                                .text("gls_text")
                                .userdata())
                .one(
                        "gls_definition",
                        of(GLOSSARY, "definition")
                                .fields("source")
                                .text("gls_text")
                                .userdata())
                .one("mda_metadata", metadata)
                .userdata();
    }

    private static Shape metadata() {
        Shape group = of(METADATA, "metaGroup").fields("id$ appliesTo category");
        group.many("items", of(METADATA, "meta").fields("type").text("mda_text"), group);
        return of(METADATA, "metadata").fields("id$").many("mda_metaGroups", group);
    }

    private static Shape resources() {
        Shape item = of(RESOURCE_DATA, "resourceItem")
                .fields("id$ mimeType context=yes")
                .one("res_source", resource("source"))
                .one("res_target", resource("target"))
                .many("references", resource("reference"))
                .userdata();
        return of(RESOURCE_DATA, "resourceData")
                .many(
                        "res_resourceItemRefs",
                        of(RESOURCE_DATA, "resourceItemRef").fields("id$ ref$").userdata())
                .many("res_resourceItems", item);
    }

    private static Shape resource(String name) {
        return of(RESOURCE_DATA, name).fields("href").field("res_lang", LANG).userdata();
    }

    private static Shape changes() {
        Shape revision = of(CHANGE_TRACKING, "revision")
                .fields("author version$")
                .field("ctr_dateTime", new QName("datetime"))
                .many("items", of(CHANGE_TRACKING, "item").fields("property").text("ctr_text"));
        return of(CHANGE_TRACKING, "changeTrack")
                .many(
                        "ctr_revisions",
                        of(CHANGE_TRACKING, "revisions")
                                .fields("appliesTo$ ref$ currentVersion$")
                                .many("items", revision));
    }

    private static Shape standOff(String item, String fields) {
        return of(ITS, item + "s")
                .field("its_id", new QName(XMLConstants.XML_NS_URI, "id", "xml"), Shape.Type.ID, null)
                .many("items", of(ITS, item).fields(fields));
    }

    private static Shape code(String name, String fields) {
        return core(name)
                .kind()
                .fields(fields)
                .field("codeType", new QName("type"))
                .fields(FORMAT_STYLE, STYLE)
                .fields(SIZE_RESTRICTION, SIZE_INFO + "equivStorage");
    }

    private static Shape core(String name) {
        return new Shape(new QName(CORE, name));
    }

    private static Shape of(XliffModule module, String name) {
        return new Shape(new QName(module.namespace(), name, module.prefix()));
    }
}
