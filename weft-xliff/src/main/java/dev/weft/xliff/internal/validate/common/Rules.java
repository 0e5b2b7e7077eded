package dev.weft.xliff.internal.validate.common;

import dev.weft.xliff.problem.Severity;
import dev.weft.xliff.validate.Rule;
import dev.weft.xliff.xml.XmlAttribute;
import dev.weft.xliff.xml.XmlElement;

/** Shorthand for declaring rules and for wording their messages. */
public final class Rules {
    private static final int LONGEST_QUOTE = 80;

    private Rules() {}

    public static Rule error(String id, String section, String reason) {
        return new Rule(id, Severity.ERROR, section, reason);
    }

    public static Rule warning(String id, String section, String reason) {
        return new Rule(id, Severity.WARNING, section, reason);
    }

    /** A value from the file, made safe for one line of a terminal. */
    public static String quote(String value) {
        String mark = value.contains("\"") && !value.contains("'") ? "'" : "\"";
        StringBuilder quoted = new StringBuilder(mark);
        value.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(value.codePointCount(0, value.length()) > LONGEST_QUOTE ? "..." : "")
                .append(mark)
                .toString();
    }

    /** An element as a message names it: {@code <ph id="1">}. */
    public static String tag(XmlElement element) {
        String name = element.attribute("startRef") != null ? "startRef" : "id";
        String value = element.attribute(name);
        return "<" + element.qualifiedName() + (value == null ? "" : " " + name + "=" + quote(value)) + ">";
    }

    /** An attribute as a message names it: {@code state="new"}. */
    public static String spell(XmlAttribute attribute) {
        return attribute.qualifiedName() + "=" + quote(attribute.value());
    }
}
