package dev.weft.formats.filter.markdown;

import dev.weft.formats.options.MarkdownOptions.Site;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a writer must know of where a translation lands. As the argument of a syntax it is the traits in lower case, and
 * then a line for each label.
 *
 * @param labels the labels that the page defines, each between line feeds; null if a skeleton does not say
 */
record Place(Set<Trait> traits, @Nullable String labels) {
    /** Skeletons store these names. */
    enum Trait {
        /** Any title, which starts no block. */
        HEADING,
        CELL,
        /** Between brackets. */
        LABEL,
        MDX,
        /** Python-Markdown, which takes a backslash before few signs. */
        MKDOCS,
        MYST
    }

    static Place parse(String argument, boolean hasLabels) {
        int end = argument.indexOf('\n');
        String names = " " + (end < 0 ? argument : argument.substring(0, end)).toUpperCase(Locale.ROOT) + " ";
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            if (names.contains(" " + trait.name() + " ")) {
                traits.add(trait);
            }
        }
        return new Place(traits, hasLabels ? argument : null);
    }

    static String argument(Source source, Set<Trait> own) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(own);
        if (source.flavour.isMdx()) {
            traits.add(Trait.MDX);
        } else if (source.flavour.site() == Site.MKDOCS) {
            traits.add(Trait.MKDOCS);
        } else if (source.flavour.site() == Site.MYST) {
            traits.add(Trait.MYST);
        }
        return traits.stream()
                        .map(trait -> trait.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" "))
                + source.labels.stream().map(label -> "\n" + label).collect(Collectors.joining("", "", "\n"));
    }

    /** A label as it is compared: case and the amount of white space do not count. */
    static String label(String written) {
        return written.strip().replaceAll("\\s++", " ").toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean startsBlock() {
        return !is(Trait.HEADING) && !is(Trait.CELL) && !is(Trait.LABEL);
    }

    boolean mayDefine(String written) {
        return labels == null || labels.contains("\n" + label(written) + "\n");
    }
}
