package dev.weft.cli.shell;

import dev.weft.xliff.problem.Problem;
import java.util.Map;

/** The libraries say what to do about a problem in their own words. This adds the flag that does it. */
public final class FlagHints {
    private static final Map<String, String> BY_RULE = Map.ofEntries(
            Map.entry("limit", "--limit NAME=N"),
            Map.entry("unknown-fragment-prefix", "--prefix NAME=NAMESPACE"),
            Map.entry("missing-language", "--source-lang, --target-lang"),
            Map.entry("missing-target-language", "--target-lang"));

    private FlagHints() {}

    public static Problem added(Problem problem) {
        String flag = BY_RULE.get(problem.rule());
        return flag == null
                ? problem
                : new Problem(
                        problem.rule(), problem.severity(), problem.position(), problem.message() + " (" + flag + ")");
    }
}
