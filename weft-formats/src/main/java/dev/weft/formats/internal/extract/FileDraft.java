package dev.weft.formats.internal.extract;

import dev.weft.formats.internal.skeleton.Bytes;
import dev.weft.formats.internal.skeleton.PartEntry;
import dev.weft.formats.internal.skeleton.SkeletonData;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.spi.Handle;
import dev.weft.xliff.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One original file, and what has been found in it. It becomes a {@code <file>} and its skeleton. */
final class FileDraft {
    /**
     * What is known of a slot beyond its entry in the skeleton.
     *
     * @param segment the first; null in a file of translations, which gives no XLIFF
     * @param translatedSlot the slot in the file of translations that its target came from, or -1
     */
    record SlotOrigin(
            int part, @Nullable String key, @Nullable Part segment, int translatedSlot) {}

    final Run run;
    final String name;
    final byte[] content;
    final @Nullable Path file;
    final UnitTree units;
    final SharedCodes codes = new SharedCodes();
    final PlaceCheck places = new PlaceCheck(this);
    final List<SourcePart> parts = new ArrayList<>();
    final List<SlotEntry> slots = new ArrayList<>();
    final List<SlotOrigin> slotOrigins = new ArrayList<>();
    final List<SkeletonData.Move> moves = new ArrayList<>();
    final Set<String> references = new LinkedHashSet<>();
    boolean isBilingual;

    private @Nullable Supplier<byte[]> packing;
    String format = "";
    String mergedExtension = "";

    FileDraft(Run run, String name, byte[] content, @Nullable Path file) {
        this.run = run;
        this.name = name;
        this.content = content;
        this.file = file;
        units = new UnitTree(run.settings.version());
    }

    Handle add(SlotEntry slot, SlotOrigin origin) {
        isBilingual |= slot.baselineState() != null;
        slots.add(slot);
        slotOrigins.add(origin);
        return new Handle(false, slots.size() - 1);
    }

    /** The first call starts to pack the content, for a file that is going to have a skeleton. */
    Supplier<byte[]> packing() {
        if (packing == null) {
            packing = SkeletonFile.packing(new Bytes(content));
        }
        return packing;
    }

    SkeletonData skeleton(String storedName) {
        List<PartEntry> entries = parts.stream().map(SourcePart::entry).toList();
        return new SkeletonData(
                storedName,
                format,
                mergedExtension,
                new Bytes(content),
                entries,
                slots,
                moves,
                List.copyOf(references));
    }
}
