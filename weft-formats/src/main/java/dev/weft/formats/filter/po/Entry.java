package dev.weft.formats.filter.po;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.formats.support.resource.NumberedForms;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A message of a catalogue, as it is read line by line. */
final class Entry {
    /**
     * A keyword and its strings.
     *
     * @param start the offset of the keyword
     * @param strings from the first quote to the last
     */
    record KeywordLine(int start, Span strings, String value) {}

    final List<KeywordLine> translations = new ArrayList<>();
    final List<String> comments = new ArrayList<>();
    final List<String> translatorComments = new ArrayList<>();
    final List<String> references = new ArrayList<>();
    final Set<String> flags = new HashSet<>();

    /** Lines by their start and the next one's. */
    final List<Span> flagLines = new ArrayList<>();

    final List<Span> previousLines = new ArrayList<>();
    String domain = "";

    /** Where the first comment starts, or else the first keyword. */
    int first = -1;

    /** The start of the line with the first keyword. */
    int start = -1;

    @Nullable
    KeywordLine context;

    @Nullable
    KeywordLine id;

    @Nullable
    KeywordLine plural;

    String source() {
        return id == null ? "" : id.value();
    }

    String name() {
        return context == null ? source() : context.value() + "|" + source();
    }

    String key() {
        return domain.isEmpty() ? name() : domain + ":" + name();
    }

    /** The key that pairs one of the translations with its like in another catalogue. */
    String key(int index) {
        return plural == null ? key() : NumberedForms.key(key(), index);
    }

    Span whole() {
        return new Span(
                first, translations.get(translations.size() - 1).strings().end());
    }

    boolean isHeader() {
        return source().isEmpty() && context == null;
    }

    boolean isTranslated() {
        return translations.stream().anyMatch(field -> !field.value().isEmpty());
    }

    boolean isFuzzy() {
        return flags.contains("fuzzy");
    }

    /** The edits that set the fuzzy flag, or take it out with the previous source that goes with it. */
    List<Splice> marking(String text, boolean fuzzy) {
        if (fuzzy == isFuzzy()) {
            return List.of();
        }
        if (fuzzy) {
            return List.of(
                    flagLines.isEmpty()
                            ? Splice.insertion(
                                    previousLines.isEmpty()
                                            ? start
                                            : previousLines.get(0).start(),
                                    "#, fuzzy" + Lines.newline(text))
                            : Splice.insertion(
                                    text.indexOf(',', flagLines.get(0).start()), ", fuzzy"));
        }
        List<Splice> splices = new ArrayList<>();
        for (Span line : flagLines) {
            String rest = text.substring(line.start(), line.end()).replaceFirst(",[ \\t]*fuzzy\\b[ \\t]*", "");
            splices.add(Splice.of(line, rest.strip().equals("#") ? "" : rest));
        }
        previousLines.forEach(line -> splices.add(Splice.of(line, "")));
        return splices;
    }

    void planMarking(TextPart part, When condition, boolean fuzzy) {
        marking(part.text(), fuzzy)
                .forEach(edit -> part.replace(edit.start(), edit.end(), condition, Template.literal(edit.text())));
    }
}
