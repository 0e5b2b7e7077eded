package dev.weft.workflow;

import static java.util.Objects.requireNonNull;

import dev.weft.workflow.internal.Halving;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.xml.XmlChars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Find and replace in targets. Locked units and protected text stay, and a text is not found across a code. Immutable.
 *
 * <pre>{@code
 * Replacement.Result result = Replacement.of("Email", "E-Mail").wholeWords().applyTo(document);
 * result.undo(document);
 * }</pre>
 *
 * <p>A changed target loses its approval. One that is stale, fuzzy or a machine's stays so.
 */
public final class Replacement {
    /** A segment, and the target that it would get. */
    public record Change(Part segment, Content after) {}

    private static final String LETTER = "[\\p{L}\\p{N}\\p{M}]";

    private final String wanted;
    private final String replacement;
    private final boolean matchesCase;
    private final boolean wholeWords;

    private Replacement(String wanted, String replacement, boolean matchesCase, boolean wholeWords) {
        this.wanted = wanted;
        this.replacement = replacement;
        this.matchesCase = matchesCase;
        this.wholeWords = wholeWords;
    }

    /**
     * Replaces a text in any letter case, also within words. Neither text is a pattern.
     *
     * @throws IllegalArgumentException if the wanted text is empty, or the other has a control character
     */
    public static Replacement of(String wanted, String replacement) {
        if (wanted.isEmpty()) {
            throw new IllegalArgumentException("There is no text to find");
        }
        if (XmlChars.indexOfForbidden(replacement, 0) >= 0) {
            throw new IllegalArgumentException("The replacement has a control character");
        }
        return new Replacement(wanted, replacement, false, false);
    }

    /** The same, only where the letter case is as given. */
    public Replacement matchingCase() {
        return new Replacement(wanted, replacement, true, wholeWords);
    }

    /** The same, only where no letter or digit stands before or after the text. */
    public Replacement wholeWords() {
        return new Replacement(wanted, replacement, matchesCase, true);
    }

    /** What would change, in the order of the document. */
    public List<Change> preview(XliffDocument document) {
        String quoted = Pattern.quote(wanted);
        Pattern pattern = Pattern.compile(
                wholeWords ? "(?<!" + LETTER + ")" + quoted + "(?!" + LETTER + ")" : quoted,
                matchesCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<Change> changes = new ArrayList<>();
        for (Unit unit : document.units()) {
            Set<String> protecting = new HashSet<>();
            for (Part part : unit.translate() ? unit.partsInTargetOrder() : List.<Part>of()) {
                Content after = replace(part.content(Side.TARGET), pattern, protecting);
                if (part.isSegment() && !after.isEmpty() && !after.equals(part.content(Side.TARGET))) {
                    changes.add(new Change(part, after));
                }
            }
        }
        return changes;
    }

    /** Changes a document. */
    public Result applyTo(XliffDocument document) {
        Map<Part, Content> targets = new HashMap<>();
        preview(document).forEach(change -> targets.put(change.segment(), change.after()));
        Result result = new Result();
        List<Unit> units = document.units();
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            Map<Part, Part> before = new LinkedHashMap<>();
            unit.parts().stream().filter(targets::containsKey).forEach(part -> before.put(part, part.copy()));
            for (Part part : Halving.attempt(
                    List.copyOf(before.keySet()),
                    some -> unit.edit().apply(() -> some.forEach(each -> put(each, requireNonNull(targets.get(each))))),
                    (refused, e) -> result.problems.add(Problem.error(
                            "edit-refused", unit.position(), "in unit \"" + unit.id() + "\", " + e.getMessage())))) {
                result.made.add(new Made(
                        i, unit.parts().indexOf(part), requireNonNull(before.get(part)), SegmentEdit.revisionOf(part)));
            }
        }
        return result;
    }

    private Content replace(Content target, Pattern pattern, Set<String> protecting) {
        Content.Builder result = Content.builder();
        for (Inline inline : target) {
            if (inline instanceof Marker marker
                    && !protecting.remove(marker.id())
                    && !marker.translate().orElse(true)) {
                protecting.add(marker.id());
            }
            if (inline instanceof Text text && protecting.isEmpty()) {
                result.text(pattern.matcher(text.value()).replaceAll(Matcher.quoteReplacement(replacement)));
            } else {
                result.add(inline);
            }
        }
        return result.build();
    }

    private static void put(Part segment, Content target) {
        Part before = segment.copy();
        boolean isUnconfirmed = !segment.state().isAtLeast(State.REVIEWED);
        segment.setTarget(target);
        if (isUnconfirmed) {
            Texts.takeState(segment, before);
        }
    }

    private record Made(int unit, int part, Part before, String revision) {}

    /** What was replaced. It holds no document, and can undo the change in one that was written and read again. */
    public static final class Result {
        private final List<Made> made = new ArrayList<>();
        private final List<Problem> problems = new ArrayList<>();

        private Result() {}

        /** How many segments have changed. */
        public int changed() {
            return made.size();
        }

        /** An error for each segment that could not take its new target. */
        public List<Problem> problems() {
            return List.copyOf(problems);
        }

        /** Brings back the targets and states of those segments that nobody has changed since, and gives their number. */
        public int undo(XliffDocument document) {
            List<Unit> units = document.units();
            int undone = 0;
            for (Made each : made) {
                List<Part> parts =
                        each.unit() < units.size() ? units.get(each.unit()).parts() : List.of();
                if (each.part() < parts.size()
                        && SegmentEdit.revisionOf(parts.get(each.part())).equals(each.revision())) {
                    parts.get(each.part()).setTarget(each.before().content(Side.TARGET));
                    Texts.takeState(parts.get(each.part()), each.before());
                    undone++;
                }
            }
            return undone;
        }
    }
}
