package dev.weft.project.internal.disk;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pattern of paths: {@code *} and {@code ?} stay within a name, {@code **} is any folders, and <code>{a,b}</code> either. */
public final class Glob {
    private static final Pattern PIECE =
            Pattern.compile("(?:\\*\\*++/)++|\\*\\*++|[*?]|\\{([^{}]*,[^{}]*)}|\\[!?((?:a-z|A-Z|0-9|\\w)++)]|(?s:.)");
    private static final Pattern WILD = Pattern.compile("[*?]|\\{[^{}]*,");

    private final String text;
    private final Pattern pattern;

    public Glob(String text) {
        this.text = text;
        pattern = Pattern.compile(PIECE.matcher(text).results().map(Glob::regex).collect(Collectors.joining()));
    }

    public boolean matches(String path) {
        return pattern.matcher(path).matches();
    }

    /** Whether it is one path, and no pattern. */
    public boolean isPlain() {
        return !WILD.matcher(text).find();
    }

    /** The folders before the first wildcard, with their last slash. */
    public String base() {
        Matcher wild = WILD.matcher(text);
        return Places.folderOf(wild.find() ? text.substring(0, wild.start()) : text);
    }

    /** Whether a folder below the base can have a file that matches. Hidden ones and packages must be named outright. */
    public boolean mayMatchIn(String folder) {
        String name = Places.nameOf(folder);
        return (text.contains("**") || depth(folder) < depth(text))
                && (text.contains(name + "/") || !(name.startsWith(".") || name.equals("node_modules")));
    }

    @Override
    public String toString() {
        return text;
    }

    private static long depth(String path) {
        return path.chars().filter(c -> c == '/').count();
    }

    private static String regex(MatchResult piece) {
        String text = piece.group();
        if (piece.group(1) != null) {
            return Stream.of(piece.group(1).split(",", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|", "(?:", ")"));
        }
        if (piece.group(2) != null) {
            return "(?:" + Pattern.quote(text) + "|[" + (text.startsWith("[!") ? "^" : "") + piece.group(2) + "])";
        }
        if (text.startsWith("**")) {
            return text.endsWith("/") ? "(?:.*/)?" : ".*";
        }
        return text.equals("*") ? "[^/]*" : text.equals("?") ? "[^/]" : Pattern.quote(text);
    }
}
