package dev.weft.formats.support.yaml;

import dev.weft.formats.spi.TextPart;
import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.PluralFamilies;
import dev.weft.formats.support.keyed.Splice;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.Event;

/** The entries of a YAML file. Those of a Rails locale lie below its language. */
public final class YamlOutline extends Outline {
    private final Optional<String> language;

    private YamlOutline(String text, KeyedEntry root, Optional<String> language) {
        super(text, root);
        this.language = language;
    }

    public static Outline of(TextPart part) {
        Entries entries = new Entries(part);
        List<Yaml> documents = Yaml.parse(part, 0, part.text().length());
        if (documents.size() != 1) {
            List<KeyedEntry> all = IntStream.range(0, documents.size())
                    .mapToObj(i ->
                            entries.of(Integer.toString(i), documents.get(i).start(), documents.get(i), false))
                    .toList();
            return new YamlOutline(
                    part.text(),
                    KeyedEntry.group("", new Span(0, part.text().length()), all).asList(),
                    Optional.empty());
        }
        Yaml top = documents.get(0);
        boolean isRails = entries.source.hasLocaleKey(top);
        Yaml node = isRails ? top.children().get(1) : top;
        KeyedEntry root = (node.start() == node.end()
                        || (node.style() == ScalarStyle.PLAIN && node.value().isEmpty()))
                ? KeyedEntry.group("", new Span(top.start(), top.end()), List.of())
                : entries.of("", top.start(), node, top.flow());
        return new YamlOutline(
                part.text(), root, isRails ? Optional.of(top.children().get(0).value()) : Optional.empty());
    }

    @Override
    public Optional<String> language() {
        return language;
    }

    @Override
    protected boolean indentsValues() {
        return true;
    }

    @Override
    protected List<Splice> replace(KeyedEntry own, String value, KeyedEntry theirs, Outline from) {
        return List.of(Splice.of(own.value(), text.startsWith(":", own.value().start() - 1) ? " " + value : value));
    }

    /** A language without keys would be null, and no mapping. */
    @Override
    protected List<Splice> remove(KeyedEntry group, Set<KeyedEntry> members) {
        if (language.isEmpty()
                || !group.equals(root())
                || group.hasCommas()
                || members.size() < group.members().size()) {
            return super.remove(group, members);
        }
        return List.of(new Splice(
                text.indexOf(':', group.whole().start()) + 1, group.whole().end(), " {}"));
    }

    private static final class Entries {
        private static final Pattern ANCHOR = Pattern.compile("&([^\\s,\\[\\]{}]++)");

        private final YamlSource source;
        private final String text;
        private final Map<String, KeyedEntry> anchors = new HashMap<>();

        Entries(TextPart part) {
            source = new YamlSource(part);
            text = part.text();
        }

        KeyedEntry of(String name, int start, Yaml node, boolean inFlow) {
            KeyedEntry entry = node.isMapping() || node.kind() == Event.ID.SequenceStart
                    ? group(name, start, node)
                    : value(name, start, node, inFlow);
            Matcher anchor = ANCHOR.matcher(text).region(node.start(), node.end());
            if (anchor.lookingAt()) {
                anchors.put(anchor.group(1), entry);
            }
            return entry;
        }

        private KeyedEntry value(String name, int start, Yaml node, boolean inFlow) {
            Span range = node.value().isBlank()
                    ? new Span(
                            source.valueStart(node),
                            Math.max(source.valueStart(node), node.end() - trailingSpace(node)))
                    : source.range(node);
            Span whole = new Span(start, range.end());
            if (node.style() == null) {
                KeyedEntry alias = KeyedEntry.value(name, whole, range, text.substring(node.start(), node.end()));
                KeyedEntry anchor = anchors.get(alias.text().substring(1));
                return anchor == null ? alias.asPinned() : alias.aliasOf(anchor);
            }
            boolean isNull = node.style() == ScalarStyle.PLAIN && node.value().matches("~|null");
            KeyedEntry entry = KeyedEntry.value(name, whole, range, isNull ? "" : YamlSource.content(node));
            return YamlSource.isText(node) ? entry.writtenBy(source.syntax(node, inFlow)) : entry;
        }

        private int trailingSpace(Yaml node) {
            String raw = text.substring(node.start(), node.end());
            return raw.length() - raw.stripTrailing().length();
        }

        private KeyedEntry group(String name, int start, Yaml node) {
            List<Yaml> children = node.children();
            List<KeyedEntry> members = new ArrayList<>();
            int floor = node.start() == start ? 0 : start;
            for (int i = 0; i < children.size(); i += node.isMapping() ? 2 : 1) {
                Yaml first = children.get(i);
                KeyedEntry member = node.isMapping()
                        ? of(first.value(), first.start(), children.get(i + 1), node.flow())
                                .commentsFrom(
                                        floor == 0
                                                ? first.start()
                                                : Comments.linesAbove(text, first.start(), floor, "#"))
                        : of(Integer.toString(i), first.start(), first, node.flow());
                members.add(member);
                floor = member.whole().end();
            }
            int end = node.flow() || members.isEmpty() ? node.end() : floor;
            KeyedEntry group = KeyedEntry.group(name, new Span(start, end), PluralFamilies.mark(members));
            if (node.flow()) {
                group.withCommas();
            }
            return node.isMapping() ? group : group.asList();
        }
    }
}
