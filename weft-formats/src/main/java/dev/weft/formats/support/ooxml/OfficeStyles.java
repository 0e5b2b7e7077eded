package dev.weft.formats.support.ooxml;

import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.styled.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Makes a {@link Style} of the properties of a run of Word, PowerPoint or Excel. */
public final class OfficeStyles {
    private static final Set<String> UNSEEN_IN_BLANKS = Set.of("b", "i", "color", "solidFill", "caps", "cap");
    private static final List<String> EMPHASES = List.of("b", "i", "u");

    private OfficeStyles() {}

    /** Takes the properties that show, by their local names, with their values in any fixed form. */
    public static Style of(NavigableMap<String, String> properties, boolean isLink, Wrapper wrapper) {
        NavigableMap<String, String> ofBlanks = new TreeMap<>(properties);
        if (!properties.containsKey("u") && !properties.containsKey("strike")) {
            ofBlanks.keySet().removeAll(UNSEEN_IN_BLANKS);
        }
        List<String> emphases = new ArrayList<>();
        for (String name : EMPHASES) {
            String value = properties.getOrDefault(name, "none");
            if (!value.contains("none") && !Xml.isFalse(value)) {
                emphases.add("xlf:" + name);
            }
        }
        Style.Effect effect = isLink ? Style.Effect.LINK : Style.Effect.SPACES;
        return new Style(properties.toString(), ofBlanks.toString(), "", wrapper, "", List.copyOf(emphases), effect);
    }
}
