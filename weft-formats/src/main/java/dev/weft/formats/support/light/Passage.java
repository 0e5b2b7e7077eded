package dev.weft.formats.support.light;

import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.TextPart;
import java.util.Arrays;
import java.util.List;

/** Lines as one text with line feeds, which knows where each of its characters stands in the document. */
public final class Passage {
    public final TextPart part;
    public final String text;
    private final int[] indexes;
    private final int[] offsets;

    public Passage(TextPart part, List<Line> lines) {
        this.part = part;
        indexes = new int[lines.size()];
        offsets = new int[lines.size()];
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            indexes[i] = joined.append(i == 0 ? "" : "\n").length();
            offsets[i] = lines.get(i).start();
            joined.append(lines.get(i).text());
        }
        text = joined.toString();
    }

    /** The document's offset of an index. */
    public int offset(int index) {
        int found = Arrays.binarySearch(indexes, index);
        int line = found >= 0 ? found : -found - 2;
        return offsets[line] + index - indexes[line];
    }

    public Template copy(int from, int to) {
        return Template.copy(offset(from), offset(to));
    }

    /** A range on one line, as a translator is shown it. */
    public String shown(int from, int to) {
        return text.substring(from, to).replace('\n', ' ');
    }
}
