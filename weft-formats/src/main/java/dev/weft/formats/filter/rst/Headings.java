package dev.weft.formats.filter.rst;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Translation;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.light.Line;
import java.util.List;
import java.util.Optional;

/** Reads headings, whose rules follow the width of the translation. */
final class Headings {
    /** A rule for the title that is its original. The argument is the rule's character, and the title's inset. */
    static final Syntax RULE = Syntax.of("rst:rule", Headings::rule);

    /** A shorter rule may be read as text. */
    private static final int SHORTEST = 4;

    private Headings() {}

    /** Gives the line after the heading that starts at a line, or that line if there is none. */
    static int read(Blocks blocks, List<Line> lines, int at) {
        Line first = lines.get(at);
        boolean overlined = at + 2 < lines.size()
                && Markers.isRule(first.text())
                && lines.get(at + 2).text().equals(first.text())
                && !lines.get(at + 1).isBlank();
        int under = overlined ? at + 2 : at + 1;
        if (under >= lines.size()) {
            return at;
        }
        Line title = lines.get(under - 1);
        Line rule = lines.get(under);
        if (!Markers.isRule(rule.text())
                || rule.indent() != first.indent()
                || rule.text().length() < Math.min(SHORTEST, Cells.width(title.text()))) {
            return at;
        }
        Optional<Handle> handle = blocks.prose.add(List.of(title), Place.HEADING);
        if (handle.isPresent()) {
            Template fitted = Template.computed(
                    RULE.with(rule.text().substring(0, 1) + Math.max(0, title.indent() - first.indent())),
                    Template.copy(title.start(), title.end()));
            for (Line each : overlined ? List.of(first, rule) : List.of(rule)) {
                blocks.part.replace(each.start(), each.end(), When.changed(handle.get()), fitted);
            }
            blocks.names.heading(blocks.part, first, InlineScanner.plainText(title.text()), handle.get());
        }
        return under + 1;
    }

    private static String rule(Translation translation) {
        int inset = Math.min(Integer.parseInt(translation.argument().substring(1)), Cells.WIDEST);
        int width = Cells.width(translation.original()) + 2 * inset;
        return translation.argument().substring(0, 1).repeat(Math.max(SHORTEST, width));
    }
}
