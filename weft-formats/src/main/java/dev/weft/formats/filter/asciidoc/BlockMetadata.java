package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.support.light.Line;
import dev.weft.formats.support.light.Passage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the lines in square brackets say about the block that follows them. */
final class BlockMetadata {
    private static final Pattern SHORTHAND = Pattern.compile("([#%.]?)([^#%.]+)");
    private static final Pattern ANCHOR = Pattern.compile("\\[\\[([^,\\]]*+)(?:, *(.+))?]]");
    private static final Set<String> VERBATIM = Set.of(
            "source",
            "listing",
            "literal",
            "pass",
            "comment",
            "stem",
            "latexmath",
            "asciimath",
            "plantuml",
            "ditaa",
            "graphviz",
            "mermaid",
            "synopsis");

    private final Prose prose;
    private final Map<String, String> named = new HashMap<>();
    private final Set<String> options = new HashSet<>();
    private final List<AttributeList> lists = new ArrayList<>();
    private String style = "";

    BlockMetadata(Prose prose) {
        this.prose = prose;
    }

    void read(Line line) {
        Matcher anchor = ANCHOR.matcher(line.text());
        if (anchor.matches()) {
            named.put("id", anchor.group(1));
            if (anchor.group(2) != null) {
                prose.add(List.of(line.slice(anchor.start(2), anchor.end(2))), Place.BRACKETED)
                        .ifPresent(text -> prose.sections().name(anchor.group(2), anchor.group(1), text));
            }
            return;
        }
        AttributeList list = new AttributeList(
                new Passage(prose.part(), List.of(line)), 1, line.text().length() - 1);
        for (AttributeList.Entry entry : list.entries) {
            named.put(entry.name(), entry.value());
            if (entry.name().matches("opts|options")) {
                Stream.of(entry.value().split(",", -1)).map(String::strip).forEach(options::add);
            }
        }
        if (!list.entries.isEmpty() && list.entries.get(0).name().isEmpty()) {
            shorthand(list.entries.get(0).value());
        }
        lists.add(list);
        list.translate(prose, style.matches("quote|verse") ? List.of(1, 2) : List.of());
    }

    private void shorthand(String first) {
        for (Matcher item = SHORTHAND.matcher(first); item.find(); ) {
            switch (item.group(1)) {
                case "" -> style = item.group(2);
                case "#" -> named.put("id", item.group(2));
                case "%" -> options.add(item.group(2));
                default -> {}
            }
        }
    }

    /** Takes the credit of a quote block that leaves its style unsaid, as in {@code [,Ann Lee,Ferns]}. */
    void creditQuote() {
        if (style.isEmpty()) {
            lists.forEach(list -> list.translate(prose, List.of(1, 2), Set.of()));
        }
    }

    String style() {
        return style;
    }

    String id() {
        return get("id");
    }

    String get(String name) {
        return named.getOrDefault(name, "");
    }

    boolean has(String option) {
        return options.contains(option);
    }

    boolean isVerbatim() {
        return VERBATIM.contains(style);
    }
}
