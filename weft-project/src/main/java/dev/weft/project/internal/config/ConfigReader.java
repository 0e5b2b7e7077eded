package dev.weft.project.internal.config;

import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.PathTemplate;
import dev.weft.formats.spi.Format;
import dev.weft.formats.spi.Option;
import dev.weft.project.FileProblem;
import dev.weft.project.MachineChoice;
import dev.weft.project.ProjectException;
import dev.weft.project.internal.disk.Glob;
import dev.weft.project.internal.disk.Places;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.text.shared.Suggestions;
import dev.weft.workflow.Check;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code weft.yaml}, and reports all its faults at once. */
public final class ConfigReader {
    private static final int COMPLETE = 100;

    private ConfigReader() {}

    /**
     * Reads the file.
     * @throws ProjectException if it has a fault
     */
    public static Config read(byte[] file) {
        // Windows' shell saves UTF-16, which a byte order mark shows.
        String text = new String(
                file,
                file.length > 1 && (file[0] & file[1] & 0xFE) == 0xFE
                        ? StandardCharsets.UTF_16
                        : StandardCharsets.UTF_8);
        List<Problem> faults = new ArrayList<>();
        Setting root = Setting.parse(text.replaceFirst("^\uFEFF", ""), faults);
        Config config = faults.isEmpty() ? read(root) : null;
        if (config == null || !faults.isEmpty()) {
            throw failure(faults);
        }
        return config;
    }

    static ProjectException failure(List<Problem> faults) {
        return new ProjectException(faults.stream()
                .distinct()
                .sorted(Comparator.comparing(Problem::position))
                .map(fault -> new FileProblem(Places.CONFIG, fault))
                .toList());
    }

    private static Config read(Setting root) {
        Function<String, Setting> top =
                root.fields("source", "targets", "files", "names", "memory", "terms", "check", "translate");
        Function<String, Setting> check = top.apply("check").fields("ignore", "enable", "min-complete");
        Function<String, Setting> machine = top.apply("translate").fields("engine", "model", "instructions");
        String source = language(top.apply("source").required()).orElse("und");
        List<String> targets = targets(top.apply("targets"), source);
        Map<String, String> names = names(top.apply("names"), Map.of());
        int minComplete = percent(check.apply("min-complete"), 0);
        return new Config(
                source,
                targets,
                top.apply("files").required().items().stream()
                        .map(item -> entry(item, source, targets, names, minComplete))
                        .toList(),
                paths(top.apply("memory")),
                paths(top.apply("terms")),
                checks(check.apply("ignore")),
                checks(check.apply("enable")),
                minComplete,
                new MachineChoice(
                        machine.apply("engine").text(),
                        machine.apply("model").text(),
                        machine.apply("instructions").text()));
    }

    private static FileEntry entry(
            Setting item, String source, List<String> targets, Map<String, String> usualNames, int minComplete) {
        Function<String, Setting> entry =
                item.fields("from", "to", "targets", "names", "format", "exclude", "options", "min-complete");
        Map<String, String> names = names(entry.apply("names"), usualNames);
        String from = path(entry.apply("from").required()).orElse("");
        PathTemplate to = template(entry.apply("to"))
                .map(template -> template.withNames(names))
                .orElse(null);
        if (PathTemplate.isTemplate(from)
                && template(entry.apply("from")).isPresent()
                && (to != null || !new Glob(from).isPlain())) {
            entry.apply("from")
                    .fault(
                            "wrong-value",
                            "with a language in it, \"from\" names catalogues that hold their own source; it takes no wildcard and no \"to\"");
        }
        Optional<String> format = entry.apply("format").text();
        format.filter(name -> Formats.installed().named(name).isEmpty())
                .ifPresent(name -> entry.apply("format")
                        .fault(
                                "wrong-value",
                                "there is no format \"" + name + "\"."
                                        + Suggestions.sentence(
                                                name,
                                                Formats.installed().all().stream()
                                                        .map(Format::name)
                                                        .toList())));
        Map<String, String> options = new LinkedHashMap<>();
        Set<String> readsFiles = new HashSet<>();
        entry.apply("options").members().forEach((key, value) -> option(key, value, options, readsFiles));
        return new FileEntry(
                entry.apply("from").position(),
                from,
                to,
                entry.apply("targets").isPresent() ? targets(entry.apply("targets"), source) : targets,
                names,
                format.orElse(null),
                paths(entry.apply("exclude")).stream().map(Glob::new).toList(),
                options,
                readsFiles,
                percent(entry.apply("min-complete"), minComplete));
    }

