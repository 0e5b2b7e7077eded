package dev.weft.xliff.internal.validate.common;

import dev.weft.xliff.xml.XmlChars;
import dev.weft.xliff.xml.XmlElement;
import dev.weft.xliff.xml.XmlNode;
import dev.weft.xliff.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small questions about elements. */
public final class Trees {
    private Trees() {}

    /** The value of an attribute whose type ignores white space around it. */
    public static @Nullable String token(XmlElement element, String name) {
        String value = element.attribute(name);
        return value == null ? null : value.trim();
    }

    /** The items of a list that white space separates. */
    public static List<String> words(String list) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= list.length(); i++) {
            if (i == list.length() || XmlChars.isSpace(list.charAt(i))) {
                if (i > start) {
                    words.add(list.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** The element and all elements below it, in the order of the file. */
    public static List<XmlElement> subtree(XmlElement element) {
        List<XmlElement> all = new ArrayList<>();
        collect(element, all);
        return all;
    }

    /** Whether it holds neither an element nor text other than white space. */
    public static boolean isBlank(XmlElement element) {
        for (XmlNode child : element.children()) {
            if (child instanceof XmlElement
                    || !(child instanceof XmlText text
                            ? text.isBlank()
                            : child.text().isBlank())) {
                return false;
            }
        }
        return true;
    }

    private static void collect(XmlElement element, List<XmlElement> all) {
        all.add(element);
        for (XmlNode child : element.children()) {
            if (child instanceof XmlElement below) {
                collect(below, all);
            }
        }
    }
}
