package dev.weft.formats.filter.android;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Android's compiler takes two percent signs for arguments without numbers, unless the string says it is no format. */
final class BarePercents {
    /** The attribute that says so, if the translation needs it. */
    static final Syntax ATTRIBUTE = Syntax.of(
            "android:formatted",
            translation -> areIn(translation.pieces().stream()
                            .filter(Translation.Piece::isText)
                            .map(Translation.Piece::value)
                            .collect(Collectors.joining()))
                    ? " formatted=\"false\""
                    : "");

    private static final Pattern SIGN = Pattern.compile("(?s)%(?:([%n])|(\\d++\\$)|.)");

    private BarePercents() {}

    static void plan(TextPart part, XmlElement string, Handle translation) {
        if (string.attribute("formatted") == null) {
            part.insert(
                    string.contentStart() - 1,
                    When.changed(translation),
                    Template.translation(translation, ATTRIBUTE, Template.nothing()));
        }
    }

    static boolean areIn(String text) {
        if (text.indexOf('%') == text.lastIndexOf('%')) {
            return false;
        }
        List<MatchResult> arguments = SIGN.matcher(text)
                .results()
                .filter(sign -> sign.group(1) == null)
                .toList();
        return arguments.size() > 1 && arguments.stream().anyMatch(sign -> sign.group(2) == null);
    }
}
