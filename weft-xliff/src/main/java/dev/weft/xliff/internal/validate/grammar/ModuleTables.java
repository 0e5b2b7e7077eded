package dev.weft.xliff.internal.validate.grammar;

import static dev.weft.xliff.internal.validate.grammar.Xliff2Table.CUSTOM;
import static dev.weft.xliff.internal.validate.grammar.Xliff2Table.YES_NO;

import dev.weft.xliff.XliffModule;
import dev.weft.xliff.XliffVersion;

/** The modules of XLIFF 2. */
final class ModuleTables {
    private static final String NORMALIZATION = "=none|nfc|nfd ";
    private static final String HTML =
            "a|b|bdo|big|blockquote|body|br|button|caption|center|cite|code|col|colgroup|dd|del|div|dl|dt|em|h1|h2"
                    + "|h3|h4|h5|h6|head|hr|html|i|img|label|legend|li|ol|p|pre|q|s|samp|select|small|span|strike|strong"
                    + "|sub|sup|table|tbody|td|tfoot|th|thead|title|tr|tt|u|ul";
    private static final String ITS_VERSION = "version=2.0 ";
    private static final String ISSUE =
            "locQualityIssueComment locQualityIssueEnabled=yes|no locQualityIssueProfileRef=URI"
                    + " locQualityIssueSeverity=PERCENT locQualityIssueType=terminology|mistranslation|omission"
                    + "|untranslated|addition|duplication|inconsistency|grammar|legal|register|locale-specific-content"
                    + "|locale-violation|style|characters|misspelling|typographical|formatting|inconsistent-entities"
                    + "|numbers|markup|pattern-problem|whitespace|internationalization|length|non-conformance"
                    + "|uncategorized|other ";
    private static final String PROVENANCE =
            "org orgRef=URI person personRef=URI tool toolRef=URI revOrg revOrgRef=URI revPerson"
                    + " revPersonRef=URI revTool revToolRef=URI ";
    private static final String OTHER_ITS =
            "allowedCharacters annotatorsRef localeFilterList localeFilterType=include|exclude"
                    + " locQualityIssuesRef=URI locQualityRatingProfileRef=URI locQualityRatingScore=PERCENT"
                    + " locQualityRatingScoreThreshold=PERCENT locQualityRatingVote=INTEGER"
                    + " locQualityRatingVoteThreshold=INTEGER mtConfidence=FRACTION provenanceRecordsRef=URI"
                    + " taClassRef=URI taConfidence=FRACTION taIdent taIdentRef=URI taSource termConfidence=FRACTION";

    private ModuleTables() {}

    static Vocabulary of(XliffModule module, XliffVersion version) {
        Vocabulary table = new Vocabulary(module.prefix());
        return switch (module) {
            case MATCHES -> candidates(table);
            case GLOSSARY -> glossary(table);
            case FORMAT_STYLE -> table.lend("subFs fs=" + HTML);
            case METADATA -> metadata(table);
            case RESOURCE_DATA -> resources(table, version);
            case CHANGE_TRACKING -> changes(table);
            case SIZE_RESTRICTION -> sizes(table);
            case VALIDATION -> validation(table);
            case ITS -> its(table);
            case ITS_EXTRAS -> table.lend("domains lang=LANGUAGE");
            case PLURAL_GENDER_SELECT -> table.lend("switch case");
        };
    }

    private static Vocabulary candidates(Vocabulary table) {
        return table.element("matches", "match+", "")
                .element(
                        "match",
                        "mda:metadata? xlf:originalData? xlf:source xlf:target #other*",
                        "id=TOKEN !ref=URI origin reference" + YES_NO + "subType" + CUSTOM
                                + "type=am|mt|icm|idm|tb|tm|other"
                                + " matchQuality=PERCENT matchSuitability=PERCENT similarity=PERCENT @other");
    }

    private static Vocabulary glossary(Vocabulary table) {
        return table.element("glossary", "glossEntry+", "")
                .element("glossEntry", "term translation* definition? #other*", "id=TOKEN ref=URI @other")
                .element("term definition", "#text", "source @other")
                .element("translation", "#text", "id=TOKEN ref=URI source @other");
    }

    private static Vocabulary metadata(Vocabulary table) {
        return table.element("metadata", "metaGroup+", "id=TOKEN")
                .element("metaGroup", "metaGroup|meta+", "id=TOKEN category appliesTo=source|target|ignorable")
                .element("meta", "#text", "!type");
    }

    private static Vocabulary resources(Vocabulary table, XliffVersion version) {
        String item = "source? target? reference*";
        return table.element("resourceData", "resourceItemRef* resourceItem*", "")
                .element("resourceItemRef", "", "id=TOKEN !ref=TOKEN @other")
                .element(
                        "resourceItem",
                        version == XliffVersion.V2_2 ? "xlf:notes? ".concat(item) : item,
                        "id=TOKEN mimeType context" + YES_NO + "@other")
                .element("source target", "#other*", "href @other")
                .element("reference", "", "!href @other");
    }

    private static Vocabulary changes(Vocabulary table) {
        return table.element("changeTrack", "revisions+", "")
                .element("revisions", "revision+", "!appliesTo=TOKEN ref=TOKEN currentVersion=TOKEN @other")
                .element("revision", "item+", "author datetime version=TOKEN @other")
                .element("item", "#text", "!property @other");
    }

    private static Vocabulary sizes(Vocabulary table) {
        return table.lend("equivStorage sizeInfo sizeInfoRef=TOKEN sizeRestriction storageRestriction")
                .element("profiles", "normalization? #other*", "generalProfile storageProfile")
                .element("normalization", "", "general" + NORMALIZATION + "storage" + NORMALIZATION)
                .element("data", "#other*", "!profile @other");
    }

    private static Vocabulary validation(Vocabulary table) {
        return table.element("validation", "rule+", "@other")
                .element(
                        "rule",
                        "",
                        "isPresent isNotPresent startsWith endsWith occurs=POSITIVE existsInSource=yes|no caseSensitive=yes|no"
                                + " disabled=yes|no normalization" + NORMALIZATION + "@other");
    }

    private static Vocabulary its(Vocabulary table) {
        return table.lend(ITS_VERSION + ISSUE + PROVENANCE + OTHER_ITS)
                .element("locQualityIssues", "locQualityIssue+", ITS_VERSION + "!xml:id=NAME")
                .element("locQualityIssue", "", ITS_VERSION + ISSUE)
                .element("provenanceRecords", "provenanceRecord+", ITS_VERSION + "!xml:id=NAME")
                .element("provenanceRecord", "", ITS_VERSION + PROVENANCE);
    }
}
