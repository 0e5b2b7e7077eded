package dev.weft.formats.filter.dita;

import dev.weft.formats.options.DitaOptions;
import dev.weft.formats.support.markup.XmlSource;
import dev.weft.formats.support.vocabulary.Treatment;
import dev.weft.formats.support.vocabulary.Treatment.Role;
import dev.weft.formats.support.vocabulary.Vocabulary;
import dev.weft.xliff.xml.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Treats the elements of one map or topic. */
final class DitaVocabulary implements Vocabulary {
    private static final int LONGEST_CONTEXT = 1000;

    private final DitaFile file;
    private final Library library;
    private final Ditaval ditaval;
    private final boolean takesCode;

    /** The elements in which a phrase is an item, not a part of a sentence. */
    private final Set<Treatment> lists = new HashSet<>();

    /** The block whose text was met last. It tells of the reused blocks that follow it. */
    private @Nullable Treatment lastText;

    DitaVocabulary(DitaFile file, Library library, Ditaval ditaval) {
        this.file = file;
        this.library = library;
        this.ditaval = ditaval;
        takesCode = file.part.document().option(DitaOptions.CODE);
    }

    @Override
    public void treat(XmlElement element, Treatment treatment) {
        List<String> types = file.types(element);
        treatment.role = role(element, types, treatment);
        treatment.preservesSpace |= DitaElements.isPreformatted(types);
        treatment.excluded |= ditaval.excludes(element) || !file.translate;
        String translate = file.value(element, "translate");
        treatment.translate = translate.matches("yes|no")
                ? translate.equals("yes")
                : treatment.translate
                        && !DitaElements.isUntranslated(types)
                        && (takesCode || !DitaElements.isCode(types));
        treatment.statesLanguage = treatment.translate;
        treatment.isTerm = types.contains("term") || types.contains("glossterm");
        treatment.type = types.contains("title")
                ? "heading"
                : types.contains("indexterm") ? "index-term" : types.contains("fn") ? "footnote" : "";
        if (!treatment.isTranslated()) {
            return;
        }
        if (Library.isReused(element)
                || (treatment.role == Role.INLINE && element.children().isEmpty())) {
            show(element, treatment);
        } else if (treatment.role != Role.INLINE && treatment.role != Role.NESTED && XmlSource.hasOwnText(element)) {
            lastText = treatment;
        }
        treatment.excluded = Library.isReused(element);
        element.attributes().filter(DitaElements::holdsText).forEach(treatment::translate);
    }

    private Role role(XmlElement element, List<String> types, Treatment treatment) {
        if (types.contains("keywords") || types.contains("topicmeta") || types.contains("bookmeta")) {
            lists.add(treatment);
        }
        Role role = DitaElements.role(types);
        boolean isItem = lists.contains(treatment.parent);
        if (isItem || (types.contains("image") && "break".equals(element.attribute("placement")))) {
            return Role.BLOCK;
        }
        // With its class, an element that is no phrase is known to be a block.
        return role == Role.INFERRED && file.value(element, "class").contains("/") ? Role.BLOCK : role;
    }

    private void show(XmlElement reference, Treatment treatment) {
        treatment.shown = library.shownText(file, reference);
        if (treatment.role != Role.INLINE
                && lastText != null
                && !treatment.shown.isEmpty()
                && lastText.context.length() < LONGEST_CONTEXT) {
            lastText.context += (lastText.context.isEmpty() ? "Followed by reused text: " : "\n") + treatment.shown;
        }
    }
}
