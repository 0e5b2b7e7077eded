package dev.weft.xliff.internal.validate.grammar;

import static dev.weft.xliff.internal.validate.grammar.Xliff1Table.CONTACT;
import static dev.weft.xliff.internal.validate.grammar.Xliff1Table.INLINE;
import static dev.weft.xliff.internal.validate.grammar.Xliff1Table.LIMITS;
import static dev.weft.xliff.internal.validate.grammar.Xliff1Table.STORED;
import static dev.weft.xliff.internal.validate.grammar.Xliff2Table.LANG;
import static dev.weft.xliff.internal.validate.grammar.Xliff2Table.SPACE;

/** XLIFF 1.0, which has a DTD, few fixed values and no extension points. */
final class Xliff10Table {
    private static final String NAMED = "ts restype resname=TOKEN ";
    private static final String LOOK = NAMED + "coord font css-style style=TOKEN exstyle=TOKEN ";
    private static final String RESOURCE =
            LOOK + SPACE + "datatype extradata help-id=TOKEN menu menu-option menu-name ";
    private static final String UNIT = "!id=TOKEN approved=~yes|no translate=~yes|no reformat=~yes|no phase-name ";
    private static final String STATE = "state=TOKEN phase-name=TOKEN ";
    private static final String CLONED = "!id ts ctype clone=~yes|no ";
    private static final String NATIVE = "!id ts crc=TOKEN ";

    private Xliff10Table() {}

    static Vocabulary build() {
        return new Vocabulary("xlf")
                .element("xliff", "file+", "version " + LANG)
                .element(
                        "file",
                        "header body",
                        "!original !source-language=LANGUAGE target-language=LANGUAGE !datatype tool date ts category"
                                + " product-name product-version build-num " + SPACE)
                .element("header", "skl? phase-group? prop-group|glossary|reference|note|count-group*", "")
                .element("skl glossary reference", STORED, "")
                .element("internal-file", "#text", "form crc=TOKEN")
                .element("external-file", "", "!href crc=TOKEN uid=TOKEN")
                .element("note", "#text", LANG + "priority=~1|2|3|4|5|6|7|8|9|10 from")
                .element("prop-group", "prop+", "name")
                .element("prop", "#text", LANG + "!prop-type")
                .element("context-group", "context+", "!name crc=TOKEN")
                .element("context", "#text", "!context-type match-mandatory=~yes|no crc=TOKEN")
                .element("phase-group", "phase+", "")
                .element("phase", "note*", CONTACT + "tool date")
                .element("count-group", "count*", "!name")
                .element("count", "#text", "count-type unit")
                .element("body", "group|trans-unit|bin-unit*", "")
                .element(
                        "group",
                        "context-group* count-group* prop-group* note* group|trans-unit|bin-unit*",
                        "id=TOKEN " + RESOURCE)
                .element(
                        "trans-unit",
                        "source target? count-group|note|context-group|prop-group|alt-trans*",
                        UNIT + RESOURCE + LIMITS + "size-unit")
                .element("source", INLINE, LANG + "ts")
                .element("target", INLINE, LANG + STATE + LOOK)
                .element(
                        "alt-trans",
                        "source? target+ note|context-group|prop-group*",
                        LANG + RESOURCE + "match-quality tool crc=TOKEN origin")
                // The DTD types mime-type as NMTOKEN, which forbids the slash that every media type has.
                .element(
                        "bin-unit",
                        "bin-source bin-target? note|context-group|prop-group|trans-unit*",
                        UNIT + NAMED + "!mime-type=MEDIA_OR_TOKEN")
                .element("bin-source", STORED, "ts")
                .element("bin-target", STORED, STATE + NAMED + "mime-type=MEDIA_OR_TOKEN")
                .element("g", INLINE, CLONED)
                .element("x", "", CLONED)
                .element("bx", "", CLONED + "rid=TOKEN")
                .element("ex", "", "!id ts rid=TOKEN")
                .element("ph", "#text sub*", NATIVE + "ctype assoc")
                .element("bpt", "#text sub*", NATIVE + "ctype rid=TOKEN")
                .element("ept", "#text sub*", NATIVE + "rid=TOKEN")
                .element("it", "#text sub*", NATIVE + "ctype rid=TOKEN !pos=~open|close")
                .element("mrk", INLINE, "!mtype mid=TOKEN comment ts")
                .element("sub", INLINE, "datatype ctype");
    }
}
