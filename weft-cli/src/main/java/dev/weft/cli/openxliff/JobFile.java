package dev.weft.cli.openxliff;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.weft.cli.shell.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The file of {@code -json}, which says in JSON what {@code convert} or {@code join} is to do. */
final class JobFile {
    /** The keys of an entry whose flag is not a hyphen and the key. */
    private static final Map<String, String> FLAGS =
            Map.of("source", "-file", "is20", "-2.0", "is21", "-2.1", "is22", "-2.2");

    private static final Set<String> SWITCHES =
            Set.of("paragraph", "ignoretc", "ignoresvg", "embed", "is20", "is21", "is22");
    private static final Set<String> VALUES = Set.of(
            "source",
            "xliff",
            "skl",
            "srcLang",
            "tgtLang",
            "catalog",
            "srx",
            "type",
            "enc",
            "xmlfilter",
            "ditaval",
            "config",
            "root");

    private final List<Map<String, String>> entries = new ArrayList<>();
    private final List<String> files = new ArrayList<>();
    private final String name;
    private String target = "";

    JobFile(Flags flags) throws IOException {
        name = flags.required("-json");
        try (JsonParser json =
                new JsonFactory().createParser(flags.file("-json").orElseThrow().toFile())) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && key.equals("files")) {
                    readFiles(json);
                } else if (key.equals("target")) {
                    target = json.getValueAsString("");
                }
                json.skipChildren();
            }
        } catch (JsonProcessingException e) {
            throw new UsageException(
                    name + ":" + e.getLocation().getLineNr() + ": not JSON: " + e.getOriginalMessage());
        }
        if (entries.isEmpty()) {
            throw new UsageException(name + " needs a list \"files\".");
        }
    }

    private void readFiles(JsonParser json) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Map<String, String> entry = new LinkedHashMap<>();
            entries.add(entry);
            if (json.currentToken() != JsonToken.START_OBJECT) {
                files.add(json.getValueAsString(""));
                json.skipChildren();
                continue;
            }
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                entry.put(key, json.getValueAsString(""));
                json.skipChildren();
            }
        }
    }

    /** The flags of each conversion. Other keys are passed over, as OpenXLIFF does. */
    List<List<String>> conversions() {
        List<List<String>> all = new ArrayList<>();
        for (Map<String, String> entry : entries) {
            if (!entry.containsKey("source") || !entry.containsKey("srcLang")) {
                throw new UsageException(
                        "entry " + (all.size() + 1) + " of " + name + " needs \"source\" and \"srcLang\".");
            }
            List<String> words = new ArrayList<>();
            for (Map.Entry<String, String> field : entry.entrySet()) {
                String flag = FLAGS.getOrDefault(field.getKey(), "-" + field.getKey());
                String value = field.getValue();
                if (SWITCHES.contains(field.getKey()) && !value.matches("false|no")) {
                    words.add(flag);
                } else if (VALUES.contains(field.getKey()) && !value.isEmpty()) {
                    words.addAll(List.of(flag, value));
                }
            }
            all.add(words);
        }
        return all;
    }

    List<String> files() {
        return files;
    }

    String target() {
        if (target.isEmpty()) {
            throw new UsageException(name + " needs a \"target\".");
        }
        return target;
    }
}