    private static void option(String key, Setting value, Map<String, String> options, Set<String> readsFiles) {
        Formats formats = Formats.installed();
        List<Option<?>> known = formats.all().stream()
                .flatMap(format -> format.options().stream())
                .toList();
        List<Option<?>> meant = known.stream()
                .filter(option -> option.name().equals(key.substring(key.indexOf('.') + 1)))
                .toList();
        String text =
                value.items().stream().flatMap(item -> item.text().stream()).collect(Collectors.joining(","));
        if (meant.isEmpty()) {
            value.fault(
                    "unknown-key",
                    "no format has the option \"" + key + "\"."
                            + Suggestions.sentence(
                                    key, known.stream().map(Option::name).toList()));
        } else if (meant.stream().anyMatch(Option::readsFiles)) {
            readsFiles.add(key);
            path(value).ifPresent(path -> options.put(key, path));
        } else {
            try {
                Extractor.from("en").formats(formats).option(key, text).build();
                options.put(key, text);
            } catch (IllegalArgumentException e) {
                value.fault("wrong-value", String.valueOf(e.getMessage()));
            }
        }
    }

    private static Optional<PathTemplate> template(Setting setting) {
        try {
            Optional<PathTemplate> template = path(setting).map(PathTemplate::of);
            if (template.isPresent() && !template.get().hasLanguage()) {
                setting.fault(
                        "wrong-value", "the path needs {lang}, {locale} or {android}, or all languages would share it");
            }
            return template;
        } catch (IllegalArgumentException e) {
            setting.fault("wrong-value", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static List<String> targets(Setting setting, String source) {
        Set<String> targets = new LinkedHashSet<>();
        for (Setting item : setting.items()) {
            language(item)
                    .filter(tag -> tag.equals(source) || !targets.add(tag))
                    .ifPresent(tag -> item.fault(
                            "wrong-value", tag + (tag.equals(source) ? " is the source language" : " is there twice")));
        }
        return List.copyOf(targets);
    }

    private static Optional<String> language(Setting setting) {
        Optional<String> tag = setting.text().map(LanguageTags::normalize);
        if (tag.isPresent()
                && !(LanguageTags.isWellFormed(tag.get()) && tag.get().matches("[a-z]{2,3}(?:-.*)?"))) {
            setting.fault("wrong-value", "\"" + tag.get() + "\" is not a language tag, such as de or pt-BR");
            return Optional.empty();
        }
        return tag;
    }

    private static Map<String, String> names(Setting setting, Map<String, String> inherited) {
        Map<String, String> names = new TreeMap<>(inherited);
        setting.members()
                .forEach((language, name) ->
                        path(name).ifPresent(own -> names.put(LanguageTags.normalize(language), own)));
        return names;
    }

    private static List<String> paths(Setting setting) {
        return setting.items().stream().flatMap(item -> path(item).stream()).toList();
    }

    private static Optional<String> path(Setting setting) {
        Optional<String> path = setting.text().map(text -> text.replaceFirst("^(?:\\./)+", ""));
        if (path.isPresent()
                && (!Workspace.staysInside(path.get()) || path.get().startsWith(Places.FOLDER))) {
            setting.fault(
                    "outside-project",
                    path.get() + " must lead from the folder of " + Places.CONFIG
                            + " to a file in it, with forward slashes");
            return Optional.empty();
        }
        return path;
    }

    private static List<Check> checks(Setting setting) {
        List<Check> checks = new ArrayList<>();
        for (Setting item : setting.items()) {
            List<String> known = Stream.of(Check.values()).map(Check::toString).toList();
            String id = item.text().orElse("");
            if (known.contains(id)) {
                checks.add(List.of(Check.values()).get(known.indexOf(id)));
            } else {
                item.fault("wrong-value", "there is no check \"" + id + "\"." + Suggestions.sentence(id, known));
            }
        }
        return checks;
    }

    private static int percent(Setting setting, int usual) {
        String text = setting.text().orElse(Integer.toString(usual)).replaceFirst("\\s*%$", "");
        if (!text.matches("\\d{1,3}") || Integer.parseInt(text) > COMPLETE) {
            setting.fault("wrong-value", "min-complete is a whole number from 0 to 100");
            return usual;
        }
        return Integer.parseInt(text);
    }
}
