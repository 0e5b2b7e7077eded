package dev.weft.project.internal.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.project.internal.disk.Places;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Families that one entry of {@code weft.yaml} can name.
 *
 * @param to with {@link Family#LANGUAGE} for the language; null for a catalogue of all languages
 * @param from null for catalogues that hold their own source texts
 */
record Layout(@Nullable String from, @Nullable String to, Map<String, String> names, int sources) {
    private static final String L = Family.LANGUAGE;
    private static final Pattern TOP_OF_PAGES = Pattern.compile("(?:.*?/)??(?:content|docs)/|[^/]+/");
    private static final int LEAST_IN_ONE_FOLDER = 3;

    /** What the families of one layout share: the paths around their own names. */
    private record Frame(String folder, String mark, String to, String kind) {}

    /** Among {@code files}, it looks for pages of a related kind that have no translation yet. */
    static List<Layout> of(List<Family> families, List<String> files) {
        Map<Object, List<Family>> groups = new LinkedHashMap<>();
        families.forEach(
                family -> groups.computeIfAbsent(requireNonNullElse(frame(family), family), same -> new ArrayList<>())
                        .add(family));
        List<Layout> layouts = new ArrayList<>();
        groups.forEach((key, members) -> {
            if (key instanceof Frame frame && deservesPattern(frame, members)) {
                layouts.add(pattern(frame, members, files));
            } else {
                members.forEach(family -> layouts.add(new Layout(family.source(), family.shape(), family.names(), 1)));
            }
        });
        return layouts;
    }

    /** It is null for a family that needs an entry of its own. */
    private static @Nullable Frame frame(Family family) {
        String source = family.source();
        String shape = family.shape();
        if (source == null || shape == null) {
            return null;
        }
        String kind = family.isDocument() ? "" : Family.extensionOf(source);
        if (!Places.nameOf(shape).contains(L)) {
            int rest = restOf(shape);
            // Android's folders hold colours and sizes too, and Base.lproj holds storyboards.
            boolean fits = source.endsWith(shape.substring(rest)) && !shape.contains("values-" + L);
            return fits
                    ? new Frame(
                            source.substring(0, source.length() - shape.length() + rest),
                            "",
                            shape.substring(0, rest) + "{path}",
                            kind)
                    : null;
        }
        int dot = shape.lastIndexOf("." + L + ".");
        if (dot < 0 || shape.indexOf(L) < dot || !source.startsWith(shape.substring(0, dot) + ".")) {
            return null;
        }
        Matcher top = TOP_OF_PAGES.matcher(source);
        String folder = !family.isDocument() ? Places.folderOf(source) : top.lookingAt() ? top.group() : "";
        return folder.isEmpty()
                ? null
                : new Frame(
                        folder,
                        source.substring(dot, source.lastIndexOf('.')),
                        folder + "{dir}{name}." + L + "{ext}",
                        kind);
    }

    /** Where the part of a path starts that is the same in the source. */
    private static int restOf(String shape) {
        Matcher site = Pattern.compile(L + "/docusaurus-plugin-content-(?:docs/[^/]+|[^/]+)/")
                .matcher(shape);
        return site.find() ? site.end() : shape.indexOf('/', shape.lastIndexOf(L)) + 1;
    }

    private static boolean deservesPattern(Frame frame, List<Family> members) {
        if (frame.kind.isEmpty()) {
            return !frame.folder.isEmpty() || members.size() > 1;
        }
        return members.size() >= (frame.to.endsWith("{path}") ? 2 : LEAST_IN_ONE_FOLDER);
    }

    private static Layout pattern(Frame frame, List<Family> members, List<String> files) {
        List<String> sources =
                members.stream().map(family -> requireNonNull(family.source())).toList();
        Set<String> extensions =
                sources.stream().map(Family::extensionOf).collect(Collectors.toCollection(TreeSet::new));
        if (extensions.contains("md") || extensions.contains("mdx")) {
            files.stream()
                    .filter(path -> path.startsWith(frame.folder) && path.matches(".*\\.mdx?"))
                    .map(Family::extensionOf)
                    .forEach(extensions::add);
        }
        boolean isNested = frame.kind.isEmpty()
                || sources.stream().anyMatch(source -> !Places.folderOf(source).equals(frame.folder));
        Map<String, String> names = new TreeMap<>();
        members.forEach(family -> names.putAll(family.names()));
        return new Layout(
                frame.folder + (isNested ? "**/*" : "*") + frame.mark + "."
                        + (extensions.size() == 1
                                ? extensions.iterator().next()
                                : "{" + String.join(",", extensions) + "}"),
                frame.to,
                names,
                sources.size());
    }
}
