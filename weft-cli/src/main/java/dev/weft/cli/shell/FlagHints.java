package dev.weft.cli.shell;

import dev.weft.xliff.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The libraries say what to do about a problem in their own words. This adds the flag that does it. */
final class FlagHints {
    private static final Map<String, List<String>> BY_RULE = Map.ofEntries(
            hint("page-edited", "--force"),
            hint("conflict", "--prefer-received"),
            hint("limit", "--limit NAME=N"),
            hint("unknown-fragment-prefix", "--prefix NAME=NAMESPACE"),
            hint("missing-language", "--source-lang", "--target-lang"),
            hint("missing-target-language", "--target-lang"),
            hint("unknown-target-language", "--target-lang"),
            hint("other-language", "--target-lang"),
            hint("guessed-encoding", "--encoding NAME"),
            hint("outside-root", "--root DIR"),
            hint("hidden-text", "--option hidden=yes"),
            hint("no-skeleton", "--sent FILE"),
            hint("damaged-skeleton", "--sent FILE"));

    private FlagHints() {}

    /** The problem with those of its flags that the running command has. */
    static Problem added(Problem problem, Set<String> offered) {
        String flags = BY_RULE.getOrDefault(problem.rule(), List.of()).stream()
                .filter(flag -> offered.contains(flag.split(" ", 2)[0]))
                .collect(Collectors.joining(", "));
        return flags.isEmpty()
                ? problem
                : new Problem(
                        problem.rule(), problem.severity(), problem.position(), problem.message() + " (" + flags + ")");
    }

    private static Map.Entry<String, List<String>> hint(String rule, String... flags) {
        return Map.entry(rule, List.of(flags));
    }
}
