package dev.weft.formats.internal.extract;

import dev.weft.formats.spi.Format;
import dev.weft.formats.support.keyed.ChangedEntries;
import dev.weft.formats.support.keyed.KeyedEntry;
import dev.weft.formats.support.keyed.KeyedFormat;
import dev.weft.formats.support.keyed.Outline;
import dev.weft.formats.support.keyed.Pruning;
import dev.weft.text.Encoding;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.xml.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A file of a keyed format, read for its entries alone. */
public final class LocaleFile {
    private final SourcePart part;
    private final Outline outline;

    private final Format format;

    private LocaleFile(SourcePart part, Format format, Outline outline) {
        this.format = format;
        this.part = part;
        this.outline = outline;
        outline.encodes(part.encoding()::canEncode);
    }

    /**
     * Reads a file. It is empty if the format has no keys.
     *
     * @throws InputException if the file is not of its format
     */
    public static Optional<LocaleFile> read(Settings settings, String name, byte[] content) {
        Run run = Run.ofBytes(settings, name, content);
        Format format = run.format();
        SourceDocument document = run.first();
        if (format instanceof KeyedFormat keyed && keyed.hasEntries(document)) {
            Outline outline = document.outline(keyed);
            return document.decoded().map(part -> new LocaleFile(part, format, outline));
        }
        document.handTo(format);
        return document.decoded().flatMap(part -> ofSlots(part).map(outline -> new LocaleFile(part, format, outline)));
    }

    /** Reads another file of this one's format and languages. */
    public LocaleFile sibling(String name, byte[] content) {
        return read(part.draft.run.settings.withFormat(format), name, content)
                .orElseThrow(() -> new InputException("no-keys", Position.NONE, "the file has no texts with keys"));
    }

    /** Another file of this one's format, without those entries that this one lacks and that may go. */
    public byte[] prune(String name, byte[] content, Predicate<String> goes) {
        return prune(name, content, outline, goes);
    }

    /** The same without those entries, whether this one has them or not. */
    public byte[] remove(String name, byte[] content, Predicate<String> goes) {
        return prune(name, content, new Outline("", Outline.rootOfLines("", List.of())), goes);
    }

    private byte[] prune(String name, byte[] content, Outline kept, Predicate<String> goes) {
        LocaleFile file = sibling(name, content);
        Pruning pruning = new Pruning(file.outline, kept, goes);
        if (pruning.isEmpty()) {
            return content;
        }
        byte[] pruned = file.encoding().encode(pruning.text());
        if (!pruning.isDoneIn(sibling(name, pruned).outline)) {
            throw new InputException(
                    "not-updated", Position.NONE, "no key is removed, because others would change with it");
        }
        return pruned;
    }

    /** What cuts a file of this one's format down to the entries in which this one differs from an earlier version. */
    public BiFunction<String, byte[], byte[]> changesSince(String name, byte[] earlier) {
        ChangedEntries changed = ChangedEntries.between(sibling(name, earlier).outline, outline);
        Settings settings = part.draft.run.settings;
        return (language, content) -> read(settings.forTranslations(format, language), name, content)
                .map(file -> file.encoding().encode(changed.cut(file.outline)))
                .orElse(content);
    }

    public Outline outline() {
        return outline;
    }

    public Encoding encoding() {
        return part.encoding();
    }

    public boolean isEncodingGuessed() {
        return part.isGuessed;
    }

    public Position position(int offset) {
        return part.position(offset);
    }

    /** Any format whose slots all have keys shows where its values stand, though not how to add one. */
    private static Optional<Outline> ofSlots(SourcePart part) {
        List<FileDraft.SlotOrigin> slots = part.draft.slotOrigins;
        if (slots.isEmpty() || slots.stream().anyMatch(slot -> slot.key() == null)) {
            return Optional.empty();
        }
        SlotPlaces places = new SlotPlaces(part);
        Map<Integer, KeyedEntry> entries = new TreeMap<>();
        IntStream.range(0, slots.size())
                .forEach(slot -> places.of(slot).ifPresent(edit -> {
                    Span range = new Span(edit.start(), edit.end());
                    entries.putIfAbsent(
                            edit.start(),
                            KeyedEntry.value(
                                    part.draft.slots.get(slot).unitId(),
                                    range,
                                    range,
                                    part.text().substring(edit.start(), edit.end())));
                }));
        return Optional.of(new Outline(part.text(), Outline.rootOfLines(part.text(), List.copyOf(entries.values()))) {
            @Override
            public boolean canGrow() {
                return false;
            }
        });
    }
}
