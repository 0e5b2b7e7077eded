package dev.weft.project.internal.bitext;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.Extraction;
import dev.weft.project.internal.state.Cores;
import dev.weft.project.internal.state.Prints;
import dev.weft.project.internal.state.SourceTexts;
import dev.weft.project.internal.state.StateLine;
import dev.weft.workflow.MachineMark;
import dev.weft.xliff.Note;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One string of a locale file, or one form of it, held against its lines in the state. */
final class KeyedString {
    final Unit unit;
    final Part segment;
    final String source;

    /** The hash of what the locale file has. */
    final String inFile;

    private final Part asExtracted;
    private Part asLoaded;
    private StateLine line;
    private boolean isNew;
    private boolean hasNewSource;

    KeyedString(Unit unit) {
        this.unit = unit;
        segment = unit.segment(0);
        source = Prints.ofSource(Cores.spelled(segment.source()));
        inFile = Prints.ofTarget(segment);
        asExtracted = segment.copy();
        asLoaded = asExtracted;
        line = StateLine.missing(unit.id(), source, Prints.NONE);
    }

    /** The strings of an extraction. A sign that has no translation needs none: a locale may have a space for it, or nothing. */
    static List<KeyedString> of(Extraction extraction) {
        List<Unit> units = extraction.document().units();
        units.stream()
                .filter(unit -> unit.target().isEmpty()
                        && unit.source().isPlain()
                        && unit.source().text().codePoints().noneMatch(Character::isLetterOrDigit)
                        && !extraction.isBilingual()
                        && unit.attributes().get(ExtractedXliff.CASE) == null)
                .forEach(unit -> unit.setTranslate(false));
        return units.stream()
                .filter(unit -> unit.translate() && !unit.segments().isEmpty())
                .map(KeyedString::new)
                .toList();
    }

    /**
     * Works out from the two hashes what has happened, and marks the segment so.
     *
     * <pre>
     * source    target    meaning
     * same      same      as the line says
     * any       changed   a person's edit: translated
     * changed   same      stale
     * </pre>
     */
    void reconcile(List<StateLine> lines, SourceTexts texts) {
        isNew = lines.isEmpty();
        hasNewSource = lines.stream().noneMatch(known -> known.source().equals(source));
        StateLine known = segment.hasTranslation()
                ? StateLine.fitting(lines, source, inFile).orElse(null)
                : null;
        // Some tools fill what is untranslated with its source, and mark it.
        boolean isCopy = (segment.isStale() || segment.state() == State.INITIAL)
                && segment.hasTranslation()
                && segment.content(Side.TARGET).equals(segment.source());
        if (isCopy || (known != null && !known.hasTranslation())) {
            line = StateLine.missing(unit.id(), source, inFile);
            segment.removeTarget();
        } else if (known != null) {
            boolean wasMarked = lines.stream()
                    .filter(other -> other.target().equals(inFile))
                    .allMatch(other -> other.stage() == StateLine.Stage.FUZZY);
            follow(known, wasMarked, texts);
        } else if (segment.hasTranslation()) {
            boolean isStale = segment.isStale();
            line = new StateLine(
                    unit.id(),
                    isStale ? Prints.NONE : source,
                    inFile,
                    isStale ? StateLine.Stage.STALE : StateLine.Stage.of(segment.state()),
                    StateLine.Origin.PERSON,
                    "");
        }
        asLoaded = segment.copy();
    }

    /** Whether the state has not seen this key with this source. */
    boolean hasNewSource() {
        return hasNewSource;
    }

    /** Whether the state has not seen this key. */
    boolean isNew() {
        return isNew;
    }

    /** Whether the file has a stand-in for it, which is no translation. */
    boolean hasStandIn() {
        return !line.hasTranslation() && !inFile.equals(Prints.NONE);
    }

    StateLine loadedLine() {
        return line;
    }

    /** Whether its target is another than when it was loaded. */
    boolean isRewritten() {
        return !segment.content(Side.TARGET).equals(asLoaded.content(Side.TARGET));
    }

