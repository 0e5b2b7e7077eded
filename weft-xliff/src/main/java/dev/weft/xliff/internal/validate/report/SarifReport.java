package dev.weft.xliff.internal.validate.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Report;
import dev.weft.xliff.validate.Rule;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A SARIF 2.1.0 log with one run. The tool comes last, because it lists only the rules that were broken. */
public final class SarifReport implements Report {
    private final Json document;
    private final Map<String, Rule> known = new HashMap<>();
    private final Set<String> broken = new TreeSet<>();

    public SarifReport(Writer out, List<Rule> rules) {
        rules.forEach(rule -> known.put(rule.id(), rule));
        document = new Json(out);
        document.write(json -> {
            json.writeStartObject();
            json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.writeStringField("version", "2.1.0");
            json.writeArrayFieldStart("runs");
            json.writeStartObject();
            json.writeStringField("columnKind", "utf16CodeUnits");
            json.writeArrayFieldStart("results");
        });
    }

    @Override
    public void add(String path, List<Problem> problems) {
        for (Problem problem : problems) {
            broken.add(problem.rule());
            document.write(json -> {
                json.writeStartObject();
                json.writeStringField("ruleId", problem.rule());
                json.writeStringField("level", problem.severity().toString());
                writeMessage(json, "message", problem.message());
                writeLocation(json, path, problem.position());
                json.writeEndObject();
            });
        }
    }

    @Override
    public void finish() {
        document.write(json -> {
            json.writeEndArray();
            json.writeObjectFieldStart("tool");
            json.writeObjectFieldStart("driver");
            json.writeStringField("name", "Weft");
            json.writeArrayFieldStart("rules");
            for (String id : broken) {
                json.writeStartObject();
                json.writeStringField("id", id);
                Rule rule = known.get(id);
                // GitHub's code scanning refuses a rule without these three.
                String title = id.substring(0, 1).toUpperCase(Locale.ROOT)
                        + id.substring(1).replace('-', ' ');
                String reason = rule == null ? title + "." : rule.reason() + " (" + rule.section() + ")";
                writeMessage(json, "shortDescription", title);
                writeMessage(json, "fullDescription", reason);
                writeMessage(json, "help", reason);
                if (rule != null) {
                    writeObject(
                            json,
                            "defaultConfiguration",
                            "level",
                            rule.severity().toString());
                }
                json.writeEndObject();
            }
        });
        document.finish();
    }

    private static void writeLocation(JsonGenerator json, String path, Position position) throws IOException {
        json.writeArrayFieldStart("locations");
        json.writeStartObject();
        json.writeObjectFieldStart("physicalLocation");
        writeObject(json, "artifactLocation", "uri", uriOf(path));
        // It also needs a region, so a problem of the whole file stands at its start.
        json.writeObjectFieldStart("region");
        json.writeNumberField("startLine", Math.max(1, position.line()));
        json.writeNumberField("startColumn", Math.max(1, position.column()));
        json.writeNumberField("endLine", Math.max(1, position.line()));
        json.writeNumberField("endColumn", Math.max(1, position.column()) + 1);
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndArray();
    }

    /** A single brace would start a placeholder (SARIF 2.1.0 §3.11.5). */
    private static void writeMessage(JsonGenerator json, String name, String text) throws IOException {
        writeObject(json, name, "text", text.replace("{", "{{").replace("}", "}}"));
    }

    private static void writeObject(JsonGenerator json, String name, String field, String value) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField(field, value);
        json.writeEndObject();
    }

    private static String uriOf(String path) {
        if (new File(path).isAbsolute()) {
            return new File(path).toURI().toASCIIString().replaceFirst("^file:/(?!/)", "file:///");
        }
        return java.net.URLEncoder.encode(path.replace(File.separatorChar, '/'), UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }
}
