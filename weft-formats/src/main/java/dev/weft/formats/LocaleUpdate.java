package dev.weft.formats;

import dev.weft.xliff.problem.Problem;
import java.util.List;

/**
 * An existing locale file with the translations of a merge.
 *
 * @param document the updated file, which is yet to be written
 * @param changed how many values were replaced
 * @param added how many values are new
 * @param holdsSource whether such a file has the source texts too, as PO and Xcode's catalogues do
 * @param problems with positions in the existing file; an error names a translation that it could not take
 */
public record LocaleUpdate(
        MergedDocument document, int changed, int added, boolean holdsSource, List<Problem> problems) {
    public LocaleUpdate {
        problems = List.copyOf(problems);
    }
}
