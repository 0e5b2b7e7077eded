package dev.weft.formats.filter.rst;

import dev.weft.formats.options.RstOptions;
import dev.weft.formats.spi.Handle;
import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.light.Atom;
import dev.weft.formats.support.light.Passage;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reports a passage's text and inline markup to a slot. */
final class InlineReader {
    private static final Pattern EMBEDDED = Pattern.compile("(?:\\s|^)<((?:[^<>\\\\]++|\\\\.)++)>$", Pattern.DOTALL);
    private static final Pattern TITLED = Pattern.compile("(?<![\\\\\\s])\\s*+<[^<]+>$");

    private static final Set<String> TEXT_ROLES = Set.of(
            "emphasis",
            "strong",
            "sub",
            "sup",
            "subscript",
            "superscript",
            "title-reference",
            "title",
            "t",
            "dfn",
            "guilabel",
            "menuselection",
            "abbr",
            "abbreviation",
            "acronym",
            "index");

    /** Roles in which angle brackets mark no target. */
    private static final Set<String> CODE_ROLES = Set.of(
            "",
            "code",
            "literal",
            "math",
            "file",
            "samp",
            "kbd",
            "command",
            "program",
            "regexp",
            "mailheader",
            "mimetype",
            "makevar",
            "raw",
            "raw-html",
            "c:expr",
            "cpp:expr",
            "c:texpr",
            "cpp:texpr");

    /** Roles whose title is shown as code, and is mostly a shorter name. */
    private static final Pattern OBJECT_ROLE = Pattern.compile(
            "(?:py|c|cpp|js|rst):.*|mod|func|data|const|class|meth|attr|exc|obj|type|envvar|option|token|keyword");

    private final Passage passage;
    private final Names names;
    private final Slot slot;

    InlineReader(Passage passage, Names names, Slot slot) {
        this.passage = passage;
        this.names = names;
        this.slot = slot;
    }

    /** Reads the passage's text, or a start of it. */
    void read(String text) {
        int done = 0;
        for (InlineScanner.Found found : InlineScanner.all(text)) {
            slot.text(decoded(done, found.start()));
            markup(found);
            done = found.end();
        }
        slot.text(decoded(done, text.length()));
    }

    private void markup(InlineScanner.Found found) {
        String inner = passage.shown(found.from(), found.to());
        switch (found.kind()) {
            case EMPHASIS -> formatted(found, "xlf:i");
            case STRONG -> formatted(found, "xlf:b");
            case INTERPRETED -> role(found, inner);
            case REFERENCE -> reference(found, inner);
            case TARGET -> target(found, inner);
            case FOOTNOTE -> {
                // Automatic footnotes are numbered in the order of their references.
                Mark mark = Mark.anchor(whole(found)).withDisplay(passage.shown(found.start(), found.end()));
                slot.mark(inner.equals("#") || inner.equals("*") ? mark.with(Mark.Trait.ORDERED) : mark);
            }
            case SUBSTITUTION -> {
                if (found.end() == found.to() + 2) {
                    names.reference(inner);
                }
                slot.mark(found.end() == found.to() + 3 ? object(found).with(Mark.Trait.ORDERED) : object(found));
            }
            default -> slot.mark(object(found));
        }
    }

    private void formatted(InlineScanner.Found found, String subType) {
        Mark mark = Mark.format(Atom.of(InlineWriter.FORMAT, passage.copy(found.start(), found.from())));
        slot.open(mark.withSubType(subType).withDisplay(passage.shown(found.start(), found.from())))
                .text(decoded(found.from(), found.to()))
                .close(Atom.of(InlineWriter.END, passage.copy(found.to(), found.end())));
    }

