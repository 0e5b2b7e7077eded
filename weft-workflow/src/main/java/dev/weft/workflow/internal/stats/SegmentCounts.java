package dev.weft.workflow.internal.stats;

import static java.util.Objects.requireNonNull;

import dev.weft.text.Words;
import dev.weft.workflow.Count;
import dev.weft.workflow.MatchBand;
import dev.weft.workflow.internal.Neighbours;
import dev.weft.workflow.internal.Texts;
import dev.weft.workflow.internal.memory.Entry;
import dev.weft.workflow.internal.memory.MemoryStore;
import dev.weft.xliff.Code;
import dev.weft.xliff.Inline;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Marker;
import dev.weft.xliff.Part;
import dev.weft.xliff.State;
import dev.weft.xliff.Tag;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffNode;
import dev.weft.xliff.module.Match;
import dev.weft.xliff.module.Matches;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The segments of one file, each as a few numbers, so that millions fit. */
@SuppressWarnings("EnumOrdinal") // The numbers never leave this object.
public final class SegmentCounts {
    /** Two languages, in their usual spelling. The target is empty where the file states none. */
    public record Pair(String source, String target) {
        static Pair of(XliffNode node) {
            return new Pair(
                    LanguageTags.normalize(node.sourceLanguage()),
                    LanguageTags.normalize(node.targetLanguage().orElse("")));
        }
    }

    private static final int FIELDS = 3;
    private static final int LEAST_SIMILARITY = 50;

    final String name;
    /** What is locked or protected, by pair of languages. */
    final Map<Pair, Count> untranslatable = new LinkedHashMap<>();

    Count withoutLetters = Count.NONE;

    /** The pair of languages, by the index of the first segment that has it. */
    private final TreeMap<Integer, Pair> pairs = new TreeMap<>();

    private final @Nullable MemoryStore memory;
    private final Neighbours neighbours = new Neighbours();
    private long[] fields = new long[64 * FIELDS];
    private int size;
    private Pair pair = new Pair("", "");

    public SegmentCounts(String name, @Nullable MemoryStore memory) {
        this.name = name;
        this.memory = memory;
    }

    public void accept(XliffEvent event) {
        if (event instanceof XliffEvent.End end && end.container() instanceof XliffFile) {
            neighbours.end();
        } else if (event instanceof XliffFile file) {
            pair = Pair.of(file);
            pairs.put(size, pair);
        } else if (event instanceof Unit unit) {
            Deque<Marker> saying = new ArrayDeque<>();
            unit.parts().forEach(part -> count(unit, part, saying));
        }
    }

    int size() {
        return size;
    }

    Pair pair(int index) {
        return requireNonNull(pairs.floorEntry(index)).getValue();
    }

    long hash(int index) {
        return fields[index * FIELDS];
    }

    Count count(int index) {
        return new Count(1, fields[index * FIELDS + 1] >>> Integer.SIZE, (int) fields[index * FIELDS + 1]);
    }

    State state(int index) {
        return State.values()[(int) (fields[index * FIELDS + 2] >>> Integer.SIZE)];
    }

    MatchBand band(int index) {
        return MatchBand.values()[(int) fields[index * FIELDS + 2]];
    }

    /** {@code saying} holds the open markers that say whether to translate, the innermost first. */
    private void count(Unit unit, Part part, Deque<Marker> saying) {
        StringBuilder open = new StringBuilder();
        StringBuilder locked = new StringBuilder();
        for (Inline inline : part.source()) {
            if (inline instanceof Text text) {
                boolean translated = saying.isEmpty()
                        ? unit.translate()
                        : saying.element().translate().orElseThrow();
                (translated ? open : locked).append(text.value());
                (translated ? locked : open).append(' ');
            } else if (inline instanceof Marker marker && marker.kind() == Tag.Kind.END) {
                saying.removeIf(start -> start.id().equals(marker.id()));
            } else if (inline instanceof Marker marker && marker.translate().isPresent()) {
                saying.push(marker);
            } else if (inline instanceof Code code && code.kind() == Tag.Kind.STANDALONE) {
                open.append(' ');
                locked.append(' ');
            }
        }
        if (!part.isSegment()) {
            return;
        }
        Count own = measure(open.toString());
        Count other = measure(locked.toString());
        boolean counts = own.characters() > 0 || (other.characters() == 0 && Texts.isTranslatable(unit, part));
        if (other.characters() > 0) {
            untranslatable.merge(pair, new Count(counts ? 0 : 1, other.words(), other.characters()), Count::plus);
        }
        if (counts) {
            if (open.codePoints().noneMatch(Character::isLetter)) {
                withoutLetters = withoutLetters.plus(new Count(1, own.words(), own.characters()));
            }
            String key = Texts.key(part.source());
            // The forms of a plural share a source, but each needs a translation of its own.
            String form = Entry.formOf(unit, part);
            neighbours.next(
                    key,
                    Neighbours.keyOf(unit, part),
                    context -> add(form.isEmpty() ? key : key + "\0" + form, own, part, band(unit, part, context)));
        }
    }

    private MatchBand band(Unit unit, Part segment, Neighbours.Context context) {
        List<Match> matches = new ArrayList<>(
                unit.extensions().isEmpty() ? List.of() : Matches.of(unit).forSegment(segment));
        if (memory != null) {
            matches.addAll(
                    memory.between(unit.sourceLanguage(), unit.targetLanguage().orElse(""))
                            .find(segment.source(), context, Entry.formOf(unit, segment), LEAST_SIMILARITY, 1));
        }
        MatchBand best = MatchBand.NEW;
        for (Match match : matches) {
            boolean counts = !match.isReference()
                    && match.type() != Match.Type.MACHINE_TRANSLATION
                    && match.type() != Match.Type.TERM_BASE;
            best = counts && MatchBand.of(match).compareTo(best) < 0 ? MatchBand.of(match) : best;
        }
        return best;
    }

    private void add(String key, Count count, Part segment, MatchBand band) {
        if (size * FIELDS == fields.length) {
            fields = Arrays.copyOf(fields, fields.length * 2);
        }
        State state = Texts.stateOf(segment);
        fields[size * FIELDS] = Texts.hash(key);
        fields[size * FIELDS + 1] = count.words() << Integer.SIZE | count.characters();
        fields[size * FIELDS + 2] = (long) state.ordinal() << Integer.SIZE | band.ordinal();
        size++;
    }

    private static Count measure(String text) {
        int characters = 0;
        for (int i = 0; i < text.length(); i++) {
            characters += Words.isSpace(text.charAt(i)) || Character.isLowSurrogate(text.charAt(i)) ? 0 : 1;
        }
        return characters == 0 ? Count.NONE : new Count(1, Words.count(text), characters);
    }
}
