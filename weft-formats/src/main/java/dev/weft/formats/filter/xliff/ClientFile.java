package dev.weft.formats.filter.xliff;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.markup.Tags;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.resource.StatedLanguage;
import dev.weft.xliff.xml.XmlElement;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files, groups and languages of a client's XLIFF. */
final class ClientFile {
    private final TextPart part;
    private final Document document;
    private final XmlElement root;

    ClientFile(TextPart part, XmlElement root) {
        this.part = part;
        this.root = root;
        document = part.document();
    }

    /** The target language to work in: the user's if it is on offer, or else the first. Empty if none is. */
    static String choose(List<String> offered, Optional<String> wanted) {
        String tag = wanted.orElse("");
        return offered.stream()
                .filter(tag::equalsIgnoreCase)
                .findFirst()
                .or(() -> offered.stream().filter(other -> agree(tag, other)).findFirst())
                .or(() -> offered.stream().findFirst())
                .orElse("");
    }

    void extract() {
        List<XmlElement> files = XmlSource.children(root, "file");
        files.stream().findFirst().ifPresent(file -> document.statesLanguages(sourceLanguage(file), null));
        String chosen = choose(
                files.stream()
                        .filter(file -> !isTemplate(file))
                        .map(this::targetLanguage)
                        .filter(tag -> !tag.isEmpty())
                        .toList(),
                document.targetLanguage());
        for (XmlElement file : files) {
            String language = targetLanguage(file);
            if (!language.isEmpty() && !isTemplate(file) && !agree(language, chosen)) {
                part.warn(
                        file.start(),
                        "other-language",
                        "this file is left out: it is to be translated into " + language + ", not " + chosen
                                + "; the target language chooses");
                continue;
            }
            document.statesLanguages(sourceLanguage(file), chosen);
            if (file.attribute("source-language") != null && (language.isEmpty() || isTemplate(file))) {
                Tags.set(
                        part,
                        file,
                        "target-language",
                        When.HAS_LANGUAGE,
                        Template.computed(Syntaxes.LANGUAGE, Template.nothing()));
            }
            walk(file, new Pairs(part, dialect(file), group(file, files.size()), isTemplate(file)), false);
        }
        // XLIFF 2 with targets is invalid without it.
        if (root.attribute("srcLang") != null && (root.attribute("trgLang") == null || isTemplate(root))) {
            Tags.set(part, root, "trgLang", When.ALWAYS, Template.computed(Syntaxes.LANGUAGE, Template.literal("und")));
        }
    }

    private @Nullable String group(XmlElement file, int files) {
        if (files > 1) {
            return Objects.requireNonNullElse(file.attribute("original"), XmlSource.value(file, "id"));
        }
        return document.name().contains("/") ? document.name() : null;
    }

    private void walk(XmlElement element, Pairs pairs, boolean outerLocked) {
        String translate = element.attribute("translate");
        boolean locked = translate == null ? outerLocked : translate.matches("no|false");
        switch (element.localName()) {
            case "trans-unit" -> new TransUnit(pairs, element, locked).extract();
            case "unit" -> new SegmentedUnit(pairs, element, locked).extract();
            case "file", "body", "group", "bin-unit" -> element.elements().forEach(child -> walk(child, pairs, locked));
            default -> {}
        }
    }

    private Dialect dialect(XmlElement file) {
        XmlElement header = XmlSource.child(file, "header");
        if (root.namespaceOf("sdl") != null) {
            return new Trados(root, file);
        }
        if (file.namespaceOf("mq") != null) {
            return new MemoQ();
        }
        List<XmlElement> about = header == null
                ? List.of()
                : XmlSource.find(header, e -> e.localName().matches("tool|phase"));
        if (about.stream().anyMatch(tool -> XmlSource.value(tool, "tool-id").equals("com.apple.dt.xcode"))) {
            return new Dialect(Dialect.Maker.XCODE);
        }
        boolean isWpml = String.valueOf(file.namespaceOf("tool")).contains("wpml")
                || XmlSource.value(file, "original").matches("\\d+-[0-9a-f]{32}")
                || about.stream()
                        .anyMatch(phase -> XmlSource.value(phase, "phase-name").matches("shortcodes|post_type"));
        return new Dialect(isWpml ? Dialect.Maker.WPML : Dialect.Maker.OTHER);
    }

    private boolean isTemplate(XmlElement file) {
        return StatedLanguage.isTemplate(document, targetLanguage(file));
    }

    private String sourceLanguage(XmlElement file) {
        return Objects.requireNonNullElse(file.attribute("source-language"), XmlSource.value(root, "srcLang"));
    }

    private String targetLanguage(XmlElement file) {
        return Objects.requireNonNullElse(file.attribute("target-language"), XmlSource.value(root, "trgLang"))
                .strip();
    }

    /** Whether two tags are the same, or one says more than the other. */
    private static boolean agree(String one, String other) {
        String first = one.replace('_', '-').toLowerCase(Locale.ROOT) + "-";
        String second = other.replace('_', '-').toLowerCase(Locale.ROOT) + "-";
        return first.startsWith(second) || second.startsWith(first);
    }
}
