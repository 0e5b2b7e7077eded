package dev.weft.formats.filter.rst;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Passage;
import java.util.List;
import java.util.Optional;

/** Makes slots of lines of text. */
final class Prose {
    /** Narrower lines were not wrapped at a margin. */
    private static final int NARROWEST = 16;

    private final TextPart part;
    private final Names names;

    Prose(TextPart part, Names names) {
        this.part = part;
        this.names = names;
    }

    /** Adds text with inline markup. Its translation is wrapped as the source was. */
    Optional<Handle> add(List<Line> block, Place place) {
        List<Line> lines = block.stream().filter(line -> !line.isBlank()).toList();
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        Passage passage = new Passage(part, lines);
        String text = passage.text;
        if (place == Place.BEFORE_LITERAL) {
            String before = text.substring(0, text.length() - 2);
            text = before.stripTrailing().equals(before) && !before.isEmpty() ? before + ":" : before.stripTrailing();
        }
        Slot slot = part.prose();
        if (place == Place.HEADING) {
            slot.type("heading");
        }
        new InlineReader(passage, names, slot).read(text);
        int width =
                lines.stream().mapToInt(line -> Cells.width(line.text())).max().orElse(0);
        Syntax syntax = lines.size() == 1
                ? place.syntax(0, 0)
                : place.syntax(Math.max(width, NARROWEST), lines.get(1).indent());
        return slot.addAt(lines.get(0).start(), lines.get(lines.size() - 1).end(), syntax);
    }

    /** Adds text in which no markup is read. */
    void addPlain(List<Line> block, Syntax syntax, String type) {
        List<Line> lines = block.stream().filter(line -> !line.isBlank()).toList();
        if (!lines.isEmpty()) {
            Passage passage = new Passage(part, lines);
            part.prose()
                    .type(type)
                    .text(passage.shown(0, passage.text.length()))
                    .addAt(passage.offset(0), passage.offset(passage.text.length()), syntax);
        }
    }
}
