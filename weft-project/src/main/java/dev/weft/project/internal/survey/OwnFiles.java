package dev.weft.project.internal.survey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.weft.project.internal.disk.Glob;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that a repository's authors have written: not what git ignores, packages, build output or test data. */
final class OwnFiles {
    private static final Set<String> PASSED_OVER = Set.of(
            "node_modules",
            "bower_components",
            "vendor",
            "third_party",
            "Pods",
            "Carthage",
            "DerivedData",
            "venv",
            "site-packages",
            "build",
            "_build",
            "target",
            "dist",
            "out",
            "obj",
            "bin",
            "_site",
            "coverage",
            "test",
            "tests",
            "__tests__",
            "androidTest",
            "fixtures",
            "testdata");

    /** A line of a {@code .gitignore}, as a pattern for paths from the repository's top. */
    private record Rule(Glob glob, boolean isNegated, boolean isForFolders) {}

    private final Workspace workspace;
    private final Map<String, List<Rule>> rulesByFolder = new HashMap<>();

    private OwnFiles(Workspace workspace) {
        this.workspace = workspace;
    }

    static List<String> in(Workspace workspace) throws IOException {
        OwnFiles files = new OwnFiles(workspace);
        return workspace
                .list(
                        "",
                        folder -> !Places.nameOf(folder).startsWith(".")
                                && !PASSED_OVER.contains(Places.nameOf(folder))
                                && !files.isIgnored(folder, true))
                .stream()
                .filter(path -> !files.isIgnored(path, false))
                .toList();
    }

    /** The last rule that matches decides. */
    private boolean isIgnored(String path, boolean isFolder) {
        boolean isIgnored = false;
        for (int end = 0; end >= 0; end = path.indexOf('/', end + 1)) {
            for (Rule rule : rulesByFolder.computeIfAbsent(end == 0 ? "" : path.substring(0, end + 1), this::rules)) {
                if ((isFolder || !rule.isForFolders) && rule.glob.matches(path)) {
                    isIgnored = !rule.isNegated;
                }
            }
        }
        return isIgnored;
    }

    private List<Rule> rules(String folder) {
        try {
            return new String(requireNonNullElse(workspace.read(folder + ".gitignore"), new byte[0]), UTF_8)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> rule(folder, line))
                    .toList();
        } catch (IOException | InputException unreadable) {
            return List.of();
        }
    }

    private static Rule rule(String folder, String line) {
        String pattern = line.replaceFirst("^!", "").replaceFirst("/$", "").replace("\\", "");
        return new Rule(
                new Glob(folder + (pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern)),
                line.startsWith("!"),
                line.endsWith("/"));
    }
}