    private void role(InlineScanner.Found found, String inner) {
        String spelled = passage.shown(found.start(), found.from() - 1) + passage.shown(found.to() + 1, found.end());
        String role = spelled.replaceAll("^:(?:std:)?|:$", "").toLowerCase(Locale.ROOT);
        Matcher target = TITLED.matcher(inner);
        boolean titled = !CODE_ROLES.contains(role) && target.find() && target.start() > 0;
        if (role.equals("ref") || role.equals("any")) {
            names.reference(titled ? inner.substring(inner.lastIndexOf('<') + 1, inner.length() - 1) : inner);
        }
        boolean isText = TEXT_ROLES.contains(role)
                || passage.part.document().option(RstOptions.TEXT_ROLES).contains(role);
        if (isText && !(titled && role.equals("index"))) {
            formatted(found, "");
        } else if (titled
                && (!OBJECT_ROLE.matcher(role).matches()
                        || inner.substring(0, target.start()).matches("[^(\\[=]*\\p{L} \\p{L}[^(\\[=]*"))) {
            int to = found.from() + target.start();
            link(found, to, passage.shown(found.start(), found.from()), passage.shown(to, found.end()), false);
        } else if (role.equals("term") && !inner.startsWith("!")) {
            link(found, found.to(), spelled + "`", " <" + inner + ">`", false);
        } else {
            slot.mark(object(found));
        }
    }

    /** The text of a reference is also its name, so a translation spells the name out: {@code `text <name_>`__}. */
    private void reference(InlineScanner.Found found, String inner) {
        boolean anonymous = passage.text.startsWith("__", found.end() - 2);
        Matcher embedded = EMBEDDED.matcher(inner);
        if (embedded.find()) {
            String destination = embedded.group(1);
            names.destination(destination);
            if (embedded.start() == 0) {
                slot.mark(object(found));
                return;
            }
            if (!anonymous) {
                String name = InlineScanner.unescape(
                        inner.substring(0, embedded.start()).strip());
                boolean indirect = destination.endsWith("_") && !destination.contains("/");
                String spelled =
                        indirect ? "`" + destination.substring(0, destination.length() - 1) + "`_" : destination;
                names.inlineTarget(name, When.ALWAYS, Template.literal(spelled));
            }
            link(found, found.from() + embedded.start(), "`", " <" + destination + ">`__", false);
        } else if (anonymous) {
            link(found, found.to(), "`", "`__", true);
        } else {
            names.reference(inner);
            // Unescaped, these would make the name an address.
            String name = inner.replaceAll("(?<!\\\\)(?:[<>@]|:(?! ))", "\\\\$0");
            link(found, found.to(), "`", " <" + name + "_>`__", false);
        }
    }

    /** Anonymous references take the page's anonymous targets in turn, so they keep their number and order. */
    private void link(InlineScanner.Found found, int to, String start, String end, boolean takesTurn) {
        String text = decoded(found.from(), to).strip();
        Mark mark = Mark.link(Atom.of(InlineWriter.LINK, start)).withDisplay(passage.shown(found.start(), found.end()));
        slot.open(takesTurn ? mark.with(Mark.Trait.ORDERED).with(Mark.Trait.UNIQUE) : mark)
                .text(text)
                .close(Template.of(
                        Atom.of(InlineWriter.SOURCE_TEXT, text),
                        Atom.of(InlineWriter.SOURCE_MARKUP, passage.copy(found.start(), found.end())),
                        Atom.of(InlineWriter.END, end)));
    }

    /** The text of an inline target is a unit of its own, because the target that keeps its old name repeats it. */
    private void target(InlineScanner.Found found, String inner) {
        Syntax syntax = Place.BACKQUOTED.syntax(0, 0);
        Optional<Handle> handle = passage.part
                .prose()
                .text(decoded(found.from(), found.to()))
                .addAt(passage.offset(found.from()), passage.offset(found.to()), syntax);
        handle.ifPresent(text -> names.inlineTarget(
                InlineScanner.unescape(inner),
                When.changed(text),
                Template.of(
                        Template.literal("`"),
                        Template.translation(text, syntax, Template.literal(inner)),
                        Template.literal("`_"))));
        slot.mark(object(found).withSubFlows(handle.stream().toList()));
    }

    private Mark object(InlineScanner.Found found) {
        return Mark.object(whole(found)).withDisplay(passage.shown(found.start(), found.end()));
    }

    private Template whole(InlineScanner.Found found) {
        return Atom.of(InlineWriter.OBJECT, passage.copy(found.start(), found.end()));
    }

    private String decoded(int from, int to) {
        return InlineScanner.unescape(passage.shown(from, to));
    }
}
