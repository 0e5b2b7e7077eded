package dev.weft.workflow.internal.align;

import dev.weft.text.Words;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the user's memory and glossary teach about two documents. */
record KnownTexts(List<Link> links, List<Example> examples) {
    /** In a text of so few words, each may be taken for the translation of each. */
    private static final int TERM = 3;

    static KnownTexts of(List<Map.Entry<Content, Content>> translations, Edition source, Edition target) {
        KnownTexts known = new KnownTexts(new ArrayList<>(), new ArrayList<>());
        for (Map.Entry<Content, Content> translation : translations) {
            int[] ours = source.tokenizer.add(translation.getKey()).take();
            int[] theirs = target.tokenizer.add(translation.getValue()).take();
            known.link(
                    source.tokenizer
                            .add(Clue.KNOWN_TEXT, Texts.key(translation.getKey()))
                            .take(),
                    target.tokenizer
                            .add(Clue.KNOWN_TEXT, Texts.key(translation.getValue()))
                            .take(),
                    Clue.KNOWN_TEXT);
            if (isTerm(translation.getKey()) && isTerm(translation.getValue())) {
                known.link(words(ours, source), words(theirs, target), Clue.TRANSLATED_WORD);
            } else {
                known.examples.add(new Example(ours, theirs));
            }
        }
        return known;
    }

    private static boolean isTerm(Content text) {
        return Words.count(text.text()) <= TERM;
    }

    /** Those that are not as common as "the" or "of". */
    private static int[] words(int[] tokens, Edition edition) {
        return Arrays.stream(tokens)
                .filter(token -> edition.vocabulary.clue(token).isWord()
                        && edition.places[token].length <= Math.max(5, edition.size() / 5))
                .toArray();
    }

    private void link(int[] ours, int[] theirs, Clue clue) {
        for (int source : ours) {
            for (int target : theirs) {
                links.add(new Link(source, target, clue));
            }
        }
    }
}
