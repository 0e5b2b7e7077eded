package dev.weft.project.internal.run;

import static java.util.Objects.requireNonNull;

import dev.weft.project.FileProblem;
import dev.weft.project.ProjectUpdate;
import dev.weft.project.internal.bitext.Bitext;
import dev.weft.project.internal.disk.Places;
import dev.weft.workflow.shared.Standing;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says of the stale translations of some keys that they are still right. */
public final class Acceptance {
    private Acceptance() {}

    /** A key may have {@code *} for any text. One that no stale translation has is an error. */
    public static ProjectUpdate run(Pass pass, List<String> keys) throws IOException {
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        keys.forEach(key -> patterns.put(
                key,
                Pattern.compile(
                        Stream.of(key.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                        Pattern.DOTALL)));
        Set<String> used = ConcurrentHashMap.newKeySet();
        pass.forEach(assignment -> pass.change(assignment, bitext -> {
            int accepted = 0;
            for (Unit unit : bitext.document().units()) {
                List<Part> stale = unit.segments().stream()
                        .filter(segment -> Standing.of(unit, segment) == Standing.STALE)
                        .toList();
                List<String> naming = stale.isEmpty()
                        ? List.of()
                        : keys.stream()
                                .filter(key -> names(requireNonNull(patterns.get(key)), unit, bitext))
                                .toList();
                if (!naming.isEmpty()) {
                    used.addAll(naming);
                    stale.forEach(segment -> segment.setState(State.TRANSLATED));
                    accepted += stale.size();
                }
            }
            return accepted;
        }));
        keys.stream()
                .filter(key -> !used.contains(key))
                .forEach(key -> pass.report(new FileProblem(
                        Places.CONFIG,
                        Problem.error(
                                "not-stale", Position.NONE, "no stale translation has the key \"" + key + "\""))));
        return pass.update();
    }

    /** A paragraph has no key, so its text names it. A file's path names all that is in it. */
    private static boolean names(Pattern key, Unit unit, Bitext bitext) {
        return Stream.of(
                        bitext.hasKeys() ? Wording.keyOf(unit) : unit.source().text(),
                        unit.id(),
                        bitext.file().source(),
                        bitext.file().target())
                .anyMatch(name -> key.matcher(name).matches());
    }
}
