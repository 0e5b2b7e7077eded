package dev.weft.formats.filter.docx;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.ooxml.OfficeSyntaxes;
import dev.weft.formats.support.ooxml.Xml;
import dev.weft.formats.support.styled.StyledText;
import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The complex fields of one paragraph. A field is a row of runs: its start, its instruction, a separator, its result
 * and its end. One that Word computes becomes a single code, and one whose result is prose a span. Where a field
 * reaches beyond the paragraph, its pieces are codes that keep their order.
 */
final class Fields {
    /** Fields whose result is a number, a date, a name or an object. */
    private static final Set<String> COMPUTED = Set.of(("ADDIN ADDRESSBLOCK AUTHOR AUTONUM AUTONUMLGL AUTONUMOUT"
                    + " CITATION CREATEDATE DATE EDITTIME EMBED EQ FILENAME FILESIZE GREETINGLINE INCLUDEPICTURE"
                    + " LASTSAVEDBY LISTNUM MERGEFIELD MERGEREC MERGESEQ NEXT NEXTIF NOTEREF NUMCHARS NUMPAGES NUMWORDS"
                    + " PAGE PAGEREF PRINTDATE REVNUM SAVEDATE SECTION SECTIONPAGES SEQ SHAPE SKIPIF SYMBOL TEMPLATE"
                    + " TIME USERADDRESS USERINITIALS USERNAME =")
            .split(" ", -1));

    /** Fields that only mark a place. */
    private static final Set<String> UNSEEN = Set.of("XE", "TC", "TA", "RD", "SET", "ASK", "PRIVATE");

    private static final Pattern NAME = Pattern.compile("=|\\w*");

    /** The text that a field gives to the index or the table of contents. */
    private static final Pattern ENTRY = Pattern.compile("(?i)\\s*(?:XE|TC)\\s+\"((?:[^\"\\\\]++|\\\\[\"\\\\])*+)\"");

    /** The text that a button shows, which templates use as a prompt. */
    private static final Pattern BUTTON = Pattern.compile("(?is)\\s*+(?:MACRO|GOTO)BUTTON\\s++\\S++\\s++(.*\\S)");

    private static final class OpenField {
        final InRun start;
        final int position;
        final List<XmlElement> instruction = new ArrayList<>();
        boolean separated;

        /** Whether all up to the result is one mark. */
        boolean joined;

        OpenField(InRun start, int position) {
            this.start = start;
            this.position = position;
        }

        String instruction() {
            return instruction.stream().map(XmlElement::text).collect(Collectors.joining());
        }

        boolean startsBeside(InRun other) {
            return start.container().start() == other.container().start();
        }
    }

    private final Story story;
    private final StyledText runs;
    private final Deque<OpenField> open = new ArrayDeque<>(0);

    Fields(Story story, StyledText runs) {
        this.story = story;
        this.runs = runs;
    }

    boolean isOpen() {
        return !open.isEmpty();
    }

    void instruction(InRun place) {
        OpenField field = open.peek();
        if (field != null && !field.separated) {
            field.instruction.add(place.element());
        }
        runs.mark(piece(place.alone()));
    }

    void character(InRun place) {
        switch (Xml.value(place.element(), "fldCharType")) {
            case "begin" -> {
                open.push(new OpenField(place, runs.position()));
                runs.mark(piece(place.alone()).withSubFlows(story.flowsIn(place.element())));
            }
            case "separate" -> separate(open.peek(), place);
            case "end" -> end(open.poll(), place);
            default -> runs.mark(piece(place.alone()));
        }
    }

    /** Makes one code of the field that starts at a position, unless its result is prose. */
    boolean protectIfComputed(int position, String instruction, Template whole) {
        String name = name(instruction);
        String result = runs.textFrom(position).strip();
        if (!COMPUTED.contains(name) && result.codePoints().anyMatch(Character::isLetter)) {
            return false;
        }
        // The page number in a table of contents is no word of its entry.
        boolean apart = UNSEEN.contains(name) || (name.equals("PAGEREF") && runs.followsTab(position));
        Mark mark = apart ? Mark.anchor(whole) : Mark.object(whole).withEquivalent(result);
        runs.collapse(position, mark.withDisplay("{" + name + "}"));
        return true;
    }

    private void separate(@Nullable OpenField field, InRun place) {
        if (field != null && !field.separated && field.startsBeside(place)) {
            runs.collapse(field.position, piece(field.start.through(place)));
            field.joined = true;
        } else {
            runs.mark(piece(place.alone()));
        }
        if (field != null) {
            field.separated = true;
        }
    }

    private void end(@Nullable OpenField field, InRun place) {
        if (field == null || !field.startsBeside(place)) {
            runs.mark(piece(place.alone()));
            return;
        }
        String instruction = field.instruction();
        entry(field, instruction)
                .ifPresent(slot -> runs.mark(piece(Template.nothing()).withSubFlows(List.of(slot))));
        if (protectIfComputed(field.position, instruction, field.start.through(place))) {
            return;
        }
        if (field.joined) {
            String name = name(instruction);
            runs.encloseAfter(
                    field.position,
                    start -> (name.equals("HYPERLINK") ? Mark.link(start.markup()) : start)
                            .without(Mark.Trait.ORDERED)
                            .with(Mark.Trait.NESTED)
                            .withDisplay("{" + name + "}"),
                    place.alone());
        } else {
            runs.mark(piece(place.alone()));
        }
    }

    /** Adds the text of an index entry or a button. Its translation puts the whole instruction into the first of its pieces. */
    private Optional<Handle> entry(OpenField field, String instruction) {
        boolean isButton = BUTTON.matcher(instruction).lookingAt();
        Matcher entry = (isButton ? BUTTON : ENTRY).matcher(instruction);
        if (!entry.lookingAt() || (field.separated && !isButton)) {
            return Optional.empty();
        }
        Optional<Handle> slot = isButton
                ? story.part.label(entry.group(1), "form")
                : story.part.label(entry.group(1).replaceAll("\\\\(.)", "$1"), "index-entry");
        if (slot.isPresent()) {
            XmlElement first = field.instruction.get(0);
            When changed = When.changed(slot.get());
            Template whole = Template.of(
                    Template.literal("<" + first.qualifiedName() + " xml:space=\"preserve\">"
                            + escaped(instruction.substring(0, entry.start(1)))),
                    Template.translation(
                            slot.get(),
                            isButton ? OfficeSyntaxes.WORDS : WordSyntaxes.FIELD_ARGUMENT,
                            Template.literal(escaped(entry.group(1)))),
                    Template.literal(
                            escaped(instruction.substring(entry.end(1))) + "</" + first.qualifiedName() + ">"));
            story.part.text().replace(first.start(), first.end(), changed, whole);
            field.instruction.stream()
                    .skip(1)
                    .forEach(rest -> story.part.edits().remove(rest, changed));
        }
        return slot;
    }

    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        XmlChars.appendText(out, text);
        return out.toString();
    }

    private static String name(String instruction) {
        Matcher name = NAME.matcher(instruction.strip());
        return name.lookingAt() ? name.group().toUpperCase(Locale.ROOT) : "";
    }

    private static Mark piece(Template markup) {
        return Mark.anchor(markup).with(Mark.Trait.ORDERED);
    }
}
