package dev.weft.workflow.shared;

import dev.weft.workflow.internal.CodeMapping;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.update.Pairing;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;

/** What is needed to keep translations by their keys and texts, and to move one to another source. */
public final class Wording {
    private Wording() {}

    /** The key of a string, which the forms of a plural share. It is the id of a unit that has no key. */
    public static String keyOf(Unit unit) {
        return Texts.keyOf(unit);
    }

    /** What a unit's notes say of its meaning, as gettext's {@code msgctxt} does; mostly nothing. */
    public static String contextOf(Unit unit) {
        return Texts.context(unit);
    }

    /** The text with what each code stands for, such as {@code Hello, %s}. */
    public static String spelled(Content content) {
        return content.isPlain()
                ? content.text()
                : content.mapTags(tag -> tag instanceof Code code ? new Text(Texts.meaning(code)) : null)
                        .text();
    }

    /** The words and the places of the codes. It is the same after a tool has changed ids, markers or white space. */
    public static String comparable(Content content) {
        return Texts.key(content);
    }

    /** How alike two texts are by their characters, in percent. */
    public static int similarity(String one, String other) {
        return Pairing.similarity(one, other);
    }

    /** A target with the codes of another source. Those that have no counterpart go, and those that it needs come last. */
    public static Content moved(Content oldSource, Content target, Content newSource) {
        return CodeMapping.map(oldSource, target, newSource);
    }
}
