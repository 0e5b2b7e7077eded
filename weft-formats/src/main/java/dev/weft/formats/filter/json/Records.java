package dev.weft.formats.filter.json;

import dev.weft.formats.options.JsonOptions;
import dev.weft.formats.spi.Document;
import dev.weft.formats.spi.Option;
import dev.weft.formats.spi.Slot;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import dev.weft.formats.spi.When;
import dev.weft.formats.support.KeyFilter;
import dev.weft.formats.support.Lines;
import dev.weft.formats.support.json.Json;
import dev.weft.formats.support.json.JsonFile;
import dev.weft.formats.support.message.Dialect;
import dev.weft.formats.support.message.Messages;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Objects that hold one string and what is known of it: its id, its notes, its limit and perhaps its translation. */
final class Records {
    static final List<Option<?>> OPTIONS = List.of(
            JsonOptions.SOURCE_KEY,
            JsonOptions.TARGET_KEY,
            JsonOptions.ID_KEY,
            JsonOptions.NOTE_KEYS,
            JsonOptions.MAX_LENGTH_KEY,
            JsonOptions.FIELDS);

    private static final List<String> NOTE_KEYS = List.of("note", "comment", "description", "context");
    private static final Set<String> CATALOGUE_KEYS =
            Set.of("message", "defaultMessage", "description", "placeholders", "hash", "id");

    private final JsonFile file;
    private final Document document;
    private final Messages messages;
    private final KeyFilter keys;
    private final boolean isCatalogue;
    private final Dialect dialect;

    Records(JsonFile file, Messages messages, KeyFilter keys) {
        this.file = file;
        this.messages = messages;
        this.keys = keys;
        document = file.part().document();
        List<Json> entries = file.roots().get(0).children();
        List<Json> withMessage = entries.stream()
                .filter(entry -> entry.isObject() && entry.string("message").isPresent())
                .toList();
        // A browser passes over members that it does not know, and so the file's name says more than they do.
        boolean isNamedSo = ("/" + document.name()).endsWith("/messages.json")
                && 2 * withMessage.size() > entries.size()
                && entries.stream().allMatch(Json::isObject)
                && withMessage.stream().anyMatch(Records::isCatalogueEntry);
        isCatalogue = file.roots().size() == 1
                && !entries.isEmpty()
                && (isNamedSo || entries.stream().allMatch(Records::isCatalogueEntry));
        boolean isExtension = isCatalogue
                && (isNamedSo || withMessage.size() == entries.size())
                && entries.stream()
                        .anyMatch(entry -> entry.get("placeholders").isPresent()
                                || document.name().endsWith("messages.json"))
                && entries.stream().noneMatch(entry -> entry.text("message").contains("{"));
        dialect = isExtension ? Dialect.EXTENSION : Dialect.PLAIN;
    }

    /** Adds an object if it is a record, and says whether it is. */
    boolean add(Json object, String path) {
        String targetKey = targetKey();
        Optional<Json> target = target(object, targetKey);
        Optional<Json> source = source(object, target.isPresent());
        if (source.isEmpty()) {
            return false;
        }
        String key = id(object).orElse(path);
        Json text = source.get();
        if (!keys.accepts(key)) {
            return true;
        }
        List<String> notes = document.option(JsonOptions.NOTE_KEYS);
        boolean isBilingual =
                target.isPresent() || document.option(JsonOptions.TARGET_KEY).isPresent();
        add(
                object,
                key,
                text,
                new JsonOptions.Field(
                        text.name(), isBilingual ? targetKey : "", "", notes.isEmpty() ? NOTE_KEYS : notes));
        return true;
    }

    boolean isRecord(Json object) {
        return source(object, target(object, targetKey()).isPresent()).isPresent();
    }

    Optional<String> id(Json record) {
        return document.option(JsonOptions.ID_KEY)
                .map(record::get)
                .orElseGet(() -> record.get("id").or(() -> record.get("key")))
                .map(Json::text)
                .filter(id -> !id.isEmpty());
    }

    /** Whether a value holds a record with a place for its translation. */
    boolean hasTargets(Json value) {
        return (target(value, targetKey()).isPresent() && isRecord(value))
                || value.children().stream().anyMatch(child -> !child.isString() && hasTargets(child));
    }

