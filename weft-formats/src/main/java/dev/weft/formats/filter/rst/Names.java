package dev.weft.formats.filter.rst;

import dev.weft.formats.options.RstOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.light.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps references working. A heading, or a link with an address, is also a target whose name is its text. Where the page
 * refers to one, the translated page gains a target with the old name.
 */
final class Names {
    private static final Pattern TARGET = Pattern.compile("(`[^`]+`|.+?) ?(?<!\\\\):(?:\\s+(.*))?", Pattern.DOTALL);

    private record Heading(Line line, String name, Handle handle) {}

    private record Lost(String name, When when, Template destination) {}

    private final TextPart page;
    private final Set<String> referenced = new HashSet<>();
    private final Set<String> fragments = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private final List<Heading> headings = new ArrayList<>();
    private final List<Lost> lost = new ArrayList<>();

    Names(TextPart page) {
        this.page = page;
    }

    void reference(String name) {
        referenced.add(normal(name));
    }

    /** Takes the references in a text that is not translated. */
    void referencesIn(String text) {
        for (InlineScanner.Found found : InlineScanner.all(text)) {
            if (found.kind() == InlineScanner.Kind.REFERENCE) {
                reference(text.substring(found.from(), found.to()).replaceFirst("(?s)^[^<]*<(.*)_>$", "$1"));
            }
        }
    }

    /** Takes what a link leads to: an address, or a name with an underscore. */
    void destination(String destination) {
        if (destination.startsWith("#")) {
            fragments.add(destination.substring(1));
        } else if (destination.endsWith("_")) {
            reference(destination.substring(0, destination.length() - 1).replace("`", ""));
        }
    }

    /** Takes an explicit target, from after its first underscore. */
    void target(String block) {
        Matcher target = TARGET.matcher(block.strip());
        if (target.matches()) {
            defined.add(normal(target.group(1).replace("`", "")));
            if (target.group(2) != null) {
                destination(target.group(2));
            }
        }
    }

    void heading(TextPart part, Line first, String name, Handle handle) {
        if (part.equals(page)) {
            headings.add(new Heading(first, name, handle));
        }
    }

    /** Takes a target inside a paragraph, which loses its name in a translation. */
    void inlineTarget(String name, When when, Template destination) {
        lost.add(new Lost(name, when, destination));
    }

    void keepWorking() {
        String newline = Lines.newline(page.text());
        int end = page.text().length();
        for (Lost target : lost) {
            if (referenced.contains(normal(target.name())) && defined.add(normal(target.name()))) {
                boolean ended = page.text().endsWith(newline);
                String lead = ended ? newline : newline + newline;
                page.insert(
                        end,
                        target.when(),
                        Template.of(
                                Template.literal(lead + label(target.name()) + " "),
                                target.destination(),
                                Template.literal(ended ? newline : "")));
            }
        }
        // Sphinx wants a label to be unique in the whole site, so a heading gets none that it does not need.
        boolean all = page.document().option(RstOptions.LABEL_HEADINGS);
        for (Heading heading : headings) {
            String name = normal(heading.name());
            String id = name.replaceAll("[^a-z0-9]+", "-").replaceAll("^[-0-9]+|-$", "");
            if ((all || referenced.contains(name) || fragments.contains(id)) && defined.add(name)) {
                String indent = " ".repeat(heading.line().indent());
                page.insert(
                        heading.line().start(),
                        When.changed(heading.handle()),
                        Template.literal(label(heading.name()) + newline + newline + indent));
            }
        }
    }

    private static String label(String name) {
        return ".. _" + name.replaceAll("\\s+", " ").replaceAll("[\\\\:`]|^_", "\\\\$0") + ":";
    }

    private static String normal(String name) {
        return InlineScanner.unescape(name).strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }
}
