package dev.weft.formats;

import dev.weft.xliff.LanguageTags;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A path with variables, which says where a document lies in each language. Immutable and thread-safe.
 *
 * <pre>{@code
 * PathTemplate pages = PathTemplate.of("docs/{lang}/{path}");
 * pages.expand("pt-BR", "guide/start.md") // "docs/pt-BR/guide/start.md"
 * pages.match("docs/de/index.md")         // the language "de" and the document "index.md"
 * }</pre>
 *
 * <p>For {@code pt-BR} and {@code guide/start.md}, the variables are:
 *
 * <ul>
 *   <li><code>{lang}</code>: {@code pt-BR}
 *   <li><code>{locale}</code>: {@code pt_BR}, as in the name of a resource bundle
 *   <li><code>{android}</code>: {@code pt-rBR}; with a script or a variant, like {@code b+zh+Hant}
 *   <li><code>{path}</code>: {@code guide/start.md}
 *   <li><code>{dir}</code>, <code>{name}</code> and <code>{ext}</code>: {@code guide/}, {@code start} and {@code .md}
 * </ul>
 *
 * <p><code>{dir}/{name}.{ext}</code> means the same as <code>{dir}{name}{ext}</code>. All paths have forward slashes.
 */
public final class PathTemplate {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");
    private static final List<String> OF_LANGUAGE = List.of("lang", "locale", "android");
    private static final List<String> OF_DOCUMENT = List.of("path", "dir", "name", "ext");

    /**
     * What a path says about its file.
     *
     * @param language empty if the template has no place for one
     * @param document empty if the template has neither <code>{path}</code> nor <code>{name}</code>
     */
    public record Match(Optional<String> language, Optional<String> document) {}

    private final String text;
    private final String pattern;
    private final Map<String, String> names;

    private PathTemplate(String text, Map<String, String> names) {
        this.text = text;
        this.pattern = text.replace("{dir}/", "{dir}").replace(".{ext}", "{ext}");
        this.names = names;
    }

    /**
     * Reads a template.
     *
     * @throws IllegalArgumentException if it has an unknown variable
     */
    public static PathTemplate of(String text) {
        for (String variable : variables(text)) {
            if (!OF_LANGUAGE.contains(variable) && !OF_DOCUMENT.contains(variable)) {
                throw new IllegalArgumentException(text + " has {" + variable
                        + "}, which is none of {lang}, {locale}, {android}, {path}, {dir}, {name} and {ext}");
            }
        }
        return new PathTemplate(text, Map.of());
    }

    /** Whether a path is meant as a template: it has a variable, or a near miss such as <code>{language}</code>. */
    public static boolean isTemplate(String path) {
        return variables(path).stream()
                .anyMatch(found -> OF_DOCUMENT.contains(found)
                        || OF_LANGUAGE.stream().anyMatch(found.toLowerCase(Locale.ROOT)::startsWith));
    }

    /** The same template, where some languages have a name of their own, which stands for each language variable. */
    public PathTemplate withNames(Map<String, String> byLanguage) {
        Map<String, String> all = new TreeMap<>(names);
        byLanguage.forEach((language, name) -> all.put(LanguageTags.normalize(language), name));
        return new PathTemplate(text, all);
    }

    /** Whether each language gets a path of its own. */
    public boolean hasLanguage() {
        return variables(text).stream().anyMatch(OF_LANGUAGE::contains);
    }

    /** Whether the path depends on the document's. */
    public boolean hasDocument() {
        return variables(text).stream().anyMatch(OF_DOCUMENT::contains);
    }

    /** The path of a document in a language. The document's own path is relative. */
    public String expand(String language, String document) {
        int start = document.lastIndexOf('/') + 1;
        int end = document.lastIndexOf('.') > start ? document.lastIndexOf('.') : document.length();
        return VARIABLE.matcher(pattern)
                .replaceAll(place -> Matcher.quoteReplacement(
                        switch (place.group(1)) {
                            case "path" -> document;
                            case "dir" -> document.substring(0, start);
                            case "name" -> document.substring(start, end);
                            case "ext" -> document.substring(end);
                            default -> spell(place.group(1), language);
                        }));
    }

