package dev.weft.workflow.internal.check;

import dev.weft.formats.ExtractedXliff;
import dev.weft.formats.Extraction;
import dev.weft.workflow.Check;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.problem.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The problems of one file. */
public final class Findings {
    private static final int LONGEST_QUOTE = 60;

    private final Set<Check> ignored;
    private final List<Problem> problems = new ArrayList<>();

    /** What knows where the units of a locale file stand; null in XLIFF. */
    private final @Nullable Extraction localeFile;

    private @Nullable Set<String> inPlurals;

    public Findings(Set<Check> ignored) {
        this(ignored, null);
    }

    public Findings(Set<Check> ignored, @Nullable Extraction localeFile) {
        this.ignored = ignored;
        this.localeFile = localeFile;
    }

    public List<Problem> problems() {
        if (problems.isEmpty()) {
            return List.of();
        }
        return problems.stream()
                .distinct()
                .sorted(Comparator.comparing(Problem::position))
                .toList();
    }

    /** Whether the source of a locale file shows this variable in one of its plurals, so that the program has it. */
    boolean isInSomePlural(Code variable) {
        if (inPlurals == null) {
            inPlurals = Stream.ofNullable(localeFile)
                    .flatMap(file -> file.document().units().stream())
                    .filter(unit -> unit.attributes().get(ExtractedXliff.CASE) != null)
                    .flatMap(unit -> unit.source().codes().stream())
                    .map(Texts::meaning)
                    .collect(Collectors.toSet());
        }
        return inPlurals.contains(Texts.meaning(variable));
    }

    boolean isOfFormat(String name) {
        return localeFile != null && localeFile.format().equals(name);
    }

    boolean wants(Check check) {
        return !ignored.contains(check);
    }

    /** Reports a fault in a unit. The message goes on from its name. */
    void add(Check check, Unit unit, String message) {
        add(check, check.severity(), unit, message);
    }

    void add(Check check, Severity severity, Unit unit, String message) {
        if (wants(check)) {
            add(check, severity, position(unit), "in " + name(unit) + ", " + message);
        }
    }

    void add(OwnRule rule, Unit unit, String message) {
        problems.add(new Problem(rule.id(), rule.severity(), position(unit), "in " + name(unit) + ", " + message));
    }

    Position position(Unit unit) {
        return localeFile == null ? unit.position() : localeFile.position(unit);
    }

    /** A unit as a message names it: in a locale file, by its key and its form. */
    String name(Unit unit) {
        if (localeFile == null) {
            return "unit \"" + unit.id() + "\"";
        }
        String form = unit.attributes().get(ExtractedXliff.CASE);
        return quote(Texts.keyOf(unit)) + (form == null ? "" : " (" + form + ")");
    }

    void add(Check check, Severity severity, Position position, String message) {
        if (wants(check)) {
            problems.add(new Problem(check.toString(), severity, position, message));
        }
    }

    static String quote(String text) {
        String line = Texts.collapse(text);
        return "\""
                + (line.length() > LONGEST_QUOTE
                        ? line.substring(0, line.offsetByCodePoints(LONGEST_QUOTE, -1)) + "…"
                        : line)
                + "\"";
    }
}
