package dev.weft.formats.spi;

import dev.weft.xliff.Code;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Markup inside a slot, which the translator sees as a code. Start from a factory method.
 *
 * @param markup the native text; of a span, its start
 * @param subType a sub-type of XLIFF, or empty
 * @param display what the translator is shown, or empty
 * @param equivalent the plain text that stands for it, or empty
 * @param identity what makes a mark in an existing translation the same as one in the source
 */
public record Mark(
        Code.Type type,
        Template markup,
        Set<Trait> traits,
        String subType,
        String display,
        String equivalent,
        String identity,
        List<Handle> subFlows,
        @Nullable Wrapper wrapper) {

    /** What may be done with a mark. */
    public enum Trait {
        /** A translation without it is not merged. */
        REQUIRED,
        /** It may not be copied. */
        UNIQUE,
        /** It keeps its order among the marks that have this trait. */
        ORDERED,
        /** It is a word of the sentence, so it stays in the unit even at an edge. */
        WORD,
        /** A span that stays directly inside the same span with this trait, or outside all of them. */
        NESTED,
        /** Its markup is decoded text, which the syntax of the place escapes. */
        TEXT
    }

    private static final Set<Trait> NEEDED = Set.of(Trait.REQUIRED, Trait.UNIQUE);
    private static final Set<Trait> LINK = Set.of(Trait.REQUIRED, Trait.NESTED);
    private static final Set<Trait> OBJECT = Set.of(Trait.REQUIRED, Trait.UNIQUE, Trait.WORD);
    private static final Set<Trait> VARIABLE = Set.of(Trait.REQUIRED, Trait.WORD, Trait.TEXT);

    public Mark {
        traits = Set.copyOf(traits);
        subFlows = List.copyOf(subFlows);
    }

    /** Formatting, which may be dropped and copied. */
    public static Mark format(Template markup) {
        return of(Code.Type.FORMAT, markup, Set.of());
    }

    /** Formatting that is written around each run of text inside the span. */
    public static Mark format(Wrapper wrapper) {
        return format(Template.nothing()).withWrapper(wrapper);
    }

    public static Mark lineBreak(Template markup) {
        return format(markup).withSubType("xlf:lb").withEquivalent("\n");
    }

    /** A link, which may be neither dropped nor put inside another. */
    public static Mark link(Template markup) {
        return of(Code.Type.LINK, markup, LINK);
    }

    /** Something that the document needs but that is no word: a bookmark, a comment, a footnote's reference. */
    public static Mark anchor(Template markup) {
        return of(Code.Type.OTHER, markup, NEEDED);
    }

    /** Something that stands in the sentence like a word: a field, a formula, inline code. */
    public static Mark object(Template markup) {
        return of(Code.Type.OTHER, markup, OBJECT);
    }

    public static Mark image(Template markup) {
        return of(Code.Type.IMAGE, markup, OBJECT);
    }

    /** A variable, given as decoded text. */
    public static Mark variable(String text) {
        return new Mark(Code.Type.UI, Template.literal(text), VARIABLE, "xlf:var", text, text, text, List.of(), null);
    }

    private static Mark of(Code.Type type, Template markup, Set<Trait> traits) {
        return new Mark(type, markup, traits, "", "", "", "", List.of(), null);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public Mark with(Trait trait) {
        return withTrait(trait, true);
    }

    public Mark without(Trait trait) {
        return withTrait(trait, false);
    }

    public Mark withMarkup(Template changed) {
        return new Mark(type, changed, traits, subType, display, equivalent, identity, subFlows, wrapper);
    }

    /** Sets a sub-type. {@code xlf:b}, {@code xlf:i}, {@code xlf:u}, {@code xlf:lb} and {@code xlf:pb} are formatting's. */
    public Mark withSubType(String changed) {
        return new Mark(type, markup, traits, changed, display, equivalent, identity, subFlows, wrapper);
    }

    /** Sets what is shown, and the identity if there is none yet. */
    public Mark withDisplay(String changed) {
        String same = identity.isEmpty() ? changed : identity;
        return new Mark(type, markup, traits, subType, changed, equivalent, same, subFlows, wrapper);
    }

    public Mark withEquivalent(String changed) {
        return new Mark(type, markup, traits, subType, display, changed, identity, subFlows, wrapper);
    }

    public Mark withIdentity(String changed) {
        return new Mark(type, markup, traits, subType, display, equivalent, changed, subFlows, wrapper);
    }

    /** Names the slots whose text lies inside this markup. */
    public Mark withSubFlows(List<Handle> slots) {
        return new Mark(type, markup, traits, subType, display, equivalent, identity, slots, wrapper);
    }

    public Mark withWrapper(Wrapper changed) {
        return new Mark(type, markup, traits, subType, display, equivalent, identity, subFlows, changed);
    }

    private Mark withTrait(Trait trait, boolean has) {
        if (is(trait) == has) {
            return this;
        }
        Set<Trait> changed = EnumSet.noneOf(Trait.class);
        changed.addAll(traits);
        if (!changed.remove(trait)) {
            changed.add(trait);
        }
        return new Mark(type, markup, changed, subType, display, equivalent, identity, subFlows, wrapper);
    }
}
