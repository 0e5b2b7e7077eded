package dev.weft.workflow.internal.memory;

import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Unit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands inside a code in TMX. XLIFF often shows only the start of a pair, so the end is made from that. */
final class NativeCodes {
    private static final Pattern START_TAG =
            Pattern.compile("<(?!(?:br|hr|img|wbr)\\b)([\\p{L}\\d][^\\s/>]*+)[^<>]*+(?<!/)(?:>|$)");
    private static final String OPENING = "([{<";
    private static final String CLOSING = ")]}>";

    private NativeCodes() {}

    static String of(Code code, Unit unit) {
        String own = Texts.meaning(code);
        if (!own.isEmpty() || code.kind() != Tag.Kind.END) {
            return own;
        }
        return Stream.concat(unit.source().codes().stream(), unit.target().codes().stream())
                .filter(start -> start.kind() == Tag.Kind.START && start.id().equals(code.id()))
                .findFirst()
                .map(start -> endOf(Texts.meaning(start)))
                .orElse("");
    }

    /** {@code <b><i>} ends in {@code </i></b>}, and {@code **[} in {@code ]**}. */
    private static String endOf(String start) {
        StringBuilder end = new StringBuilder();
        START_TAG.matcher(start).results().forEach(tag -> end.insert(0, "</" + tag.group(1) + ">"));
        if (!end.isEmpty()) {
            return end.toString();
        }
        if (start.codePoints().anyMatch(Character::isLetterOrDigit)) {
            return start;
        }
        new StringBuilder(start)
                .reverse()
                .chars()
                .forEach(c -> end.append(OPENING.indexOf(c) < 0 ? (char) c : CLOSING.charAt(OPENING.indexOf(c))));
        return end.toString();
    }
}
