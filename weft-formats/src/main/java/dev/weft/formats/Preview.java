package dev.weft.formats;

import dev.weft.formats.internal.preview.PreviewOutline;
import dev.weft.formats.internal.preview.PreviewPage;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;

/**
 * A translation as a page to look at. It has no script, and names nothing to fetch; show it in a sandboxed frame all the
 * same. Where there is no translation, the source stands.
 *
 * @param isOutline whether it shows only what the units' types tell. HTML and Markdown are shown as they merge.
 */
public record Preview(String html, boolean isOutline) {
    /**
     * The preview of the file that a unit is in. Of a long outline, it has the part around the unit.
     *
     * @throws IllegalArgumentException if the unit is in no document
     */
    public static Preview around(Unit unit, Merger merger) throws IOException {
        XliffDocument document =
                unit.document().orElseThrow(() -> new IllegalArgumentException("The unit is in no document"));
        XliffNode node = unit;
        while (!(node instanceof XliffFile)) {
            node = node.parent().orElseThrow();
        }
        XliffFile file = (XliffFile) node;
        String language = file.targetLanguage().orElse(file.sourceLanguage());
        if (PreviewPage.canShow(file.original().orElse(""))) {
            try {
                MergedDocument merged =
                        merger.merge(document).documents().get(document.files().indexOf(file));
                return new Preview(PreviewPage.of(merged.name(), merged.bytes(), language), false);
            } catch (InputException withoutSkeleton) {
                // Another tool has made this file, so its units are all that there is.
            }
        }
        return new Preview(PreviewPage.finish(PreviewOutline.of(file, unit), language), true);
    }
}
