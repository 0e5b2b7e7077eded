package dev.weft.project.internal.config;

import static java.util.Objects.requireNonNullElse;

import dev.weft.text.shared.Suggestions;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** A value of {@code weft.yaml}, or the lack of one. Asking it for what it is not notes a fault, and gives nothing. */
final class Setting {
    private final String name;
    private final @Nullable Node node;
    private final Position position;
    private final List<Problem> faults;

    private Setting(String name, @Nullable Node node, Position fallback, List<Problem> faults) {
        this.name = name;
        this.node = node instanceof ScalarNode scalar
                        && scalar.isPlain()
                        && scalar.getValue().isEmpty()
                ? null
                : node;
        this.faults = faults;
        position = node == null ? fallback : position(node.getStartMark());
    }

    /** The whole file. It is absent if the text is not YAML. */
    static Setting parse(String text, List<Problem> faults) {
        Node root = null;
        try {
            LoadSettings settings =
                    LoadSettings.builder().setBufferSize(text.length() + 2).build();
            root = new Composer(settings, new ParserImpl(settings, new StreamReader(settings, text)))
                    .getSingleNode()
                    .orElse(null);
        } catch (MarkedYamlEngineException e) {
            faults.add(Problem.error(
                    "bad-yaml", position(e.getProblemMark()), "this is not valid YAML: " + e.getProblem()));
        } catch (YamlEngineException | StackOverflowError e) {
            faults.add(Problem.error(
                    "bad-yaml",
                    new Position(1, 1),
                    "this is not valid YAML: " + requireNonNullElse(e.getMessage(), "it is nested too deeply")));
        }
        return new Setting("the file", root, new Position(1, 1), faults);
    }

    boolean isPresent() {
        return node != null;
    }

    Position position() {
        return position;
    }

    void fault(String rule, String message) {
        faults.add(Problem.error(rule, position, message));
    }

    /** The members of a mapping, by their keys. */
    Map<String, Setting> members() {
        Map<String, Setting> members = new LinkedHashMap<>();
        for (NodeTuple member : tuples()) {
            Setting key = new Setting("a key", member.getKeyNode(), position, faults);
            String word = key.text().orElse("");
            if (members.put(word, new Setting(word, member.getValueNode(), key.position, faults)) != null) {
                key.fault("duplicate-key", "\"" + word + "\" is there twice");
            }
        }
        return members;
    }

    /** The same for a mapping with fixed keys. Each of those is in the result, if only as absent. */
    Function<String, Setting> fields(String... known) {
        Map<String, Setting> members = members();
        for (NodeTuple member : node instanceof MappingNode ? tuples() : List.<NodeTuple>of()) {
            if (member.getKeyNode() instanceof ScalarNode key && !List.of(known).contains(key.getValue())) {
                String suggestion = Suggestions.sentence(key.getValue(), List.of(known));
                faults.add(Problem.error(
                        "unknown-key",
                        position(key.getStartMark()),
                        "there is no key \"" + key.getValue() + "\" here."
                                + (suggestion.isEmpty()
                                        ? " The keys are " + String.join(", ", known) + "."
                                        : suggestion)));
            }
        }
        return key -> members.getOrDefault(key, new Setting(key, null, position, faults));
    }

    /** The items of a list. One value counts as a list of one. */
    List<Setting> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Setting("an item of " + name, item, position, faults))
                    .toList();
        }
        return node == null ? List.of() : List.of(this);
    }

    Optional<String> text() {
        if (node != null && !(node instanceof ScalarNode)) {
            fault(
                    "wrong-value",
                    name + " must be a text"
                            + (node instanceof MappingNode ? "; put quotes around one that starts with {" : ""));
        }
        return node instanceof ScalarNode scalar ? Optional.of(scalar.getValue()) : Optional.empty();
    }

    /** This setting, which must be there. */
    Setting required() {
        if (node == null) {
            fault("missing-key", name + " is missing");
        }
        return this;
    }

    private List<NodeTuple> tuples() {
        if (node != null && !(node instanceof MappingNode)) {
            fault("wrong-value", name + " must be keys with values");
        }
        return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    }

    private static Position position(Optional<Mark> mark) {
        return mark.map(at -> new Position(at.getLine() + 1, at.getColumn() + 1))
                .orElse(new Position(1, 1));
    }
}
