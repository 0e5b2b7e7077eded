package dev.weft.formats.internal.merge;

import dev.weft.formats.Limits;
import dev.weft.formats.internal.skeleton.PartEntry;
import dev.weft.formats.internal.skeleton.SkeletonData;
import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.internal.zip.Packing;
import dev.weft.formats.internal.zip.UnpackBudget;
import dev.weft.formats.internal.zip.Zip;
import dev.weft.text.UndecodableException;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes the bytes of a translated file: its changed parts encoded, and put back into their archives. */
final class Assembler {
    private final SkeletonData skeleton;
    private final MergeState state;
    private final Tally tally;
    private final Limits limits;
    private final UnpackBudget budget;
    private final Map<List<String>, Zip> archives = new HashMap<>();
    private final Map<Integer, Splicer> splicers = new HashMap<>();
    private final WorkBudget work = new WorkBudget();

    private final @Nullable TranslationOffsets written;

    /** With {@code written}, every translation is written, also one that repeats its source, and its place noted. */
    Assembler(
            SkeletonData skeleton,
            @Nullable Target[] targets,
            Optional<String> language,
            Limits limits,
            Tally tally,
            @Nullable TranslationOffsets written) {
        this.written = written;
        this.skeleton = skeleton;
        this.tally = tally;
        this.limits = limits;
        state = new MergeState(skeleton, targets, language, tally, written != null);
        budget = new UnpackBudget(limits);
    }

    byte[] assemble() {
        Map<Integer, EncodedPart> texts = new TreeMap<>();
        do {
            if (!state.startPass()) {
                return skeleton.original().array();
            }
            for (int i = 0; i < skeleton.parts().size(); i++) {
                if (skeleton.parts().get(i) instanceof PartEntry.Stored stored
                        && !stored.edits().isEmpty()) {
                    texts.put(i, EncodedPart.of(splicer(i), stored.encoding(), packing(stored.path())));
                }
            }
        } while (state.isStale());
        Map<List<String>, Packing> contents = new HashMap<>();
        texts.forEach((index, text) -> {
            if (text.isChanged()) {
                PartEntry.Stored stored = (PartEntry.Stored) skeleton.parts().get(index);
                contents.put(stored.path(), text.content());
                if (splicer(index).isRecoded()) {
                    warnOfRecoding(stored);
                }
            }
        });
        Packing whole = contents.get(List.<String>of());
        return whole != null ? whole.bytes() : rebuild(List.of(), contents);
    }

    private Splicer splicer(int index) {
        Splicer splicer = splicers.get(index);
        if (splicer == null) {
            PartEntry part = skeleton.parts().get(index);
            String text = part instanceof PartEntry.Stored stored ? decode(stored) : ((PartEntry.Embedded) part).text();
            splicer = new Splicer(text, part, new Splicer.Shared(skeleton.slots(), state, work, this::splicer));
            splicers.put(index, splicer);
            if (written != null
                    && part instanceof PartEntry.Stored stored
                    && stored.path().isEmpty()) {
                splicer.noteIn(written);
            }
        }
        return splicer;
    }

    private String decode(PartEntry.Stored part) {
        try {
            return part.encoding().decode(read(part.path()));
        } catch (UndecodableException e) {
            throw new InputException(SkeletonFile.damaged().problem(), e);
        }
    }

    private void warnOfRecoding(PartEntry.Stored part) {
        String name = part.path().isEmpty() ? skeleton.name() : String.join("/", part.path());
        tally.warn(
                "recoded",
                Position.NONE,
                "the translation does not fit " + part.encoding().charset() + ", so " + name + " is written in UTF-8");
    }

    private byte[] read(List<String> path) {
        if (path.isEmpty()) {
            return skeleton.original().array();
        }
        Zip zip = archive(path.subList(0, path.size() - 1));
        String name = path.get(path.size() - 1);
        if (!zip.has(name)) {
            throw SkeletonFile.damaged();
        }
        return zip.read(name);
    }

    private Zip archive(List<String> path) {
        limits.checkArchiveNesting(path.size() + 1);
        Zip zip = archives.get(path);
        if (zip == null) {
            zip = new Zip(read(path), budget);
            archives.put(path, zip);
        }
        return zip;
    }

    private Packing packing(List<String> path) {
        return path.isEmpty()
                ? Packing.plain()
                : archive(path.subList(0, path.size() - 1)).packing(path.get(path.size() - 1));
    }

    /** An archive with the changed parts that lie in it, at any depth. */
    private byte[] rebuild(List<String> path, Map<List<String>, Packing> contents) {
        Map<String, Packing> entries = new HashMap<>();
        for (List<String> changed : contents.keySet()) {
            if (changed.size() > path.size() && changed.subList(0, path.size()).equals(path)) {
                List<String> entry = changed.subList(0, path.size() + 1);
                entries.computeIfAbsent(
                        changed.get(path.size()),
                        name -> contents.containsKey(entry)
                                ? contents.get(entry)
                                : packing(entry).add(rebuild(entry, contents)));
            }
        }
        Map<String, String> newNames = new HashMap<>();
        for (SkeletonData.Move move : skeleton.moves()) {
            if (move.path().size() == path.size() + 1
                    && move.path().subList(0, path.size()).equals(path)) {
                newNames.put(move.path().get(path.size()), move.newName());
            }
        }
        return entries.isEmpty() && newNames.isEmpty()
                ? read(path)
                : archive(path).rewrite(entries, newNames);
    }
}
