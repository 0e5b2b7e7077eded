package dev.weft.xliff.internal.validate.repair;

import dev.weft.xliff.internal.validate.common.Trees;
import java.util.List;

/** The entities of HTML that find their way into translations. XML declares none of them. */
final class HtmlEntities {
    private static final int FIRST_LATIN = 0xA0;
    private static final List<String> LATIN = Trees.words(
            "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3"
                    + " acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc"
                    + " Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde"
                    + " Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave"
                    + " aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml"
                    + " eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn"
                    + " yuml");
    private static final List<String> OTHERS = Trees.words(
            "OElig 152 oelig 153 Scaron 160 scaron 161 Yuml 178 ensp 2002 emsp 2003 thinsp 2009 zwnj 200C zwj 200D"
                    + " lrm 200E rlm 200F ndash 2013 mdash 2014 lsquo 2018 rsquo 2019 sbquo 201A ldquo 201C rdquo 201D"
                    + " bdquo 201E dagger 2020 bull 2022 hellip 2026 permil 2030 lsaquo 2039 rsaquo 203A euro 20AC"
                    + " trade 2122 larr 2190 uarr 2191 rarr 2192 darr 2193 minus 2212 ne 2260 le 2264 ge 2265");

    private HtmlEntities() {}

    /** The code point that a name stands for, or -1. */
    static int codePointOf(String name) {
        int latin = LATIN.indexOf(name);
        if (latin >= 0) {
            return FIRST_LATIN + latin;
        }
        int other = OTHERS.indexOf(name);
        return other >= 0 && other % 2 == 0 ? Integer.parseInt(OTHERS.get(other + 1), 16) : -1;
    }
}