    /** The line that says what the segment is now. */
    StateLine wantedLine() {
        if (!segment.hasTranslation() || (!isRewritten() && hasState(asLoaded))) {
            return line;
        }
        String print = Prints.ofTarget(segment);
        StateLine.Origin origin = MachineMark.isOn(segment)
                ? StateLine.Origin.MACHINE
                : segment.subState().orElse("").equals(Bitext.FROM_MEMORY)
                        ? StateLine.Origin.MEMORY
                        : StateLine.Origin.PERSON;
        if (!segment.isStale()) {
            return new StateLine(unit.id(), source, print, StateLine.Stage.of(segment.state()), origin, "");
        }
        String former = unit.notes().stream()
                .filter(Bitext::isFormerSource)
                .map(Note::text)
                .findFirst()
                .orElse("");
        String formerPrint =
                former.isEmpty() || Prints.ofSource(former).equals(source) ? Prints.NONE : Prints.ofSource(former);
        return new StateLine(unit.id(), formerPrint, print, StateLine.Stage.STALE, origin, former);
    }

    /** Says whether the file must change for this string. If not, the segment is again as the file has it. */
    boolean prepareMerge(boolean fileHasMarks) {
        boolean isRestated = segment.isStale() != asExtracted.isStale()
                || (segment.state() != asLoaded.state() && segment.state() != asExtracted.state());
        if (segment.hasTranslation() && (isRewritten() || (fileHasMarks && isRestated))) {
            return true;
        }
        asExtracted.target().ifPresent(segment::setTarget);
        segment.setAttributes(asExtracted.attributes());
        return false;
    }

    /** The line for this string as a file has it, where {@code wanted} is what was written, for its source if it {@code fits}. */
    StateLine lineAfter(@Nullable StateLine wanted, boolean fits) {
        if (inFile.equals(Prints.NONE) || wanted == null || !wanted.hasTranslation()) {
            return StateLine.missing(unit.id(), source, inFile);
        }
        boolean isMarked = asExtracted.isStale();
        // gettext calls a message fuzzy that lacks a form, though its source has not changed.
        String translated = !fits ? wanted.source() : isMarked ? Prints.NONE : source;
        return new StateLine(
                unit.id(),
                translated,
                inFile,
                isMarked ? StateLine.Stage.FUZZY : wanted.stage(),
                wanted.origin(),
                wanted.formerSource());
    }

    private void follow(StateLine known, boolean wasMarked, SourceTexts texts) {
        boolean fits = known.source().equals(source);
        boolean isAccepted = wasMarked && !segment.isStale();
        boolean hasComeBack = fits && known.stage() == StateLine.Stage.FUZZY;
        if (!isAccepted && !hasComeBack && (segment.isStale() || !fits)) {
            String former =
                    fits ? "" : known.formerSource().isEmpty() ? texts.text(known.source()) : known.formerSource();
            line = new StateLine(
                    unit.id(),
                    fits ? Prints.NONE : known.source(),
                    inFile,
                    StateLine.Stage.STALE,
                    known.origin(),
                    former);
            Bitext.markStale(unit, segment, former);
            return;
        }
        State state = Collections.max(List.of(known.stage().toState(), segment.state()));
        StateLine.Origin origin = isAccepted ? StateLine.Origin.PERSON : known.origin();
        line = new StateLine(unit.id(), source, inFile, StateLine.Stage.of(state), origin, "");
        if (origin == StateLine.Origin.MACHINE && state == State.TRANSLATED) {
            MachineMark.putOn(segment);
        } else if (origin == StateLine.Origin.MEMORY && state == State.TRANSLATED) {
            segment.setState(state, Bitext.FROM_MEMORY);
        } else if (segment.state() != state) {
            segment.setState(state);
        }
    }

    private boolean hasState(Part other) {
        return segment.state() == other.state() && segment.subState().equals(other.subState());
    }
}
