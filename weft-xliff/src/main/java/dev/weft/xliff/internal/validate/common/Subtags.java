package dev.weft.xliff.internal.validate.common;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the IANA language subtag registry: the JDK's ISO lists, and tables for the rest. Thousands of
 * three-letter languages are registered, and more each year, so only those known to be wrong are refused.
 */
final class Subtags {
    private static final String RETIRED_LANGUAGES = "bh in iw ji jw mo sh";
    private static final String OTHER_REGIONS = "AA AC AN BU CP CQ CS DD DG EA EU EZ FX IC NT SU TA TP UN YD YU ZR ZZ";
    private static final String AREAS =
            "001 002 003 005 009 011 013 014 015 017 018 019 021 029 030 034 035 039 053 054 057 061 142 143"
                    + " 145 150 151 154 155 202 419";
    private static final String SCRIPTS =
            "Adlm Afak Aghb Ahom Arab Aran Armi Armn Avst Bali Bamu Bass Batk Beng Bhks Blis Bopo Brah Brai"
                    + " Bugi Buhd Cakm Cans Cari Cham Cher Chrs Cirt Copt Cpmn Cprt Cyrl Cyrs Deva Diak Dogr Dsrt Dupl"
                    + " Egyd Egyh Egyp Elba Elym Ethi Geok Geor Glag Gong Gonm Goth Gran Grek Gujr Guru Hanb Hang Hani"
                    + " Hano Hans Hant Hatr Hebr Hira Hluw Hmng Hmnp Hrkt Hung Inds Ital Jamo Java Jpan Jurc Kali Kana"
                    + " Khar Khmr Khoj Kitl Kits Knda Kore Kpel Kthi Lana Laoo Latf Latg Latn Leke Lepc Limb Lina Linb"
                    + " Lisu Loma Lyci Lydi Mahj Maka Mand Mani Marc Maya Medf Mend Merc Mero Mlym Modi Mong Moon Mroo"
                    + " Mtei Mult Mymr Nand Narb Nbat Newa Nkdb Nkgb Nkoo Nshu Ogam Olck Orkh Orya Osge Osma Ougr Palm"
                    + " Pauc Pcun Pelm Perm Phag Phli Phlp Phlv Phnx Piqd Plrd Prti Psin Ranj Rjng Rohg Roro Runr Samr"
                    + " Sara Sarb Saur Sgnw Shaw Shrd Shui Sidd Sind Sinh Sogd Sogo Sora Soyo Sund Sylo Syrc Syre Syrj"
                    + " Syrn Tagb Takr Tale Talu Taml Tang Tavt Telu Teng Tfng Tglg Thaa Thai Tibt Tirh Tnsa Toto Ugar"
                    + " Vaii Visp Vith Wara Wcho Wole Xpeo Xsux Yezi Yiii Zanb Zinh Zmth Zsye Zsym Zxxx Zyyy Zzzz";
    private static final String VARIANTS =
            "1606nict 1694acad 1901 1959acad 1994 1996 abl1943 akuapem alalc97 aluku ao1990 aranes arevela"
                    + " arevmda arkaika asante auvern baku1926 balanka barla basiceng bauddha biscayan biske bohoric"
                    + " boont bornholm cisaup colb1945 cornu creiss dajnko ekavsk emodeng fonipa fonkirsh fonnapa fonupa"
                    + " fonxsamp gallo gascon grclass grital grmistr hepburn heploc hognorsk hsistemo ijekavsk itihasa"
                    + " ivanchov jauer jyutping kkcor kociewie kscor laukika lemosin lengadoc lipaw luna1918 metelko"
                    + " monoton ndyuka nedis newfound nicard njiva nulik osojs oxendict pahawh2 pahawh3 pahawh4 pamaka"
                    + " peano petr1708 pinyin polyton provenc puter rigik rozaj rumgr scotland scouse simple solba sotav"
                    + " spanglis surmiran sursilv sutsilv synnejyl tarask tongyong tunumiit uccor ucrcor ulster unifon"
                    + " vaidika valencia vallader vecdruka vivaraup wadegile xsistemo";
    private static final String GRANDFATHERED =
            "art-lojban cel-gaulish en-GB-oed no-bok no-nyn sgn-BE-FR sgn-BE-NL sgn-CH-DE zh-guoyu zh-hakka zh-min zh-min-nan zh-xiang";

    /** Countries taken for their languages, the library codes of ISO 639-2, and .NET's old names for Chinese, each with what is meant. */
    private static final String MISTAKES =
            "al=sq at=de by=be cn=zh cz=cs dk=da gb=en ge=ka gr=el il=he ir=fa jp=ja kz=kk rs=sr sp=es ua=uk"
                    + " us=en vn=vi alb=sq arm=hy baq=eu bur=my chi=zh cze=cs dut=nl fre=fr geo=ka ger=de gre=el ice=is"
                    + " mac=mk mao=mi may=ms per=fa rum=ro slo=sk tib=bo wel=cy UK=GB EN=US JA=JP KO=KR ZH=CN DA=DK EL=GR"
                    + " HE=IL chs=Hans cht=Hant";

    private Subtags() {}

    /** The index of the first unregistered subtag of a well-formed tag in its usual letter case, or -1. */
    static int firstUnregistered(String[] subtags) {
        for (int i = 0; i < subtags.length && subtags[i].length() > 1; i++) {
            if (!(i == 0 ? isLanguage(subtags[i]) : isQualifier(subtags[i]))) {
                return has(GRANDFATHERED, String.join("-", subtags)) ? -1 : i;
            }
        }
        return -1;
    }

    /** The registered subtag that was probably meant, or null. */
    static @Nullable String likelyMeant(String[] subtags, int index) {
        String subtag = subtags[index];
        for (String mistake : Trees.words(MISTAKES)) {
            if (mistake.startsWith(subtag) && mistake.indexOf('=') == subtag.length()) {
                return mistake.substring(subtag.length() + 1);
            }
        }
        for (String code : index == 0 ? Locale.getISOLanguages() : new String[0]) {
            Locale language = Locale.forLanguageTag(code);
            if (subtag.length() == 3
                    ? language.getISO3Language().equals(subtag)
                    : language.getDisplayLanguage(Locale.ENGLISH).equalsIgnoreCase(subtag)) {
                return language.toLanguageTag();
            }
        }
        return null;
    }

    private static boolean isLanguage(String subtag) {
        return switch (subtag.length()) {
            case 2 -> Arrays.asList(Locale.getISOLanguages()).contains(subtag) || has(RETIRED_LANGUAGES, subtag);
            case 3 -> likelyMeant(new String[] {subtag}, 0) == null;
            default -> false;
        };
    }

    private static boolean isQualifier(String subtag) {
        return switch (subtag.length()) {
            case 2 ->
                Arrays.asList(Locale.getISOCountries()).contains(subtag)
                        || has(OTHER_REGIONS, subtag)
                        || isBetween(subtag, "QM", "QZ")
                        || isBetween(subtag, "XA", "XZ");
            case 3 -> Character.isLetter(subtag.charAt(0)) ? !has("chs cht", subtag) : has(AREAS, subtag);
            default -> has(SCRIPTS, subtag) || has(VARIANTS, subtag) || isBetween(subtag, "Qaaa", "Qabx");
        };
    }

    private static boolean isBetween(String subtag, String first, String last) {
        return subtag.compareTo(first) >= 0 && subtag.compareTo(last) <= 0;
    }

    private static boolean has(String table, String subtag) {
        return Trees.words(table).contains(subtag);
    }
}
