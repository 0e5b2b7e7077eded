package dev.weft.formats.filter.docx;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.support.ooxml.TargetLanguage;
import dev.weft.formats.support.ooxml.Xml;
import java.util.List;

/** How text is written in a Word document. */
final class WordSyntaxes {
    /**
     * The runs of a paragraph. The argument is the prefix of Word's namespace, with its colon. The start of a run has
     * an empty element each for its direction and its language, which are filled in or taken out.
     */
    static final Syntax RUNS = Syntax.of("docx:runs", translation -> runs(translation, translation.pieces()));

    /** Text between the quotes of a field's instruction. */
    static final Syntax FIELD_ARGUMENT = Syntax.escaping(
            "docx:field-argument",
            (out, text, translation) -> Syntaxes.appendXmlText(
                    out, text.replaceAll("[\\\\\"]", "\\\\$0").replaceAll("[\r\n]+", " "), translation));

    private WordSyntaxes() {}

    static String directionPlace(String prefix) {
        return "<" + prefix + "rtl />";
    }

    static String languagePlace(String prefix) {
        return "<" + prefix + "lang />";
    }

    static String runs(Translation translation, List<Translation.Piece> pieces) {
        String prefix = translation.argument();
        TargetLanguage target = translation.language().map(TargetLanguage::of).orElse(null);
        String directionPlace = directionPlace(prefix);
        String languagePlace = languagePlace(prefix);
        String language = target == null ? "" : language(target, prefix);
        int length = 0;
        for (Translation.Piece piece : pieces) {
            length += piece.value().length() + language.length();
        }
        StringBuilder out = new StringBuilder(length);
        for (int i = 0; i < pieces.size(); i++) {
            Translation.Piece piece = pieces.get(i);
            if (piece.isText()) {
                appendText(out, piece.value(), translation);
            } else if (piece.kind() == Translation.Kind.RUN_START && target != null) {
                boolean rightToLeft = isRightToLeft(pieces.get(i + 1).value(), target);
                out.append(piece.value()
                        .replace(directionPlace, rightToLeft ? "<" + prefix + "rtl/>" : "")
                        .replace(languagePlace, language));
            } else {
                out.append(piece.value());
            }
        }
        return out.toString();
    }

    private static String language(TargetLanguage target, String prefix) {
        String script = target.isEastAsian() ? "eastAsia" : target.isComplex() ? "bidi" : "val";
        return "<" + prefix + "lang" + Xml.spell(prefix + script, target.tag()) + "/>";
    }

    /** A run without letters follows the language; one in Latin letters alone keeps its direction and its font. */
    private static boolean isRightToLeft(String text, TargetLanguage target) {
        boolean leftToRight = false;
        for (int i = 0; i < text.length() && (target.isRightToLeft() || !leftToRight); i++) {
            byte direction = Character.getDirectionality(text.codePointAt(i));
            if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                return true;
            }
            leftToRight |= direction == Character.DIRECTIONALITY_LEFT_TO_RIGHT;
        }
        return target.isRightToLeft() && !leftToRight;
    }

    /** Some characters are elements of their own. */
    private static void appendText(StringBuilder out, String text, Translation translation) {
        String prefix = translation.argument();
        String lines = text.replace("\r\n", "\n");
        int done = 0;
        for (int i = 0; i < lines.length(); i++) {
            String element = switch (lines.charAt(i)) {
                case '\t' -> "tab";
                case '\n', '\r' -> "br";
                case '\u2011' -> "noBreakHyphen";
                case '\u00ad' -> "softHyphen";
                default -> null;
            };
            if (element != null) {
                Syntaxes.appendXmlText(out, lines.substring(done, i), translation);
                out.append("</" + prefix + "t><" + prefix + element + "/><" + prefix + "t xml:space=\"preserve\">");
                done = i + 1;
            }
        }
        Syntaxes.appendXmlText(out, lines.substring(done), translation);
    }
}
