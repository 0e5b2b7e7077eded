package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.options.AsciiDocOptions;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Passage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The attributes that a page sets, such as {@code :description: How to sow}. */
final class PageAttributes {
    static final Pattern REFERENCE =
            Pattern.compile("\\{(?:[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*+|(?:set|counter2?):[^}]++)}");

    private static final Pattern TEXTS =
            Pattern.compile("description|keywords|navtitle|reftext|doctitle|title|subtitle|summary|manpurpose"
                    + "|page-(?:description|summary|subtitle)|.+-(?:title|caption|label|refsig|signifier)");
    private static final Pattern SETTINGS = Pattern.compile("authors?|revremark|revdate|page-aliases|source-.*");
    private static final Pattern WORDS = Pattern.compile("\\p{L}{2} \\p{L}{2}|[\\p{IsHan}\\p{IsHiragana}]");
    private static final Pattern ADDRESS = Pattern.compile("(?:https?|ftp|irc|file)://.*");
    private static final Pattern ADDRESS_NAME = Pattern.compile("(?i).*(?:ur[li]|link|site).*");
    private static final String COMPATIBLE = "compat-mode";
    private static final int LONGEST = 1000;

    private final Map<String, String> values = new HashMap<>();
    private final Set<String> unset = new HashSet<>();
    private final Map<String, Integer> leftOut = new LinkedHashMap<>();

    /** Reads the entry that starts at a line, and gives its last line. */
    int read(Prose prose, List<Line> lines, int first, Matcher marker) {
        String name = marker.group(1).toLowerCase(Locale.ROOT).replace("!", "");
        List<Line> value = new ArrayList<>();
        int at = first;
        Line line = lines.get(at).from(marker.end());
        while (line.text().endsWith(" \\")
                && at + 1 < lines.size()
                && !lines.get(at + 1).isBlank()) {
            value.add(line.upTo(line.text().length() - 1));
            line = lines.get(++at);
        }
        value.add(line);
        if (marker.group(1).contains("!")) {
            values.remove(name);
            unset.add(name);
            return at;
        }
        String text = expand(new Passage(prose.part(), value).text.replace('\n', ' '));
        values.put(name, text.substring(0, Math.min(text.length(), LONGEST)));
        unset.remove(name);
        if (TEXTS.matcher(name).matches()
                || prose.part().document().option(AsciiDocOptions.ATTRIBUTES).contains(name)) {
            prose.add(value, Place.ENTRY);
        } else if (WORDS.matcher(text).find() && !SETTINGS.matcher(name).matches()) {
            leftOut.putIfAbsent(name, lines.get(first).start());
        }
        return at;
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    boolean isUnset(String name) {
        return unset.contains(name);
    }

    /** Whether Asciidoctor reads inline markup by the old rules. */
    boolean isCompatible() {
        return values.containsKey(COMPATIBLE);
    }

    void turnCompatible() {
        values.put(COMPATIBLE, "");
    }

    boolean keepsLines() {
        return values.containsKey("hardbreaks") || values.containsKey("hardbreaks-option");
    }

    /** The text with the values of those attributes that the page has set. */
    String expand(String text) {
        return REFERENCE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(
                        found.group().substring(1, found.group().length() - 1), found.group())));
    }

    /** Whether text that starts with a reference is an address. Most are set by the site, so the name must tell. */
    boolean isAddress(String text) {
        String expanded = expand(text);
        return expanded.startsWith("{")
                ? ADDRESS_NAME
                        .matcher(expanded.substring(0, Math.max(0, expanded.indexOf('}'))))
                        .matches()
                : ADDRESS.matcher(expanded).matches();
    }

    void reportLeftOut(TextPart part) {
        if (!leftOut.isEmpty()) {
            part.warn(
                    leftOut.values().iterator().next(),
                    "not-extracted",
                    "attributes that read like text are left out: " + String.join(", ", leftOut.keySet())
                            + "; the option " + AsciiDocOptions.ATTRIBUTES.name() + " takes them");
        }
    }
}
