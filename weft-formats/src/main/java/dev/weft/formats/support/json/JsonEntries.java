package dev.weft.formats.support.json;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.support.keyed.Comments;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.PluralFamilies;
import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the entries of a JSON file. A format overrides how values are named and grouped. */
public class JsonEntries {
    protected final JsonFile file;
    private final String text;

    public JsonEntries(JsonFile file) {
        this.file = file;
        text = file.part().text();
    }

    /** The entry of a value and all in it. */
    public KeyedEntry entry(String name, Json value) {
        Span whole = new Span(value.nameStart(), value.end());
        if (value.kind() == Json.Kind.STRING || value.kind() == Json.Kind.OTHER) {
            KeyedEntry entry = KeyedEntry.value(
                    name,
                    whole,
                    new Span(value.start(), value.end()),
                    !value.isString() && value.text().equals("null") ? "" : value.text());
            return value.isString() ? entry.writtenBy(quoted(value)) : entry;
        }
        List<String> ids = value.isObject()
                ? List.of()
                : value.children().stream()
                        .flatMap(item -> id(item).stream())
                        .distinct()
                        .toList();
        boolean hasIds = !ids.isEmpty() && ids.size() == value.children().size();
        List<KeyedEntry> members = new ArrayList<>(value.children().size());
        int floor = value.start();
        for (Json child : value.children()) {
            members.add(entry(hasIds ? ids.get(members.size()) : child.name(), child)
                    .commentsFrom(Comments.ofC(text, child.nameStart(), floor)));
            floor = child.end();
        }
        KeyedEntry group = KeyedEntry.group(name, whole, PluralFamilies.mark(members))
                .withCommas()
                .opensAt(value.start() + 1);
        return value.isObject() || hasIds ? group : group.asList();
    }

    /** What names an item of an array, in place of its index. */
    protected Optional<String> id(Json item) {
        return Optional.empty();
    }

    private Syntax quoted(Json string) {
        Syntax inside = file.syntax(string);
        char quote = text.charAt(string.start());
        return new Syntax(
                inside.name(),
                inside.argument(),
                translation -> quote + inside.writer().write(translation) + quote);
    }
}
