package dev.weft.formats.filter.docx;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A large first letter, which Word stores as a paragraph of its own. It gets the first letter of the translation. */
record DropCap(XmlElement paragraph) {
    static final Syntax LETTER = Syntax.of("docx:drop-cap", DropCap::letter);

    /** The runs of the paragraph beside it, with the argument of {@link WordSyntaxes#RUNS}. */
    static final Syntax REST = Syntax.of("docx:after-drop-cap", DropCap::rest);

    /** An opening quote is as large as its letter. */
    private static final Pattern INITIAL = Pattern.compile("[\\p{P}\\p{Z}]{0,3}\\X");

    private static final Pattern BOOKMARKS = Pattern.compile("(?:\\s++|<(?:\\w+:)?(?:bookmark|proofErr)[^>]*+>)*+");

    static boolean is(XmlElement paragraph) {
        String kind = Xml.value(Xml.child(Xml.child(paragraph, "pPr"), "framePr"), "dropCap");
        return (kind.equals("drop") || kind.equals("margin"))
                && !new DropCap(paragraph).text().isBlank()
                && Xml.descendants(paragraph, "p").isEmpty();
    }

    String text() {
        return Xml.descendants(paragraph, "t").stream().map(XmlElement::text).collect(Collectors.joining());
    }

    /** Whether this starts the text of another paragraph. */
    boolean leads(XmlElement next, TextPart part) {
        return paragraph.end() <= next.start()
                && BOOKMARKS
                        .matcher(part.text())
                        .region(paragraph.end(), next.start())
                        .matches();
    }

    void place(TextPart part, Handle sentence) {
        List<XmlElement> texts = Xml.descendants(paragraph, "t").stream()
                .filter(text -> !text.text().isEmpty())
                .toList();
        part.place(texts.get(0).contentStart(), texts.get(0).contentEnd(), sentence, LETTER);
        for (XmlElement further : texts.subList(1, texts.size())) {
            part.replace(further.contentStart(), further.contentEnd(), When.changed(sentence), Template.nothing());
        }
    }

    private static String letter(Translation translation) {
        StringBuilder out = new StringBuilder();
        translation.pieces().stream()
                .filter(Translation.Piece::isText)
                .findFirst()
                .ifPresent(piece -> Syntaxes.appendXmlText(out, initial(piece.value()), translation));
        return out.toString();
    }

    private static String rest(Translation translation) {
        List<Translation.Piece> pieces = new ArrayList<>(translation.pieces());
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).isText()) {
                String text = pieces.get(i).value();
                pieces.set(
                        i,
                        new Translation.Piece(
                                Translation.Kind.TEXT,
                                text.substring(initial(text).length())));
                break;
            }
        }
        return WordSyntaxes.runs(translation, pieces);
    }

    private static String initial(String text) {
        Matcher initial = INITIAL.matcher(text);
        return initial.lookingAt() ? initial.group() : "";
    }
}
