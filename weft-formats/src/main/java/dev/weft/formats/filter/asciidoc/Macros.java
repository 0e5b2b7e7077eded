package dev.weft.formats.filter.asciidoc;

import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.support.light.Atom;
import dev.weft.formats.support.light.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reports inline macros. A link's text is part of the sentence; a footnote or an image's text is a unit of its own. */
final class Macros {
    private static final Pattern MENU_ITEM = Pattern.compile("[^>,\\s][^>,]*(?<!\\s)");
    private static final Pattern INDEX_ITEM =
            Pattern.compile("(?<=^|,|>)\\s*+\"?([^,\"=&>]*[^,\"=&>\\s])(?=\"?\\s*(?:[,&>]|$))");
    private static final Pattern WORDS = Pattern.compile("(?:^|[>*_])\\p{L}++ \\p{L}");

    private static final Pattern SUPERSCRIPT = Pattern.compile("\\^[^\\s^]++\\^");

    private final Prose prose;
    private final Passage passage;
    private final String text;
    private final Slot slot;
    private final InlineReader reader;

    Macros(Prose prose, Passage passage, Slot slot, InlineReader reader) {
        this.prose = prose;
        this.passage = passage;
        this.slot = slot;
        this.reader = reader;
        text = passage.text;
    }

    void macro(InlineScanner.Found found) {
        String head = text.substring(found.start(), found.from() - 1);
        String name = head.startsWith("{") ? "{" : head.substring(0, head.indexOf(':'));
        switch (name) {
            case "http", "https", "ftp", "irc", "file" -> link(found, InlineWriter.ADDRESS_LINK);
            case "{" -> {
                // What an attribute stands for is mostly not known here, and is mostly an address.
                boolean isMacro = prose.attributes().expand(head).matches("(?s)[a-z]+:(?!//).*|\\{[^}]*xref.*");
                link(found, isMacro ? InlineWriter.LINK : InlineWriter.ADDRESS_LINK);
            }
            case "link", "mailto" -> link(found, InlineWriter.LINK);
            case "xref" -> {
                refer(found.start() + "xref:".length(), found.from() - 1);
                link(found, InlineWriter.LINK);
            }
            case "btn", "indexterm2" -> enclose(found, found.from(), Mark::format);
            case "footnote", "anchor" -> anchor(found);
            case "indexterm" -> slot.mark(anchorOf(found).withSubFlows(items(INDEX_ITEM, found.from(), found.to())));
            case "menu" -> {
                List<Handle> names =
                        new ArrayList<>(items(MENU_ITEM, found.start() + "menu:".length(), found.from() - 1));
                names.addAll(items(MENU_ITEM, found.from(), found.to()));
                slot.mark(objectOf(found).withSubFlows(names));
            }
            case "image", "icon" -> {
                List<Handle> texts = new AttributeList(passage, found.from(), found.to())
                        .translate(prose, name.equals("image") ? List.of(0) : List.of());
                Mark object = objectOf(found);
                slot.mark(Mark.image(object.markup())
                        .withDisplay(object.display())
                        .withSubFlows(texts));
            }
            default -> {
                if (!name.equals("kbd")) {
                    reportWords(found);
                }
                slot.mark(objectOf(found));
            }
        }
    }

    /** What an extension's macro or a passthrough shows is not known. */
    void reportWords(InlineScanner.Found found) {
        if (WORDS.matcher(text).region(found.from(), found.to()).find()) {
            prose.part()
                    .warn(passage.offset(found.start()), "not-extracted", "the words in this macro stay as they are");
        }
    }

    void crossReference(InlineScanner.Found found) {
        int comma = text.substring(found.from(), found.to()).indexOf(',');
        refer(found.from(), comma < 0 ? found.to() : found.from() + comma);
        if (comma < 0 || text.substring(found.from() + comma + 1, found.to()).isBlank()) {
            slot.mark(objectOf(found));
        } else {
            int from = found.from() + comma + 1;
            enclose(found, text.charAt(from) == ' ' ? from + 1 : from, Mark::link);
        }
    }

    void anchor(InlineScanner.Found found) {
        Optional<Handle> label = prose.add(passage, found.from(), found.to(), Place.BRACKETED);
        slot.mark(anchorOf(found).withSubFlows(label.stream().toList()));
    }

    void indexTerm(InlineScanner.Found found) {
        if (found.from() - found.start() == 2) {
            enclose(found, found.from(), Mark::format);
        } else {
            slot.mark(anchorOf(found).withSubFlows(items(INDEX_ITEM, found.from(), found.to())));
        }
    }

    private void refer(int from, int to) {
        prose.sections().reference(prose.part(), passage.offset(from), passage.offset(to), passage.shown(from, to));
    }

    /** A link's text is all that its brackets hold, unless there are attributes too. */
    private void link(InlineScanner.Found found, char kind) {
        int from = found.from();
        int to = found.to();
        String rest = "";
        String inner = text.substring(from, to);
        if (inner.contains(text.startsWith("mailto:", found.start()) ? "," : "=")) {
            List<AttributeList.Entry> entries = new AttributeList(passage, from, to).entries;
            AttributeList.Entry first = entries.get(0);
            if (!first.name().isEmpty()) {
                to = from;
            } else if (first.quoted() || entries.size() > 1) {
                rest = passage.shown(first.end(), to);
                from = first.from();
                to = first.to();
            }
        }
        if (to > from && text.charAt(to - 1) == '^' && !endsInSuperscript(from, to)) {
            rest = "^" + rest;
            to--;
        }
        if (text.substring(from, to).isBlank()) {
            slot.mark(reader.object(
                    kind == InlineWriter.LINK ? Atom.RAW : InlineWriter.ADDRESS_MACRO, found.start(), found.end()));
            return;
        }
        Mark start = Mark.link(Atom.of(kind, passage.copy(found.start(), found.from())));
        reader.span(
                start.withDisplay(passage.shown(found.start(), found.from())),
                from,
                to,
                Atom.of(InlineWriter.END, rest + "]"));
    }

    /** Superscripts are made before links, so the caret that ends one opens no window. */
    private boolean endsInSuperscript(int from, int to) {
        return SUPERSCRIPT.matcher(text).region(from, to).results().anyMatch(found -> found.end() == to);
    }

    private void enclose(InlineScanner.Found found, int from, Function<Template, Mark> kind) {
        Mark start = kind.apply(Atom.of(InlineWriter.ENCLOSURE, passage.copy(found.start(), from)));
        reader.span(
                start.withDisplay(passage.shown(found.start(), from)),
                from,
                found.to(),
                Atom.of(InlineWriter.END, passage.copy(found.to(), found.end())));
    }

    private List<Handle> items(Pattern item, int from, int to) {
        List<Handle> handles = new ArrayList<>();
        for (Matcher found = item.matcher(text).region(from, to); found.find(); ) {
            int group = found.groupCount();
            prose.add(passage, found.start(group), found.end(group), Place.BRACKETED)
                    .ifPresent(handles::add);
        }
        return handles;
    }

    private Mark objectOf(InlineScanner.Found found) {
        return reader.object(Atom.RAW, found.start(), found.end());
    }

    private Mark anchorOf(InlineScanner.Found found) {
        Mark object = objectOf(found);
        return Mark.anchor(object.markup()).withDisplay(object.display());
    }
}
