package dev.weft.formats.internal.extract;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.weft.formats.spi.Mark;
import dev.weft.formats.spi.Template;
import dev.weft.formats.spi.Wrapper;
import dev.weft.formats.support.strings.KnownStrings;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a translated file, by key. Each is there as the tokens of its slot, which serves every format, and as
 * the whole string where the format has {@linkplain #offer offered} that.
 */
final class KnownTranslations implements KnownStrings {
    /** A text, and its slot in the translated file. */
    private record Found<T>(T text, String key, int slot) {}

    private static final Pattern FORM =
            Pattern.compile("(?s)(?:[._](?:zero|one|two|few|many|other|plural|\\d++))*+(?:[\\x00\\[].*)?");

    private final Map<String, Found<KnownTranslation>> bySlot = new HashMap<>();
    private final Map<String, Deque<Found<Known>>> strings = new HashMap<>();
    private final Map<Integer, Integer> copies;
    private final Set<String> unused = new LinkedHashSet<>();
    private final Map<Integer, String> keysOfSlots = new HashMap<>();
    private final Map<String, Integer> pairings = new HashMap<>();

    /** The translated file, while it is being read. */
    private @Nullable FileDraft reading;

    private int takenSlot = -1;
    private boolean hasAny;

    KnownTranslations() {
        this(Map.of());
    }

    /** {@code copies} says how often a slot of the translated file counts, where that is not once. */
    KnownTranslations(Map<Integer, Integer> copies) {
        this.copies = copies;
    }

    boolean hasCopies() {
        return !copies.isEmpty();
    }

    void startReading(FileDraft translated) {
        reading = translated;
    }

    /** From here on, a renamed key of the source finds the translations of its old key. */
    void endReading(Map<String, String> oldKeys) {
        oldKeys.forEach((key, old) -> {
            alias(bySlot, key, old);
            alias(strings, key, old);
        });
        reading = null;
        pairings.clear();
        hasAny = !unused.isEmpty();
    }

    @Override
    public boolean isBeingRead() {
        return reading != null;
    }

    @Override
    public void offer(String key, Known translation) {
        int slot = requireNonNull(reading).slots.size();
        for (int left = copiesOf(slot); left > 0; left--) {
            strings.computeIfAbsent(key, same -> new ArrayDeque<>(1)).add(new Found<>(translation, key, slot));
        }
    }

    @Override
    public boolean hasAny() {
        return hasAny;
    }

    @Override
    public boolean has(String key) {
        return reading == null && strings.containsKey(key);
    }

    @Override
    public @Nullable Known take(String key) {
        Found<Known> found = has(key) ? requireNonNull(strings.get(key)).poll() : null;
        takenSlot = found == null ? -1 : found.slot();
        unused.remove(key);
        // What is no text, such as a catalogue's plural rule, has a key that starts so, and no slot of its own.
        if (!key.startsWith("\0")) {
            unused.remove(keysOfSlots.get(takenSlot));
        }
        return found == null ? null : found.text();
    }

    /** What pairs a slot with its translation: its key and form, and how many had the same before it. */
    String pairing(Description slot) {
        String key = requireNonNullElse(slot.pairedBy, String.valueOf(slot.key));
        String form = slot.cases.isEmpty() ? key : key + "." + String.join(".", slot.cases);
        int count = pairings.merge(form, 1, Integer::sum);
        return count == 1 ? form : form + "\0" + count;
    }

    /** Keeps a translation, whose codes copy from {@code text}. */
    void put(Description slot, String key, KnownTranslation found, String text) {
        int number = requireNonNull(reading).slots.size();
        for (int left = copiesOf(number); left > 0; left--) {
            bySlot.put(pairing(slot), new Found<>(detached(found, text), key, number));
        }
        unused.add(key);
        keysOfSlots.put(number, key);
    }

    @Nullable
    KnownTranslation takeSlot(Description slot) {
        Found<KnownTranslation> found = bySlot.isEmpty() || slot.key == null ? null : bySlot.remove(pairing(slot));
        if (found != null) {
            takenSlot = found.slot();
            unused.remove(found.key());
        }
        return found == null ? null : found.text();
    }

    /** The translated file's slot that the last translation came from. */
    int takenSlot() {
        return takenSlot;
    }

    /** Says that the text of a key goes into the merged file by another way than a unit. */
    void markUsed(@Nullable String key) {
        unused.remove(key);
    }

    void reportUnused(String file, List<Problem> problems) {
        if (!unused.isEmpty()) {
            String some = unused.stream().limit(3).collect(Collectors.joining(", "));
            problems.add(Problem.warning(
                    "unused-translation",
                    Position.NONE,
                    "the source has no key for " + unused.size() + " of the texts in " + file + ": " + some
                            + (unused.size() > 3 ? ", …" : "")));
        } else if (!hasAny) {
            problems.add(Problem.warning("unused-translation", Position.NONE, file + " has no translations with keys"));
        }
    }

    private int copiesOf(int slot) {
        return copies.isEmpty() ? 1 : copies.getOrDefault(slot, 1);
    }

    private static KnownTranslation detached(KnownTranslation found, String text) {
        Map<CodeDraft, CodeDraft> codes = new HashMap<>();
        List<Token> tokens = new ArrayList<>(found.tokens());
        tokens.replaceAll(token -> token instanceof Token.Markup markup
                ? new Token.Markup(codes.computeIfAbsent(markup.code(), code -> detached(code, text)), markup.kind())
                : token);
        return new KnownTranslation(tokens, found.state(), found.subState());
    }

    /** The code without references into the other file, which the skeleton does not hold. */
    private static CodeDraft detached(CodeDraft code, String text) {
        Mark mark = code.mark
                .withMarkup(Template.literal(spell(code.mark.markup(), text)))
                .withSubFlows(List.of());
        Wrapper wrapper = mark.wrapper();
        CodeDraft copy = new CodeDraft(
                wrapper == null
                        ? mark
                        : mark.withWrapper(new Wrapper(
                                Template.literal(spell(wrapper.start(), text)),
                                Template.literal(spell(wrapper.end(), text)))));
        copy.end = code.end == null ? null : Template.literal(spell(code.end, text));
        return copy;
    }

    private static String spell(Template template, String text) {
        if (template instanceof Template.Literal literal) {
            return literal.text();
        }
        if (template instanceof Template.Copy copy) {
            return text.substring(copy.start(), copy.end());
        }
        if (template instanceof Template.Sequence sequence) {
            return sequence.items().stream().map(item -> spell(item, text)).collect(Collectors.joining());
        }
        if (template instanceof Template.Choice choice) {
            return spell(choice.otherwise(), text);
        }
        return spell(
                template instanceof Template.Translated translated
                        ? translated.original()
                        : ((Template.Computed) template).original(),
                text);
    }

    /** A form's key is that of its message, and then a sign and the form. */
    private static <T> void alias(Map<String, T> byKey, String key, String old) {
        for (String own : List.copyOf(byKey.keySet())) {
            if (own.startsWith(old)
                    && FORM.matcher(own).region(old.length(), own.length()).matches()) {
                byKey.putIfAbsent(key + own.substring(old.length()), requireNonNull(byKey.get(own)));
            }
        }
    }
}
