package dev.weft.formats.support.html;

import dev.weft.formats.options.HtmlOptions;
import dev.weft.formats.options.StringOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.Lines;
import dev.weft.text.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which text and which attributes of HTML are translated. */
public final class HtmlRules {
    public static final List<Option<?>> OPTIONS = List.of(
            HtmlOptions.ATTRIBUTES,
            HtmlOptions.SKIP,
            HtmlOptions.CODE,
            StringOptions.VARIABLES,
            StringOptions.VARIABLE_PATTERN);

    private static final Set<String> ATTRIBUTES = Set.of(
            "alt",
            "title",
            "placeholder",
            "aria-label",
            "aria-description",
            "aria-placeholder",
            "aria-roledescription",
            "aria-valuetext");

    private static final Set<String> METADATA = Set.of(
            "title",
            "description",
            "keywords",
            "application-name",
            "og:title",
            "og:description",
            "og:image:alt",
            "twitter:title",
            "twitter:description",
            "twitter:image:alt",
            "dc.title",
            "dc.description");

    private static final Pattern SPACE = Pattern.compile("\\s");

    private final List<String> moreAttributes;
    private final List<String> skipped;
    private final boolean code;
    private final @Nullable Variables variables;

    public HtmlRules(Document document) {
        moreAttributes = document.option(HtmlOptions.ATTRIBUTES);
        skipped = document.option(HtmlOptions.SKIP);
        code = document.option(HtmlOptions.CODE);
        Variables styles = Variables.of(document.option(StringOptions.VARIABLES).orElse(Set.of()));
        Optional<Pattern> own = document.option(StringOptions.VARIABLE_PATTERN);
        boolean isAsked =
                own.isPresent() || document.option(StringOptions.VARIABLES).isPresent();
        variables =
                isAsked && !document.isEmbedded() ? own.map(styles::withPattern).orElse(styles) : null;
    }

    /** Starts a slot, with the variables that the user has asked for. Those of an embedded text are its host's. */
    public Slot slot(TextPart part) {
        return variables == null ? part.prose() : part.prose().variables(variables);
    }

    /** Whether an element is translated, given whether its parent is. */
    public boolean translates(HtmlToken tag, boolean inherited) {
        if (tag.attribute("translate") != null) {
            String value = tag.keyword("translate");
            return value.isEmpty() || value.equals("yes") || (inherited && !value.equals("no"));
        }
        if (!inherited || skipped.contains(tag.name()) || (!code && HtmlElements.isCode(tag.name()))) {
            return false;
        }
        HtmlToken.Attribute classes = tag.attribute("class");
        return classes == null
                || Arrays.stream(SPACE.split(classes.raw(), -1))
                        .noneMatch(name ->
                                name.equals("notranslate") || (!skipped.isEmpty() && skipped.contains("." + name)));
    }

    /** The attributes of a tag that hold text. One with a piece of a program in it does not count. */
    public List<HtmlToken.Attribute> textAttributes(HtmlToken tag) {
        if (tag.attributes().isEmpty()) {
            return List.of();
        }
        return tag.attributes().stream()
                .filter(attribute -> !attribute.raw().isBlank() && holdsText(tag, attribute.name()))
                .filter(attribute -> !attribute.raw().contains("<?")
                        && !attribute.raw().contains("<%")
                        && !TemplateTags.isCutShort(attribute.raw()))
                .toList();
    }

    /** Adds a slot for each attribute of a tag that holds text. */
    public List<Handle> extractAttributes(TextPart part, HtmlToken tag, boolean xml) {
        return extractAttributes(part, tag, textAttributes(tag), xml);
    }

    /** Adds a slot for each of these attributes. */
    public List<Handle> extractAttributes(
            TextPart part, HtmlToken tag, List<HtmlToken.Attribute> attributes, boolean xml) {
        List<Handle> handles = new ArrayList<>(0);
        for (HtmlToken.Attribute attribute : attributes) {
            String type = tag.name().equals("meta")
                    ? "metadata"
                    : attribute.name().equals("alt") ? "alt-text" : attribute.name();
            Slot slot = slot(part).type(type);
            TemplateTags.report(
                    part,
                    attribute.start(),
                    attribute.end(),
                    slot,
                    (start, end) -> slot.text(
                            Lines.normalize(HtmlText.decodeAttribute(part.text().substring(start, end)))));
            slot.addAt(attribute.start(), attribute.end(), HtmlText.attribute(attribute.quote(), xml))
                    .ifPresent(handles::add);
        }
        return handles;
    }

    private boolean holdsText(HtmlToken tag, String attribute) {
        return switch (tag.name() + " " + attribute) {
            case "link title", "style title" -> false;
            case "option label", "optgroup label", "track label", "table summary", "th abbr", "td abbr" -> true;
            case "input value" -> Set.of("button", "submit", "reset").contains(tag.keyword("type"));
            case "meta content" ->
                METADATA.contains(tag.keyword("name"))
                        || METADATA.contains(tag.keyword("property"))
                        || tag.keyword("itemprop").matches("description|headline");
            default -> ATTRIBUTES.contains(attribute) || moreAttributes.contains(attribute);
        };
    }
}
