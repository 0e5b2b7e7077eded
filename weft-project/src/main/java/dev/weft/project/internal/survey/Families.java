package dev.weft.project.internal.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.shared.LanguageInPath;
import dev.weft.project.internal.disk.Workspace;
import dev.weft.text.Languages;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Unit;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files of a repository that are translations of each other. */
final class Families {
    private static final Set<String> STRINGS = Set.of(
            "json",
            "json5",
            "jsonc",
            "yml",
            "yaml",
            "xml",
            "properties",
            "po",
            "ts",
            "xlf",
            "xliff",
            "resx",
            "resw",
            "strings",
            "stringsdict",
            "arb",
            "php",
            "js",
            "mjs",
            "ftl",
            "toml",
            "ini",
            "csv");
    private static final Set<String> DOCUMENTS =
            Set.of("md", "mdx", "markdown", "rst", "adoc", "html", "ipynb", "txt", "docx", "odt", "pptx", "srt", "vtt");
    private static final Pattern FOR_LANGUAGES = Pattern.compile(
            "(?i)(?:^|[/_.-])(?:locales?|i18n|l10n|intl|langs?|languages?|translations?|locali[sz]ations?|messages|strings|lproj|arb|ftl)(?:$|[/_.-])");
    private static final Pattern FOR_PAGES = Pattern.compile("(?:.*/)?(?:docs|content)/" + Family.LANGUAGE + "/.*");
    private static final int SAMPLES = 3;

    private final Workspace workspace;
    private final String sourceLanguage;
    private final Formats formats = Formats.installed();
    private final List<String> files;
    private final List<Family> found = new ArrayList<>();
    private final Set<String> claimed = new HashSet<>();

    private Families(Workspace workspace, List<String> files, String sourceLanguage) {
        this.workspace = workspace;
        this.sourceLanguage = sourceLanguage;
        this.files = files;
    }

    static List<Family> in(Workspace workspace, List<String> files, String sourceLanguage) throws IOException {
        return new Families(workspace, files, sourceLanguage).find();
    }

    private List<Family> find() throws IOException {
        SourcePlaces places = new SourcePlaces(files);
        List<Map.Entry<String, Map<String, String>>> shapes = new ArrayList<>(shapes().entrySet());
        // Where a path has two names that could be a language, the one that varies more is.
        shapes.sort(Comparator.comparingInt(shape -> -shape.getValue().size()));
        for (Map.Entry<String, Map<String, String>> shape : shapes) {
            judge(shape.getKey(), shape.getValue(), places);
        }
        for (String path : files) {
            Optional<String> shape = SourcePlaces.shapeOfLone(path);
            if (path.endsWith(".xcstrings")) {
                found.add(new Family(path, null, languagesOfCatalogue(path), false));
            } else if (shape.isPresent() && !claimed.contains(path) && hasStrings(path)) {
                found.add(new Family(path, shape.get(), Map.of(), false));
            }
        }
        found.addAll(new Sites(workspace).untranslated(files, claimed));
        found.sort(Comparator.comparing(family -> requireNonNullElse(family.source(), String.valueOf(family.shape()))));
        return found;
    }

    /** The names of the languages that each shape has a file for, by their tags. */
    private Map<String, Map<String, String>> shapes() {
        Map<String, Map<String, String>> shapes = new TreeMap<>();
        for (String path : files) {
            boolean isReadable =
                    STRINGS.contains(Family.extensionOf(path)) || DOCUMENTS.contains(Family.extensionOf(path));
            List<LanguageInPath> candidates = isReadable && !path.contains("{") ? LanguageInPath.all(path) : List.of();
            for (LanguageInPath language : candidates) {
                String name = path.substring(language.start(), language.end());
                StringBuilder shape = new StringBuilder(path);
                candidates.stream()
                        .filter(other ->
                                path.substring(other.start(), other.end()).equals(name))
                        .forEach(other -> shape.replace(other.start(), other.end(), Family.LANGUAGE));
                shapes.computeIfAbsent(shape.toString(), same -> new TreeMap<>())
                        .putIfAbsent(Locale.forLanguageTag(language.language()).toLanguageTag(), name);
            }
        }
        return shapes;
    }

