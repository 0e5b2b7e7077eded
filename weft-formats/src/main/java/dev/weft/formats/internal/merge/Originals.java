package dev.weft.formats.internal.merge;

import dev.weft.formats.Limits;
import dev.weft.formats.internal.Catalog;
import dev.weft.formats.internal.skeleton.SkeletonData;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;

/** The documents that the skeletons of an XLIFF hold. */
public final class Originals {
    private Originals() {}

    /** Whether one of the first {@code count} files was extracted from exactly these bytes. */
    public static boolean include(byte[] document, XliffReader xliff, int count, SkeletonFinder finder, Catalog catalog)
            throws IOException {
        Iterator<XliffEvent> events = xliff.iterator();
        for (int index = 0; index < count && events.hasNext(); ) {
            if (events.next() instanceof XliffFile file) {
                SkeletonData skeleton = read(finder.find(file, index++), catalog);
                if (Arrays.equals(skeleton.original().array(), document)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The skeleton that a file has embedded. */
    public static SkeletonData skeletonOf(XliffFile file, Catalog catalog) throws IOException {
        return read(new SkeletonFinder(null, null).find(file, 0), catalog);
    }

    private static SkeletonData read(byte[] stored, Catalog catalog) {
        return SkeletonFile.read(stored, name -> catalog.syntax(name).orElse(Syntaxes.VERBATIM), Limits.standard());
    }
}
