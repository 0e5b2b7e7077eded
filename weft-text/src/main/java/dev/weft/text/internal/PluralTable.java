package dev.weft.text.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The tables of plural rules. A line holds languages, a colon, and their rule as a gettext header. */
public final class PluralTable {
    private static final Map<String, Map<String, String>> TABLES = new ConcurrentHashMap<>();

    private PluralTable() {}

    /** The rule of a tag in a platform's table, such as "gettext", or else that of its language. */
    public static Optional<String> find(String table, String tag) {
        Map<String, String> rules = rules(table);
        String language = LooseTags.language(tag);
        String region = Locale.forLanguageTag(LooseTags.normalize(tag)).getCountry();
        return Optional.ofNullable(rules.getOrDefault(language + "-" + region, rules.get(language)));
    }

    /** A whole table, by language. */
    public static Map<String, String> rules(String table) {
        return TABLES.computeIfAbsent(table, PluralTable::read);
    }

    private static Map<String, String> read(String table) {
        Map<String, String> rules = new HashMap<>();
        InputStream in = Objects.requireNonNull(PluralTable.class.getResourceAsStream("plurals-" + table + ".txt"));
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            lines.lines().filter(line -> !line.startsWith("#")).forEach(line -> {
                int colon = line.indexOf(':');
                for (String language : line.substring(0, colon).split(" ", -1)) {
                    rules.put(language, line.substring(colon + 1).strip());
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(rules);
    }
}