    private void judge(String shape, Map<String, String> all, SourcePlaces places) throws IOException {
        boolean isDocument = DOCUMENTS.contains(Family.extensionOf(shape));
        Optional<String> own = Stream.concat(
                        Stream.of(
                                sourceLanguage,
                                Languages.withLikelyRegion(sourceLanguage),
                                sourceLanguage.replaceFirst("-.*", "")),
                        all.keySet().stream() // An en_GB.po is a translation of its own message ids.
                                .filter(tag -> tag.startsWith(sourceLanguage + "-") && !shape.endsWith(".po")))
                .filter(all::containsKey)
                .findFirst();
        String source = places.of(
                        shape, own.map(tag -> shape.replace(Family.LANGUAGE, requireNonNull(all.get(tag)))), isDocument)
                .orElse(null);
        Map<String, String> names = new TreeMap<>(all);
        names.entrySet()
                .removeIf(name -> name.getKey().equals(sourceLanguage)
                        || name.getKey().equals(Languages.withLikelyRegion(sourceLanguage))
                        || shape.replace(Family.LANGUAGE, name.getValue()).equals(source)
                        || claimed.contains(shape.replace(Family.LANGUAGE, name.getValue())));
        if (claimed.contains(source) || !isFamily(source, shape, names, isDocument)) {
            return;
        }
        found.add(new Family(source, shape, names, isDocument));
        all.values().forEach(name -> claimed.add(shape.replace(Family.LANGUAGE, name)));
        Optional.ofNullable(source).ifPresent(claimed::add);
    }

    private boolean isFamily(@Nullable String source, String shape, Map<String, String> names, boolean isDocument)
            throws IOException {
        if (isDocument) {
            return source != null
                    && (!names.isEmpty() || FOR_PAGES.matcher(shape).matches());
        }
        boolean looksSo = FOR_LANGUAGES.matcher(shape).find() || shape.contains("LC_MESSAGES");
        if (source != null && looksSo) {
            return hasStrings(source);
        }
        for (Map.Entry<String, String> name :
                names.entrySet().stream().limit(SAMPLES).toList()) {
            String path = shape.replace(Family.LANGUAGE, name.getValue());
            Extractor.Builder extractor =
                    Extractor.from(sourceLanguage).formats(formats).to(name.getKey());
            Optional<Extraction> paired = source == null
                    ? read(extractor, path).filter(Extraction::isBilingual)
                    : read(extractor.translations(workspace.root().resolve(path)), source);
            if (paired.filter(extraction -> extraction.hasKeys()
                            && (extraction.isBilingual()
                                    || extraction.document().units().stream().anyMatch(Families::isTranslated)))
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Qt's files have the same extension. */
    static boolean isTypeScript(Workspace workspace, String path) throws IOException {
        byte[] content = path.endsWith(".ts") ? workspace.read(path) : null;
        return content != null
                && !new String(content, StandardCharsets.UTF_8)
                        .replace("\uFEFF", "")
                        .stripLeading()
                        .startsWith("<");
    }

    private static boolean isTranslated(Unit unit) {
        return !unit.target().isEmpty()
                && !unit.target().text().equals(unit.source().text());
    }

    private boolean hasStrings(String path) throws IOException {
        return read(Extractor.from(sourceLanguage).formats(formats), path)
                .filter(extraction ->
                        extraction.hasKeys() && !extraction.document().units().isEmpty())
                .isPresent();
    }

    private Optional<Extraction> read(Extractor.Builder extractor, String path) throws IOException {
        try {
            if (isTypeScript(workspace, path)) {
                extractor.format("javascript");
            }
            return Optional.of(extractor.build().extract(workspace.resolve(path)));
        } catch (InputException notOfThatKind) {
            return Optional.empty();
        }
    }

    private Map<String, String> languagesOfCatalogue(String path) throws IOException {
        Map<String, String> languages = new TreeMap<>();
        try (JsonParser json =
                new JsonFactory().createParser(workspace.resolve(path).toFile())) {
            while (json.nextToken() != null) {
                JsonStreamContext place = json.getParsingContext();
                if (json.currentToken() == JsonToken.FIELD_NAME
                        && place.getNestingDepth() == 4
                        && "localizations".equals(place.getParent().getCurrentName())) {
                    languages.put(LanguageTags.normalize(json.currentName()), json.currentName());
                }
            }
        } catch (JsonProcessingException reportedByTheFirstSync) {
            return Map.of();
        }
        languages.keySet().removeIf(tag -> tag.equals(sourceLanguage) || !Languages.isKnown(tag));
        return languages;
    }
}
