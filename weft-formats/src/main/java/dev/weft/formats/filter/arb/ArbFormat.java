package dev.weft.formats.filter.arb;

import dev.weft.formats.options.ArbOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.SimpleFormat;
import dev.weft.formats.support.json.Json;
import dev.weft.formats.support.json.JsonEntries;
import dev.weft.formats.support.json.JsonFile;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import dev.weft.text.VariableStyle;
import dev.weft.xliff.xml.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** ARB: ICU messages in JSON, each described by a member whose name starts with {@code @}. */
public final class ArbFormat extends SimpleFormat implements KeyedFormat {
    public ArbFormat() {
        super("arb", "Flutter ARB", "arb");
    }

    @Override
    public List<Option<?>> options() {
        return both(both(List.of(ArbOptions.USE_ESCAPING), KeyFilter.OPTIONS), Messages.OPTIONS);
    }

    @Override
    public List<Syntax> syntaxes() {
        return both(List.of(JsonFile.STRING), Messages.SYNTAXES);
    }

    @Override
    public void extract(Document document) {
        JsonFile file = new JsonFile(document);
        TextPart part = file.part();
        Messages messages = new Messages(part, Set.of(VariableStyle.BRACE)).ofFlutter();
        KeyFilter keys = new KeyFilter(document);
        Map<String, Json> members = new HashMap<>();
        file.object().children().forEach(member -> members.put(member.name(), member));
        for (Json member : file.object().children()) {
            Span inside = member.inside();
            if (member.isString() && member.name().equals("@@locale")) {
                part.replace(
                        inside.start(),
                        inside.end(),
                        When.ALWAYS,
                        Template.computed(Syntaxes.LANGUAGE.with("_"), Template.copy(inside.start(), inside.end())));
            } else if (member.isString() && !member.name().startsWith("@") && keys.accepts(member.name())) {
                Optional<Json> about = Optional.ofNullable(members.get("@" + member.name()));
                Dialect dialect = document.option(ArbOptions.USE_ESCAPING)
                        ? messages.icuIfValid(member.text())
                        : messages.unquotedIcuIfValid(member.text());
                if (!about.map(found -> found.text("type")).orElse("").matches("image|css")) {
                    messages.add(
                                    member.name(),
                                    member.text(),
                                    dialect,
                                    slot -> about.ifPresent(found -> describe(slot, found)))
                            .ifPresent(handle -> part.place(inside.start(), inside.end(), handle, file.syntax(member)));
                }
            }
        }
    }

    @Override
    public Outline outline(Document document) {
        JsonFile file = new JsonFile(document);
        KeyedEntry root = new JsonEntries(file).entry("", file.object());
        root.members().stream()
                .filter(member -> member.name().equals("@@locale"))
                .forEach(KeyedEntry::asPinned);
        return new Outline(file.part().text(), root) {
            @Override
            public Optional<String> language() {
                return file.object().string("@@locale").map(Json::text);
            }
        };
    }

    private static void describe(Slot slot, Json about) {
        slot.note(about.text("description")).note("context", about.text("context"));
        for (Json placeholder : about.children("placeholders")) {
            String said = (placeholder.text("description") + " " + placeholder.text("example")).strip();
            slot.note("example", said.isEmpty() ? "" : "{" + placeholder.name() + "}: " + said);
        }
        Stream.of("maxLength", "x-max-length")
                .map(about::text)
                .filter(limit -> limit.matches("[1-9]\\d{0,8}"))
                .forEach(limit -> slot.maxLength(Integer.parseInt(limit)));
    }
}
