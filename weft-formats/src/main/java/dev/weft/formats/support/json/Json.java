package dev.weft.formats.support.json;

import dev.weft.xliff.xml.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A JSON value, and where it stands.
 *
 * @param name its name in an object, or its index in an array
 * @param nameStart the offset of that name's quote; without a name, the same as {@code start}
 * @param text a string's decoded content; a number or a keyword as it is written
 */
public record Json(Kind kind, String name, int nameStart, int start, int end, String text, List<Json> children) {
    /** What a value is. */
    public enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        OTHER
    }

    public boolean isString() {
        return kind == Kind.STRING;
    }

    public boolean isObject() {
        return kind == Kind.OBJECT;
    }

    /** An object's member. */
    public Optional<Json> get(String member) {
        for (Json child : children) {
            if (child.name.equals(member)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** An object's member, if it is a string. */
    public Optional<Json> string(String member) {
        return get(member).filter(Json::isString);
    }

    /** The text of a member, or empty. */
    public String text(String member) {
        return get(member).map(Json::text).orElse("");
    }

    /** The children of a member, or none. */
    public List<Json> children(String member) {
        return get(member).map(Json::children).orElse(List.of());
    }

    /** The inside of a string's quotes. */
    public Span inside() {
        return new Span(start + 1, end - 1);
    }

    /** The texts of all the strings at and below this value. */
    public List<String> strings() {
        List<String> texts = new ArrayList<>();
        collectStrings(texts);
        return texts;
    }

    private void collectStrings(List<String> texts) {
        if (isString()) {
            texts.add(text);
        }
        for (int i = 0; i < children.size(); i++) {
            children.get(i).collectStrings(texts);
        }
    }
}
