package dev.weft.formats.filter.apple;

import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.json.Json;
import dev.weft.formats.support.json.JsonEntries;
import dev.weft.formats.support.json.JsonFile;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Messages;
import dev.weft.xliff.xml.Span;
import java.util.List;
import java.util.Optional;

/** Finds the place of the target language in each string of a catalogue. */
final class StringCatalog {
    /** Leaves the original out if the argument is the target language, which an extraction need not know. */
    static final Syntax UNLESS_LANGUAGE = Syntax.of(
            "xcstrings:unless-language",
            t -> t.language().filter(t.argument()::equalsIgnoreCase).isPresent() ? "" : t.original());

    /** Below the strings, a string and its localizations. */
    private static final int LANGUAGE_DEPTH = 3;

    private final JsonFile file;
    private final TextPart part;
    private final Json root;
    private final JsonLayout layout;

    StringCatalog(JsonFile file) {
        this.file = file;
        part = file.part();
        root = file.object();
        if (root.get("strings").isEmpty()) {
            throw part.error(root.start(), "wrong-format", "a string catalogue must have the member \"strings\"");
        }
        layout = new JsonLayout(part.text(), root.children().get(0));
    }

    /** Each language of a string is one value, since its variations may differ from another file's. */
    Outline outline() {
        JsonEntries entries = new JsonEntries(file) {
            private int depth;

            @Override
            public KeyedEntry entry(String name, Json value) {
                if (depth == LANGUAGE_DEPTH) {
                    return KeyedEntry.value(
                            name,
                            new Span(value.nameStart(), value.end()),
                            new Span(value.start(), value.end()),
                            String.join("\0", value.strings()));
                }
                depth++;
                KeyedEntry entry = super.entry(name, value);
                depth--;
                return entry;
            }
        };
        return new Outline(part.text(), entries.entry("", root.get("strings").orElseThrow())) {
            @Override
            public boolean isBilingual() {
                return true;
            }
        };
    }

    void read() {
        Document document = part.document();
        document.statesLanguages(root.text("sourceLanguage"), null);
        Messages messages = new Messages(part, StringsTable.STYLES).numberingArguments();
        KeyFilter keys = new KeyFilter(document);
        for (Json string : root.children("strings")) {
            if (string.isObject() && !string.text("shouldTranslate").equals("false") && keys.accepts(string.name())) {
                List<Json> languages = string.children("localizations");
                Json source = languages.stream()
                        .filter(one -> one.name().equals(root.text("sourceLanguage")))
                        .findFirst()
                        .orElse(null);
                Json target = languages.stream()
                        .filter(one -> document.targetLanguage()
                                .orElse("")
                                .equalsIgnoreCase(one.name().replace('_', '-')))
                        .findFirst()
                        .orElse(null);
                Localization localization = new Localization(file, messages, layout, string);
                Template object = localization.write(source, target);
                When changed = When.all(When.HAS_LANGUAGE, When.changed(localization.slots()));
                if (target == null) {
                    addLanguage(
                            string,
                            changed,
                            layout.member(Template.computed(Syntaxes.LANGUAGE, Template.nothing()), object));
                } else {
                    part.replace(target.start(), target.end(), changed, object);
                }
            }
        }
    }

    private void addLanguage(Json string, When changed, Template member) {
        Optional<Json> localizations = string.get("localizations").filter(Json::isObject);
        Optional<String> language = part.document().targetLanguage();
        if (localizations.isEmpty()) {
            insert(
                    string,
                    "localizations",
                    3,
                    changed,
                    layout.member(Template.literal("localizations"), layout.object(List.of(member), 4)));
            return;
        }
        List<Json> others = localizations.get().children();
        if (language.isPresent() || others.isEmpty()) {
            insert(localizations.get(), language.orElse(""), 4, changed, member);
            return;
        }
        for (int i = 0; i < others.size(); i++) {
            Json other = others.get(i);
            boolean last = i == others.size() - 1;
            Template kept = Template.computed(
                    UNLESS_LANGUAGE.with(other.name()),
                    Template.of(Template.copy(other.nameStart(), other.end()), Template.literal("," + layout.lead(4))));
            part.replace(
                    other.nameStart(),
                    last ? other.end() : others.get(i + 1).nameStart(),
                    changed,
                    last ? Template.of(kept, member) : kept);
        }
    }

    /** Xcode keeps members in the order of their names. */
    private void insert(Json object, String name, int depth, When changed, Template member) {
        List<Json> members = object.children();
        Optional<Json> next = members.stream()
                .filter(other -> other.name().compareTo(name) > 0)
                .findFirst();
        Template separator = Template.literal("," + layout.lead(depth));
        if (members.isEmpty()) {
            part.replace(object.start(), object.end(), changed, layout.object(List.of(member), depth));
        } else if (next.isPresent()) {
            part.insert(next.get().nameStart(), changed, Template.of(member, separator));
        } else {
            part.insert(members.get(members.size() - 1).end(), changed, Template.of(separator, member));
        }
    }
}
