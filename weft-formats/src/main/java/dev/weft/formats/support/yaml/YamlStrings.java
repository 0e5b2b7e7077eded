package dev.weft.formats.support.yaml;

import static java.util.Objects.requireNonNull;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.message.Frameworks;
import dev.weft.formats.support.message.Messages;
import dev.weft.formats.support.strings.KnownStrings;
import dev.weft.xliff.xml.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.Event;

/** Takes each string of YAML under its path. */
public final class YamlStrings {
    public static final List<Syntax> SYNTAXES = List.of(YamlScalars.INLINE, YamlScalars.BLOCK, YamlScalars.LOCALE);

    /** Rails keeps these beside its texts, though they are names of its own. */
    private static final Pattern SETTING = Pattern.compile("date\\.order\\.\\d|number\\..*\\.round_mode");

    /** Starts the key under which a file of translations offers the final line breaks of a block. */
    private static final String BREAKS = "\0breaks ";

    private final TextPart part;
    private final String text;
    private final KeyFilter keys;
    private final Messages messages;
    private final YamlSource source;
    private final Map<String, String> textsByAnchor = new HashMap<>(0);
    private boolean isRails;

    public YamlStrings(TextPart part, KeyFilter keys) {
        this.part = part;
        this.keys = keys;
        text = part.text();
        messages = new Messages(part, Messages.COMMON);
        source = new YamlSource(part);
    }

    /** Reads a whole file, which may be a catalogue of vue-i18n or Symfony. */
    public void readCatalogue() {
        List<Yaml> documents = Yaml.parse(part, 0, text.length());
        messages.of(Frameworks.of(part.document(), () -> documents.stream().flatMap(Yaml::scalars), false));
        documents.forEach(this::read);
    }

    public void read(int start, int end) {
        Yaml.parse(part, start, end).forEach(this::read);
    }

    private void read(Yaml document) {
        isRails = source.hasLocaleKey(document);
        if (!isRails) {
            visit(null, document, "", false, "");
            return;
        }
        Yaml key = document.children().get(0);
        int keyStart = source.valueStart(key);
        part.replace(
                keyStart,
                key.end(),
                When.ALWAYS,
                Template.computed(YamlScalars.LOCALE, Template.copy(keyStart, key.end())));
        visit(null, document.children().get(1), "", document.flow(), "");
    }

    private void visit(@Nullable Yaml key, Yaml node, String path, boolean inFlow, String comment) {
        if (key != null
                && !messages.known().isBeingRead()
                && keys.accepts(path)
                && new YamlPlurals(messages, source, key, node, path).add(inFlow, comment)) {
            return;
        }
        if (messages.known().isBeingRead() && keys.accepts(path)) {
            followAlias(node, path);
        }
        if (YamlSource.isText(node)
                && keys.accepts(path)
                && !(isRails && SETTING.matcher(path).matches())) {
            Span value = source.range(node);
            messages.addAt(
                    value.start(),
                    value.end(),
                    key == null || inFlow ? source.syntax(node, inFlow) : syntaxLikeTranslation(key, node, path),
                    path,
                    YamlSource.content(node),
                    slot -> slot.note(comment).note(source.commentAfter(node)));
        } else if (node.isMapping()) {
            for (int i = 0; i < node.children().size(); i += 2) {
                Yaml name = node.children().get(i);
                int floor = i == 0 ? 0 : node.children().get(i - 1).end();
                visit(
                        name,
                        node.children().get(i + 1),
                        KeyFilter.join(path, name.value()),
                        node.flow(),
                        node.flow() ? "" : source.commentBefore(name, floor));
            }
        } else {
            for (int i = 0; i < node.children().size(); i++) {
                visit(null, node.children().get(i), KeyFilter.join(path, Integer.toString(i)), node.flow(), "");
            }
        }
    }

    /** A translation keeps the final line break that it has or lacks, whatever the source's style. */
    private Syntax syntaxLikeTranslation(Yaml key, Yaml node, String path) {
        KnownStrings known = messages.known();
        if (known.isBeingRead() && !YamlSource.finalBreaks(node).isEmpty()) {
            known.offer(BREAKS + path, new KnownStrings.Known(YamlSource.finalBreaks(node), false));
        }
        if (!known.has(path)) {
            return source.syntax(node, false);
        }
        KnownStrings.Known breaks = known.has(BREAKS + path) ? known.take(BREAKS + path) : null;
        return source.syntaxEndingIn(breaks == null ? "" : requireNonNull(breaks.text()), key, node);
    }

    /** In a file of translations, an alias of a text translates its own key too. */
    private void followAlias(Yaml node, String path) {
        if (node.kind() == Event.ID.Alias) {
            String anchored = textsByAnchor.get(text.substring(node.start() + 1, node.end()));
            if (anchored != null) {
                messages.addAt(node.start(), node.end(), YamlScalars.INLINE.with("\""), path, anchored, slot -> {});
            }
        } else if (text.startsWith("&", node.start()) && YamlSource.isText(node)) {
            textsByAnchor.put(
                    text.substring(node.start() + 1, node.end()).split("\\s", 2)[0], YamlSource.content(node));
        }
    }
}