    private String targetKey() {
        return document.option(JsonOptions.TARGET_KEY).orElse("target");
    }

    /** Adds the user's fields of an object, and gives the names of the members that belong to them. */
    Set<String> addFields(Json object, String path) {
        List<JsonOptions.Field> fields = document.option(JsonOptions.FIELDS);
        if (fields.isEmpty()) {
            return Set.of();
        }
        Set<String> used = new HashSet<>();
        for (JsonOptions.Field field : fields) {
            object.string(field.source()).ifPresent(text -> {
                String id = field.id().isEmpty() ? "" : object.text(field.id());
                String key = id.isEmpty() || used.contains(field.id())
                        ? KeyFilter.join(id.isEmpty() ? path : id, field.source())
                        : id;
                if (keys.accepts(KeyFilter.join(path, field.source()))) {
                    add(object, key, text, field);
                }
                used.addAll(List.of(field.source(), field.target(), field.id()));
                used.addAll(field.notes());
            });
        }
        used.remove("");
        return used;
    }

    private void add(Json object, String key, Json text, JsonOptions.Field field) {
        if (!field.target().isEmpty()) {
            addBilingual(object, key, text, field);
            return;
        }
        Dialect own = text.name().equals("defaultMessage")
                ? messages.icuIfValid(text.text())
                : messages.dialectOf(text.text(), dialect);
        messages.add(key, text.text(), own, slot -> describe(slot, object, field.notes()))
                .ifPresent(handle -> file.part().place(text.start() + 1, text.end() - 1, handle, file.syntax(text)));
    }

    private static Optional<Json> target(Json object, String name) {
        return object.get(name)
                .filter(member -> member.isString() || member.text().equals("null"));
    }

    private Optional<Json> source(Json object, boolean hasTarget) {
        Optional<String> chosen = document.option(JsonOptions.SOURCE_KEY);
        if (chosen.isPresent() || !isCatalogue) {
            return chosen.isPresent() || hasTarget ? object.string(chosen.orElse("source")) : Optional.empty();
        }
        return object.string("message").or(() -> object.string("defaultMessage"));
    }

    private void addBilingual(Json object, String key, Json source, JsonOptions.Field field) {
        Optional<Json> target = target(object, field.target());
        TextPart part = file.part();
        String translation = target.filter(Json::isString).map(Json::text).orElse("");
        messages.addBilingual(
                        key,
                        source.text(),
                        messages.prior(key, translation, false),
                        slot -> describe(slot, object, field.notes()))
                .map(Messages.Added::whole)
                .ifPresent(handle -> {
                    Template quoted = Template.of(
                            Template.literal("\""),
                            Template.translation(handle, file.syntax(), Template.nothing()),
                            Template.literal("\""));
                    if (target.isEmpty()) {
                        String name = JsonFile.quote(field.target());
                        part.insert(
                                source.end(),
                                When.changed(handle),
                                Template.of(
                                        Template.literal(
                                                "," + Lines.lead(part.text(), source.nameStart()) + name + ": "),
                                        quoted));
                    } else if (target.get().isString()) {
                        part.place(target.get().start() + 1, target.get().end() - 1, handle, file.syntax(target.get()));
                    } else {
                        part.replace(target.get().start(), target.get().end(), When.changed(handle), quoted);
                    }
                });
    }

    private void describe(Slot slot, Json object, List<String> notes) {
        for (String name : notes) {
            object.get(name).filter(note -> note.kind() != Json.Kind.OTHER).ifPresent(note -> {
                slot.note(note.text());
                note.children().forEach(item -> slot.note(item.text()));
            });
        }
        for (Json placeholder : object.children("placeholders")) {
            placeholder
                    .string("example")
                    .ifPresent(example -> slot.note("example", "$" + placeholder.name() + "$: " + example.text()));
        }
        String limit = object.text(document.option(JsonOptions.MAX_LENGTH_KEY).orElse("maxLength"));
        if (limit.matches("[1-9]\\d{0,8}")) {
            slot.maxLength(Integer.parseInt(limit));
        }
    }

    private static boolean isCatalogueEntry(Json entry) {
        return entry.isObject()
                && (entry.string("message").isPresent()
                        || entry.string("defaultMessage").isPresent())
                && entry.children().stream().allMatch(member -> CATALOGUE_KEYS.contains(member.name()));
    }
}
