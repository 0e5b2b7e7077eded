package dev.weft.project.internal.state;

import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Tag;
import java.util.List;

/**
 * The part of a text that is left without the markup at its ends. An extraction hides the codes that enclose a whole string
 * only while it has no translation, so the two can be compared only without them.
 */
public final class Cores {
    private Cores() {}

    public static Content of(Content content) {
        return content.isPlain() ? content : Content.of(content.inlines().subList(start(content), end(content)));
    }

    /** The text that the state knows a source by. */
    public static String spelled(Content source) {
        return Wording.spelled(of(source));
    }

    /** A target with the codes of another source, and inside the markup that only that one shows around it. */
    public static Content moved(Content oldSource, Content target, Content newSource) {
        if (!of(oldSource).equals(oldSource)
                || oldSource.codes().size() != of(newSource).codes().size()) {
            return Wording.moved(oldSource, target, newSource);
        }
        List<Inline> inlines = newSource.inlines();
        return Content.builder()
                .addAll(inlines.subList(0, start(newSource)))
                .addAll(Wording.moved(oldSource, target, of(newSource)))
                .addAll(inlines.subList(end(newSource), inlines.size()))
                .build();
    }

    private static int start(Content content) {
        return (int) content.inlines().stream().takeWhile(Cores::isMarkup).count();
    }

    private static int end(Content content) {
        int end = content.inlines().size();
        while (end > start(content) && isMarkup(content.inlines().get(end - 1))) {
            end--;
        }
        return end;
    }

    private static boolean isMarkup(Inline inline) {
        return inline instanceof Code code
                && !code.subType().orElse("").equals("xlf:var")
                && (code.kind() != Tag.Kind.STANDALONE || code.type().isPresent());
    }
}
