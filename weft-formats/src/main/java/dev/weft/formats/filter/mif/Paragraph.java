package dev.weft.formats.filter.mif;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.styled.Style;
import dev.weft.formats.support.styled.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the lines of a paragraph as one text. Its font and its conditions hold from one statement to the next, so each
 * run of a translation states them anew, unless they never change.
 */
final class Paragraph {
    private static final Set<String> TEXT = Set.of("String", "Char", "Variable", "XRef", "XRefEnd");
    private static final Set<String> SIMPLE_ANCHORS = Set.of("Marker", "FNote", "AFrame", "ATbl");

    private final Flows flows;
    private final StyledText text = new StyledText(Style.plain("", ""));
    private final List<Statement> objects = new ArrayList<>(0);
    private final List<Template> rectangles = new ArrayList<>(0);

    Paragraph(Flows flows) {
        this.flows = flows;
    }

    /** The anchors of tables and frames, whose text follows the paragraph's. */
    List<Statement> objects() {
        return objects;
    }

    /** Adds the slot of some {@code ParaLine} statements, or of one {@code TextLine}. */
    Optional<Handle> add(List<Statement> lines, String type) {
        List<Statement> all =
                lines.stream().flatMap(line -> line.children.stream()).toList();
        int from = 0;
        int to = all.size();
        while (from < to && !TEXT.contains(all.get(from).name)) {
            from++;
        }
        while (from < to && !TEXT.contains(all.get(to - 1).name)) {
            to--;
        }
        List<Statement> body = all.subList(from, to);
        Formatting formatting = new Formatting(body);
        all.subList(0, from).forEach(statement -> {
            formatting.take(statement);
            objects.add(statement);
        });
        read(body, formatting);
        objects.addAll(all.subList(to, all.size()));
        Slot slot = text.into(flows.file.part.prose());
        Optional<Handle> handle = (type.isEmpty() ? slot : slot.type(type)).add();
        handle.ifPresent(
                added -> place(added, body, formatting, lines.get(0).name.equals("TextLine")));
        return handle;
    }

    private void place(Handle handle, List<Statement> body, Formatting last, boolean isTextLine) {
        Syntax syntax = (isTextLine ? MifText.TEXT_LINE : MifText.PARAGRAPH).with(flows.file.mode);
        List<Template> replacement = new ArrayList<>();
        replacement.add(Template.translation(handle, syntax, Template.nothing()));
        // The end of the paragraph, and the anchors before it, keep their formatting.
        replacement.add(last.style().wrapper().start());
        replacement.addAll(rectangles);
        flows.file.part.replace(
                body.get(0).start, body.get(body.size() - 1).end, When.changed(handle), Template.of(replacement));
    }

    private void read(List<Statement> body, Formatting formatting) {
        for (int i = 0; i < body.size(); i++) {
            Statement statement = body.get(i);
            Optional<String> characters = characters(statement);
            if (characters.isPresent()) {
                text.text(characters.get(), formatting.style());
            } else if (statement.name.equals("XRef")) {
                i = crossReference(body, i, formatting);
            } else if (statement.name.equals("TextRectID")) {
                // FrameMaker flows the text anew, but each frame of the flow stays named.
                rectangles.add(Template.of(Template.literal(" > <ParaLine "), statement.copy()));
            } else if (!formatting.take(statement)) {
                text.mark(mark(statement, formatting.style().around(statement.copy())));
            }
        }
    }

    private Optional<String> characters(Statement statement) {
        return switch (statement.name) {
            case "String" -> Optional.of(flows.file.text(statement));
            case "Char" -> MifText.character(statement.value());
            case "SpclHyphenation" -> Optional.of("");
            default -> Optional.empty();
        };
    }

    /** Adds a cross-reference, whose text FrameMaker makes from its format, and gives the index of its end. */
    private int crossReference(List<Statement> body, int from, Formatting formatting) {
        int to = from;
        while (to < body.size() && !body.get(to).name.equals("XRefEnd")) {
            to++;
        }
        to = to == body.size() ? from : to;
        Template markup = formatting.style().around(Template.copy(body.get(from).start, body.get(to).end));
        StringBuilder shown = new StringBuilder();
        for (Statement statement : body.subList(from, to)) {
            formatting.take(statement);
            characters(statement).ifPresent(shown::append);
        }
        text.mark(Mark.object(markup).withDisplay(shown.toString()));
        return to;
    }

    private Mark mark(Statement statement, Template markup) {
        if (statement.name.equals("Variable") || statement.name.equals("Char")) {
            return Mark.object(markup).withDisplay(statement.value() + flows.named(statement, "VariableName"));
        }
        Mark anchor = Mark.anchor(markup).withDisplay(statement.name);
        if (statement.name.equals("Marker") || statement.name.equals("FNote")) {
            return anchor.withSubFlows(flows.at(statement));
        }
        objects.add(statement);
        // The rest mark where elements and insets begin and end, and must go on nesting.
        return SIMPLE_ANCHORS.contains(statement.name) ? anchor : anchor.with(Mark.Trait.ORDERED);
    }
}