    /** Whether a name is one that a variable gives this language, such as {@code pt_BR} for {@code pt-BR}. */
    public boolean isNameOf(String name, String language) {
        return name.equalsIgnoreCase(language)
                || OF_LANGUAGE.stream()
                        .anyMatch(variable -> spell(variable, language).equals(name));
    }

    /**
     * Reads the language and the document from a path that fits. A language is recognised by its shape, so the folder
     * {@code api} passes for one; where the languages are known, {@link #match(String, String)} is exact.
     */
    public Optional<Match> match(String path) {
        for (String language : names.keySet()) {
            Optional<Match> named = match(path, language);
            if (named.isPresent()) {
                return named;
            }
        }
        Matcher found = regex(PathTemplate::languageShape).matcher(path);
        if (!found.matches()) {
            return Optional.empty();
        }
        for (String variable : OF_LANGUAGE) {
            if (has(variable)) {
                String name = found.group(variable);
                String tag = variable.equals("android")
                        ? name.replaceFirst("^b\\+", "").replace("-r", "-")
                        : name;
                String language = LanguageTags.normalize(tag.replaceAll("[+_]+", "-"));
                return Optional.of(new Match(Optional.of(language), document(found)));
            }
        }
        return Optional.of(new Match(Optional.empty(), document(found)));
    }

    /** Reads the document from a path that fits in this language. */
    public Optional<Match> match(String path, String language) {
        Matcher found =
                regex(variable -> Pattern.quote(spell(variable, language))).matcher(path);
        return found.matches()
                ? Optional.of(new Match(hasLanguage() ? Optional.of(language) : Optional.empty(), document(found)))
                : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathTemplate template && text.equals(template.text) && names.equals(template.names);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, names);
    }

    /** The template as it was written. */
    @Override
    public String toString() {
        return text;
    }

    private Pattern regex(UnaryOperator<String> languages) {
        StringBuilder regex = new StringBuilder();
        Set<String> seen = new HashSet<>();
        int from = 0;
        for (Matcher place = VARIABLE.matcher(pattern); place.find(); from = place.end()) {
            String variable = place.group(1);
            String shape = switch (variable) {
                case "path" -> ".+";
                case "dir" -> "(?:.+/)?";
                case "name" -> "[^/]+?";
                case "ext" -> "(?:\\.[^./]*)?";
                default -> languages.apply(variable);
            };
            regex.append(Pattern.quote(pattern.substring(from, place.start())))
                    .append(seen.add(variable) ? "(?<" + variable + ">" + shape + ")" : "\\k<" + variable + ">");
        }
        return Pattern.compile(regex + Pattern.quote(pattern.substring(from)));
    }

    private Optional<String> document(Matcher found) {
        if (has("path") || !has("name")) {
            return has("path") ? Optional.of(found.group("path")) : Optional.empty();
        }
        return Optional.of(
                (has("dir") ? found.group("dir") : "") + found.group("name") + (has("ext") ? found.group("ext") : ""));
    }

    private boolean has(String variable) {
        return text.contains("{" + variable + "}");
    }

    private String spell(String variable, String language) {
        String tag = LanguageTags.normalize(language);
        String own = names.get(tag);
        if (own != null || variable.equals("lang")) {
            return own == null ? language : own;
        }
        if (variable.equals("android")) {
            return tag.matches("[a-z]{2,3}(-[A-Z]{2})?") ? tag.replace("-", "-r") : "b+" + tag.replace('-', '+');
        }
        return ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES)
                .toBundleName("", Locale.forLanguageTag(tag))
                .replaceFirst("^_", "");
    }

    private static String languageShape(String variable) {
        String tag = "[a-z]{2,3}(?:~[A-Z][a-z]{3})?(?:~[A-Z]{2}|~\\d{3})?(?:~(?:valencia|tarask|\\d{4}))?";
        return switch (variable) {
            case "lang" -> tag.replace("~", "-");
            case "locale" -> tag.replace("~", "__?");
            default -> "b\\+" + tag.replace("~", "\\+") + "|[a-z]{2,3}(?:-r[A-Z]{2})?";
        };
    }

    private static List<String> variables(String text) {
        return VARIABLE.matcher(text).results().map(place -> place.group(1)).toList();
    }
}
