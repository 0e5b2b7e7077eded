package dev.weft.xliff.edit;

import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Inline;
import dev.weft.xliff.Part;
import dev.weft.xliff.Text;
import dev.weft.xliff.Unit;
import dev.weft.xliff.internal.model.Protection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A segment's source as plain text for a machine translation engine. Each code, marker and protected span is hidden
 * behind a placeholder such as {@code ⟦1⟧}.
 *
 * <pre>{@code
 * MaskedText masked = MaskedText.of(segment);
 * unit.edit().setTarget(segment, masked.unmask(engine.translate(masked.text())));
 * }</pre>
 */
public final class MaskedText {
    // Engines like to put spaces around a number.
    private static final Pattern PLACEHOLDER = Pattern.compile("⟦\\s*+(\\d{1,9})\\s*+⟧");

    private final StringBuilder text = new StringBuilder();
    private final List<List<Inline>> hidden = new ArrayList<>();

    private MaskedText() {}

    /** Masks the source of a part. Protection may come from its unit, or from a marker in an earlier part. */
    public static MaskedText of(Part part) {
        Protection protection = new Protection(part.unit().map(Unit::translate).orElse(true));
        part.unit().stream()
                .flatMap(unit -> unit.parts().stream())
                .takeWhile(other -> !other.equals(part))
                .forEach(earlier -> earlier.source().forEach(protection::pass));
        MaskedText masked = new MaskedText();
        for (Inline inline : part.source()) {
            if (!protection.translates() && !masked.hidden.isEmpty()) {
                masked.hidden.get(masked.hidden.size() - 1).add(inline);
            } else if (protection.translates() && inline instanceof Text run) {
                masked.show(run.value());
            } else {
                masked.hide(inline);
            }
            protection.pass(inline);
        }
        return masked;
    }

    /** The text to translate. */
    public String text() {
        return text.toString();
    }

    /**
     * Puts back what was hidden. Placeholders may have moved, and those of codes that may be deleted may be gone; the
     * other half of such a span goes too.
     *
     * @throws IllegalArgumentException if a placeholder is unknown or doubled, or one that is needed is missing
     */
    public Content unmask(String translation) {
        Content.Builder content = Content.builder();
        BitSet seen = new BitSet();
        int from = 0;
        for (Matcher found = PLACEHOLDER.matcher(translation); found.find(); from = found.end()) {
            int index = Integer.parseInt(found.group(1)) - 1;
            if (index < 0 || index >= hidden.size() || seen.get(index)) {
                throw new IllegalArgumentException("The placeholder " + found.group() + " is unknown or doubled");
            }
            seen.set(index);
            content.text(translation.substring(from, found.start())).addAll(hidden.get(index));
        }
        Set<String> deleted = new HashSet<>();
        for (int i = seen.nextClearBit(0); i < hidden.size(); i = seen.nextClearBit(i + 1)) {
            if (!(hidden.get(i).size() == 1 && hidden.get(i).get(0) instanceof Code code && code.canDelete())) {
                throw new IllegalArgumentException("The translation lacks the placeholder ⟦" + (i + 1) + "⟧");
            }
            deleted.add(code.id());
        }
        return content.text(translation.substring(from))
                .build()
                .mapTags(tag -> tag instanceof Code && deleted.contains(tag.id()) ? null : tag);
    }

    /** Text that looks like a placeholder is hidden too. */
    private void show(String run) {
        int from = 0;
        for (Matcher found = PLACEHOLDER.matcher(run); found.find(); from = found.end()) {
            text.append(run, from, found.start());
            hide(new Text(found.group()));
        }
        text.append(run, from, run.length());
    }

    private void hide(Inline inline) {
        hidden.add(new ArrayList<>(List.of(inline)));
        text.append('⟦').append(hidden.size()).append('⟧');
    }
}
