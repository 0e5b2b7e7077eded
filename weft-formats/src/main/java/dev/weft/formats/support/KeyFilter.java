package dev.weft.formats.support;

import dev.weft.formats.options.KeyOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses keys by the paths that {@link KeyOptions} describes. */
public final class KeyFilter {
    /** The options that a format which uses this must list. */
    public static final List<Option<?>> OPTIONS = List.of(KeyOptions.INCLUDE, KeyOptions.EXCLUDE);

    private final List<Pattern> included;
    private final List<Pattern> excluded;

    /** The filter that the options of this extraction ask for. */
    public KeyFilter(Document document) {
        this(document.option(KeyOptions.INCLUDE), document.option(KeyOptions.EXCLUDE));
    }

    /** A filter of these paths. If none is included, all are. */
    public KeyFilter(List<String> include, List<String> exclude) {
        included = include.stream().map(KeyFilter::compile).toList();
        excluded = exclude.stream().map(KeyFilter::compile).toList();
    }

    /** The key of a member, below its parent's. */
    public static String join(String parent, String step) {
        return parent.isEmpty() ? step : parent + "." + step;
    }

    public boolean accepts(String key) {
        return (included.isEmpty() || matches(included, key)) && (excluded.isEmpty() || !matches(excluded, key));
    }

    private static boolean matches(List<Pattern> paths, String key) {
        return paths.stream().anyMatch(path -> path.matcher(key).matches());
    }

    private static Pattern compile(String path) {
        String dotted =
                path.startsWith("/") ? path.substring(1).replace('/', '.') : path.contains(".") ? path : "**." + path;
        String expression = Pattern.compile("\\*\\*\\.|\\*\\*|\\*|[^*]+")
                .matcher(dotted)
                .replaceAll(found -> switch (found.group()) {
                    case "**." -> "(?:.*[.])?";
                    case "**" -> ".*";
                    case "*" -> "[^.]*";
                    default -> Matcher.quoteReplacement(Pattern.quote(found.group()));
                });
        return Pattern.compile(expression + "(?:[.].*)?", Pattern.DOTALL);
    }
}
