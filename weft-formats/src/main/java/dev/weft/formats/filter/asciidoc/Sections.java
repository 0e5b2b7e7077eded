package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.options.AsciiDocOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.light.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads headings, and keeps links to them working: a translated one states the id that its old title gave it. */
final class Sections {
    /** An underline as long as the title that is its original. The argument is its character. */
    static final Syntax RULE = Syntax.of("asciidoc:rule", translation -> {
        String title = translation.original();
        return translation.argument().substring(0, 1).repeat(Math.max(2, title.codePointCount(0, title.length())));
    });

    private static final Pattern OWN_ID = Pattern.compile(" \\[\\[([^\\],\\s]+)(?:,.+)?]]$");

    /** What Asciidoctor has made a symbol of by the time that it makes an id, and all else that is no part of one. */
    private static final Pattern DROPPED =
            Pattern.compile("(?U) -- |(?<=\\w)--(?=\\w)|\\.\\.\\.|->|<-|\\((?:c|r|tm)\\)|[^\\w .-]");

    private record Style(String prefix, String separator) {
        String id(String title, Set<String> taken) {
            String id = prefix + DROPPED.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
            if (separator.isEmpty()) {
                id = id.replace(" ", "");
            } else {
                String one = separator.substring(0, 1);
                id = id.replaceAll("[ .\\-" + Pattern.quote(one) + "]+", Matcher.quoteReplacement(one));
                id = id.endsWith(one) ? id.substring(0, id.length() - 1) : id;
                id = prefix.isEmpty() && id.startsWith(one) ? id.substring(1) : id;
            }
            String free = id;
            for (int count = 2; !taken.add(free); count++) {
                free = id + separator + count;
            }
            return free;
        }
    }

    private record Heading(TextPart part, Line line, Line title, String plain, String id, Optional<Handle> handle) {}

    private record Reference(TextPart part, int start, int end, String target) {}

    private record Named(String id, Handle text) {}

    private static final Style UNDERSCORE = new Style("_", "_");
    private static final Style HYPHEN = new Style("", "-");

    private final PageAttributes attributes;
    private final AsciiDocOptions.HeadingIds wanted;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final Map<String, Named> named = new HashMap<>();
    private boolean hasAny;

    Sections(PageAttributes attributes, AsciiDocOptions.HeadingIds wanted) {
        this.attributes = attributes;
        this.wanted = wanted;
    }

    /** Adds a heading, and says whether it is the page's title. */
    boolean add(Prose prose, Line line, Line whole, @Nullable Line rule, String statedId, boolean topLevel) {
        Matcher own = OWN_ID.matcher(whole.text());
        boolean hasOwn = own.find();
        Line title = hasOwn ? whole.upTo(own.start()) : whole;
        Optional<Handle> handle = prose.add(List.of(title), Place.HEADING);
        if (rule != null && handle.isPresent()) {
            Template fitted = Template.computed(
                    RULE.with(rule.text().substring(0, 1)), Template.copy(whole.start(), whole.end()));
            prose.part().replace(rule.start(), rule.end(), When.changed(handle.get()), fitted);
        }
        boolean ofPage = topLevel && !hasAny;
        hasAny = true;
        if (!ofPage) {
            String plain = InlineScanner.plainText(attributes.expand(title.text()));
            headings.add(new Heading(prose.part(), line, title, plain, hasOwn ? own.group(1) : statedId, handle));
        }
        return ofPage;
    }

    boolean isInSynopsis() {
        return !headings.isEmpty() && headings.get(headings.size() - 1).plain().equalsIgnoreCase("synopsis");
    }

    /** Takes a text by which references may find an id. */
    void name(String text, String id, Handle handle) {
        named.putIfAbsent(text, new Named(id, handle));
    }

    void reference(TextPart part, int start, int end, String target) {
        references.add(new Reference(part, start, end, target));
    }

    void keepLinksWorking() {
        List<Style> styles = styles();
        List<List<String>> ids = styles.stream().map(this::ids).toList();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            String id = ids.isEmpty() ? heading.id() : ids.get(0).get(i);
            if (heading.handle().isEmpty() || id.isEmpty()) {
                continue;
            }
            name(heading.title().text(), id, heading.handle().get());
            if (heading.id().isEmpty()) {
                state(
                        heading,
                        When.changed(heading.handle().get()),
                        id,
                        ids.size() > 1 ? ids.get(1).get(i) : "");
            }
        }
        // A reference may name a heading by its title, which is about to change.
        for (Reference reference : references) {
            Named target = named.get(reference.target());
            if (target != null
                    && !target.id().equals(reference.target())
                    && reference.target().matches("(?s).*[ \\p{Lu}].*")) {
                reference
                        .part()
                        .replace(
                                reference.start(),
                                reference.end(),
                                When.changed(target.text()),
                                Template.literal(target.id()));
            }
        }
    }

    private static void state(Heading heading, When translated, String id, String second) {
        TextPart part = heading.part();
        String line = (id.contains(".") ? "[id=" : "[#") + id + "]" + Lines.newline(part.text());
        part.insert(heading.line().start(), translated, Template.literal(line));
        if (heading.title().start() > heading.line().start() && second.matches("[\\p{L}_].*")) {
            part.insert(heading.title().start(), translated, Template.literal("[[" + second + "]]"));
        }
    }

    private List<String> ids(Style style) {
        Set<String> taken = new HashSet<>();
        List<String> ids = new ArrayList<>();
        for (Heading heading : headings) {
            ids.add(heading.id().isEmpty() ? style.id(heading.plain(), taken) : heading.id());
            taken.add(heading.id());
        }
        return ids;
    }

    /** The ways in which the site may make ids. Its playbook or command line decides, and neither is at hand. */
    private List<Style> styles() {
        if (wanted == AsciiDocOptions.HeadingIds.NONE || attributes.isUnset("sectids")) {
            return List.of();
        }
        Style usual = wanted == AsciiDocOptions.HeadingIds.HYPHEN ? HYPHEN : UNDERSCORE;
        Optional<String> prefix = attributes.get("idprefix");
        Optional<String> separator = attributes.get("idseparator");
        if (wanted != AsciiDocOptions.HeadingIds.AUTO || prefix.isPresent() || separator.isPresent()) {
            return List.of(new Style(prefix.orElse(usual.prefix()), separator.orElse(usual.separator())));
        }
        Set<String> targets = references.stream()
                .map(reference -> reference.target().replaceFirst("^#", ""))
                .collect(Collectors.toCollection(HashSet::new));
        headings.forEach(heading -> targets.remove(heading.id()));
        List<Style> linked = Stream.of(UNDERSCORE, HYPHEN)
                .filter(style -> ids(style).stream().anyMatch(targets::contains))
                .toList();
        return linked.isEmpty() ? List.of(UNDERSCORE, HYPHEN) : linked;
    }
}
