package dev.weft.formats.support.yaml;

import dev.weft.formats.options.MarkdownOptions;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Backslashes;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.json.JsonFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The YAML or TOML between two fences at the top of a file. */
public final class FrontMatter {
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(---|\\+\\+\\+)[ \\t]*+\\R(?=\\s*+(?:#|\\[|\\1|[^\\s:=][^\\r\\n:=]*+[:=]))");
    private static final Pattern CLOSING = Pattern.compile("(?m)^(?:---|\\.\\.\\.|\\+\\+\\+)[ \\t]*+$");

    /** Hugo also takes an object of JSON. */
    private static final Pattern JSON = Pattern.compile("(?ms)\\{\\s*+\"\\w++\"\\s*+:.*?^}[ \\t]*+$");

    /** The keys whose values sites show, with a value. The nested ones are those of a home page. */
    private static final Pattern SHOWN = Pattern.compile(
            "(?m)^(?:(title|description|subtitle|summary|link[tT]itle"
                    + "|sidebar_label)|[ \\t-]++(title|tagline|text|details))[ \\t]*+[:=](?:[ \\t]*+[^\\s#]|\\R[ \\t]++[^\\s:]++ )");

    /** A table's header, a string of several lines, or a key with a string on one line. */
    private static final Pattern TOML = Pattern.compile(
            "(?m)^[ \\t]*+(?:\\[\\[?+(?<table>[\\w.-]++)]|(?<key>[\\w.-]++)"
                    + "[ \\t]*+=[ \\t]*+(?:(?<long>\"\"\"|''')(?s:.*?)\\k<long>|(?<value>\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'[^'\\r\\n]*+')))");

    private FrontMatter() {}

    /** Adds the keys that the user chose, and gives the offset at which the page starts. */
    public static int read(TextPart part) {
        Matcher opening = OPENING.matcher(part.text());
        Matcher closing = CLOSING.matcher(part.text());
        if (!opening.lookingAt() || !closing.find(opening.end())) {
            return skipJson(part);
        }
        List<String> keys = part.document().option(MarkdownOptions.FRONT_MATTER);
        if (keys.isEmpty()) {
            mentionShownKeys(part, opening.end(), closing.start());
        } else if (opening.group(1).equals("---")) {
            new YamlStrings(part, new KeyFilter(keys, List.of())).read(opening.end(), closing.start());
        } else {
            readToml(part, new KeyFilter(keys, List.of()), opening.end(), closing.start());
        }
        return Lines.next(part.text(), closing.end());
    }

    private static int skipJson(TextPart part) {
        Matcher json = JSON.matcher(part.text());
        if (part.document().isEmbedded() || !json.lookingAt()) {
            return 0;
        }
        part.warn(0, "not-extracted", "the front matter is JSON, and only YAML and TOML are translated");
        return Lines.next(part.text(), json.end());
    }

    /** Whoever gives the option knows of it, so only its absence is worth a word. */
    private static void mentionShownKeys(TextPart part, int start, int end) {
        Set<String> keys = new LinkedHashSet<>();
        List<Integer> offsets = new ArrayList<>();
        for (Matcher shown = SHOWN.matcher(part.text()).region(start, end); shown.find(); ) {
            keys.add(shown.group(1) == null ? shown.group(2) : shown.group(1));
            offsets.add(shown.start());
        }
        if (!keys.isEmpty()) {
            part.warn(
                    offsets.get(0),
                    "not-extracted",
                    "the front matter stays as it is; to translate it, set the option front-matter="
                            + String.join(",", keys));
        }
    }

    private static void readToml(TextPart part, KeyFilter keys, int start, int end) {
        String table = "";
        for (Matcher entry = TOML.matcher(part.text()).region(start, end); entry.find(); ) {
            if (entry.group("table") != null) {
                table = entry.group("table");
            } else if (keys.accepts(KeyFilter.join(table, entry.group("key")))) {
                addToml(part, KeyFilter.join(table, entry.group("key")), entry);
            }
        }
    }

    /** A translation is a basic string, whose escapes are JSON's. */
    private static void addToml(TextPart part, String key, Matcher entry) {
        String value = entry.group("value");
        if (value == null) {
            part.warn(entry.start("key"), "not-extracted", "a TOML string of several lines stays as it is");
            return;
        }
        String inside = value.substring(1, value.length() - 1);
        Template quote = Template.literal("\"");
        part.string()
                .key(key)
                .text(value.startsWith("'") ? inside : Backslashes.decodeJavaScript(inside))
                .add()
                .ifPresent(handle -> part.replace(
                        entry.start("value"),
                        entry.end("value"),
                        When.changed(handle),
                        Template.of(
                                quote,
                                Template.translation(handle, JsonFile.STRING.with("\""), Template.nothing()),
                                quote)));
    }
}
