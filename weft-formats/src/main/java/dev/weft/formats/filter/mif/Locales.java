package dev.weft.formats.filter.mif;

import com.ibm.icu.util.ULocale;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.styled.DirectionChange;
import java.util.Locale;
import java.util.Set;

/** Plans the edits that give a document the target's language and direction, and a character set that holds it. */
final class Locales {
    /** FrameMaker's name for the target language. The argument is the file's mode. */
    static final Syntax LANGUAGE = Syntax.of("mif:language", Locales::language);

    private static final String NONE = "NoLanguage";
    private static final Set<String> NAMED_IN_ENGLISH = Set.of("ca da es fi it ja ko nl sv".split(" ", -1));
    private static final Set<String> NAMED_SINCE_UNICODE =
            Set.of("ar bg cs el et he hr hu lt lv pl ro ru sk sl th tr".split(" ", -1));

    private final MifFile file;
    private final DirectionChange direction;

    Locales(MifFile file) {
        this.file = file;
        direction = DirectionChange.of(file.part.document());
    }

    void visit(Statement statement) {
        if (statement.valueStart >= 0) {
            edit(statement);
        }
        statement.children.forEach(this::visit);
    }

    private void edit(Statement statement) {
        switch (statement.name) {
            case "FLanguage", "PgfLanguage", "DLanguage" -> {
                if (!statement.value().equals(NONE)) {
                    replace(
                            statement,
                            When.HAS_LANGUAGE,
                            Template.computed(LANGUAGE.with(file.mode), Template.nothing()));
                }
            }
            case "DocDir", "FlowDir", "PgfDir", "TblDir", "TLDirection", "AnchorDirection" -> {
                String turned = statement.value().replaceAll("LTR|RTL", direction.to("LTR", "RTL"));
                replace(statement, direction.when(), Template.literal(turned));
            }
            default -> {
                if (file.isLegacy) {
                    upgrade(statement);
                }
            }
        }
    }

    private void upgrade(Statement statement) {
        if (statement.name.equals("MIFFile")) {
            replace(statement, When.RECODED, Template.literal("8.00"));
        } else if (statement.name.equals("MIFEncoding")) {
            file.part.replace(statement.start, statement.end, When.RECODED, Template.nothing());
        } else if (statement.isString && statement.value().contains("\\x")) {
            replace(statement, When.RECODED, Template.literal(MifText.inUnicode(statement.value())));
        }
    }

    private void replace(Statement statement, When when, Template value) {
        file.part.replace(statement.valueStart, statement.valueEnd, when, value);
    }

    private static String language(Translation translation) {
        ULocale locale = ULocale.addLikelySubtags(
                ULocale.forLanguageTag(translation.language().orElse("zxx")));
        String language = locale.getLanguage();
        String country = locale.getCountry();
        boolean isNamed = NAMED_IN_ENGLISH.contains(language)
                || (translation.argument().startsWith(MifText.UNICODE) && NAMED_SINCE_UNICODE.contains(language));
        return switch (language) {
            case "en" -> country.equals("US") ? "USEnglish" : "UKEnglish";
            case "de" -> country.equals("CH") ? "SwissGerman" : "German";
            case "fr" -> country.equals("CA") ? "CanadianFrench" : "French";
            case "pt" -> country.equals("BR") ? "Brazilian" : "Portuguese";
            case "no", "nb" -> "Norwegian";
            case "nn" -> "Nynorsk";
            case "zh" -> locale.getScript().equals("Hant") ? "TraditionalChinese" : "SimplifiedChinese";
            default -> isNamed ? Locale.forLanguageTag(language).getDisplayLanguage(Locale.ENGLISH) : NONE;
        };
    }
}
