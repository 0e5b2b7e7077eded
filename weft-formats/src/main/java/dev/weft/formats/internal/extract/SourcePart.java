package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.EditList;
import dev.weft.formats.internal.skeleton.PartEntry;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.strings.KnownStrings;
import dev.weft.formats.support.strings.StringPart;
import dev.weft.formats.support.strings.StringSlot;
import dev.weft.text.DecodedText;
import dev.weft.text.Encoding;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlReader;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A decoded text, and the edits that a format has reported in it. */
final class SourcePart implements StringPart {
    final FileDraft draft;

    /** The furthest end of the places so far, for {@link PlaceCheck}. */
    int endOfPlaces;

    private final SourceDocument owner;
    private final String text;
    private final Encoding encoding;
    private final @Nullable SourcePart parent;
    private final EditList edits = new EditList();
    private @Nullable SourceDocument asDocument;
    private @Nullable String existing;
    private @Nullable Consumer<Slot> describe;
    private int @Nullable [] lineStarts;

    /** The place in the skeleton, or -1 while there is nothing to store. */
    private int index = -1;

    /** Whether the encoding is only a guess. */
    boolean isGuessed;

    SourcePart(SourceDocument owner, DecodedText decoded) {
        this(owner, decoded.text(), decoded.encoding(), null);
        isGuessed = decoded.guessed();
        asDocument = owner;
    }

    private SourcePart(SourceDocument owner, String text, Encoding encoding, @Nullable SourcePart parent) {
        draft = owner.draft;
        this.owner = owner;
        this.text = text;
        this.encoding = encoding;
        this.parent = parent;
        describe = parent == null ? null : parent.describe;
    }

    int index() {
        if (index < 0) {
            if (parent != null) {
                parent.index();
            }
            index = draft.parts.size();
            draft.parts.add(this);
        }
        return index;
    }

    @Nullable
    SourcePart parent() {
        return parent;
    }

    EditList edits() {
        return edits;
    }

    Encoding encoding() {
        return encoding;
    }

    boolean isUnicode() {
        return encoding.isUnicode();
    }

    PartEntry entry() {
        return parent == null
                ? new PartEntry.Stored(owner.path, encoding, edits)
                : new PartEntry.Embedded(parent.index(), text, existing, edits);
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public SourceDocument document() {
        if (asDocument == null) {
            asDocument = owner.embedding(this);
        }
        return asDocument;
    }

    @Override
    public XmlElement parseXml() {
        try {
            return XmlElement.parse(text);
        } catch (InputException e) {
            throw new InputException(located(e.problem()), e);
        }
    }

    @Override
    public void readXml(Consumer<XmlReader> reading) {
        try {
            XmlReader reader = XmlReader.of(text);
            reading.accept(reader);
        } catch (InputException e) {
            // A problem that has been located already has lost its position, or needs no name.
            throw e.problem().position().line() == 0 ? e : new InputException(located(e.problem()), e);
        }
    }

    @Override
    public Slot prose() {
        return described(new SlotBuilder(this, true));
    }

    @Override
    public StringSlot string() {
        return described(new SlotBuilder(this, false));
    }

    @Override
    public void replace(int start, int end, When condition, Template replacement) {
        Objects.checkFromToIndex(start, end, text.length());
        index();
        PartEntry.Edit edit = new PartEntry.Edit(start, end, condition, replacement);
        edits.add(edit);
        draft.places.note(this, edit);
    }

    @Override
    public StringPart embed(String decoded) {
        return new SourcePart(document(), decoded, Encoding.UTF_8, this);
    }

    @Override
    public KnownStrings known() {
        return draft.run.known;
    }

    @Override
    public void keep(String translation) {
        existing = draft.run.settings.takesOnlyShapes() ? null : translation;
    }

    @Override
    public Handle handle() {
        return new Handle(true, index());
    }

    @Override
    public void extractAs(String format, Consumer<Slot> more) {
        describe = describe == null ? more : describe.andThen(more);
        document().extractAs(format);
    }

    @Override
    public void warn(int offset, String rule, String message) {
        draft.run.problems.add(located(Problem.warning(rule, position(offset), message)));
    }

    @Override
    public InputException error(int offset, String rule, String message) {
        return new InputException(located(Problem.error(rule, position(offset), message)));
    }

    private StringSlot described(StringSlot slot) {
        if (describe != null) {
            describe.accept(slot);
        }
        return slot;
    }

    /** A position in an embedded text would mislead: it is none in the file. */
    Problem located(Problem problem) {
        return owner.located(
                parent == null
                        ? problem
                        : new Problem(problem.rule(), problem.severity(), Position.NONE, problem.message()));
    }

    Position position(int offset) {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(this::startsLine)
                    .toArray();
        }
        int found = Arrays.binarySearch(lineStarts, Math.max(0, offset));
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, Math.max(0, offset) - lineStarts[line] + 1);
    }

    private boolean startsLine(int offset) {
        char before = offset == 0 ? '\n' : text.charAt(offset - 1);
        return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
    }
}
