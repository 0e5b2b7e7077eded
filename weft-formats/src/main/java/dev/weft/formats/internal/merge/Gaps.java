package dev.weft.formats.internal.merge;

import dev.weft.text.shared.SentenceSpacing;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Part;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import java.util.ArrayList;
import java.util.List;

/** Gives the gaps between a unit's sentences the space of the target language. Translators cannot reach them. */
final class Gaps {
    private Gaps() {}

    /** The contents to merge, given the one that was chosen for each part. */
    static List<Content> respaced(List<Part> parts, List<Content> chosen, SentenceSpacing spacing) {
        if (parts.size() == 1) {
            return chosen;
        }
        List<Content> spaced = new ArrayList<>(chosen.size());
        List<Content> gap = new ArrayList<>();
        boolean authored = false;
        int previous = -1;
        for (int i = 0; i < parts.size(); i++) {
            Content content = chosen.get(i);
            if (!parts.get(i).isSegment()) {
                gap.add(content);
                authored |= !content.text().equals(parts.get(i).source().text());
                continue;
            }
            if (previous >= 0 && !authored) {
                respace(gap, parts.get(previous).source(), chosen.get(previous), content, spacing);
            }
            spaced.addAll(gap);
            spaced.add(content);
            gap.clear();
            authored = false;
            previous = content.isEmpty() && previous >= 0 ? previous : i;
        }
        spaced.addAll(gap);
        return spaced;
    }

    private static void respace(
            List<Content> gap, Content source, Content before, Content after, SentenceSpacing spacing) {
        StringBuilder old = new StringBuilder();
        gap.forEach(content -> old.append(asRead(content)));
        String wanted = spacing.between(asRead(source), old.toString(), asRead(before), asRead(after));
        if (!wanted.contentEquals(old) && (wanted.isEmpty() || !after.isEmpty())) {
            gap.replaceAll(content -> content.mapText(text -> ""));
            gap.add(0, Content.of(wanted));
        }
    }

    /** The text, with the line breaks and tabs that are codes. */
    private static String asRead(Content content) {
        StringBuilder read = new StringBuilder();
        for (Inline inline : content) {
            if (inline instanceof Text text) {
                read.append(text.value());
            } else if (inline instanceof Code code && code.kind() == Tag.Kind.STANDALONE) {
                read.append(code.equivalent().isBlank() && !code.equivalent().isEmpty() ? "\n" : code.equivalent());
            }
        }
        return read.toString();
    }
}
