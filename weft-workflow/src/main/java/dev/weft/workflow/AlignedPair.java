package dev.weft.workflow;

import dev.weft.xliff.Content;

/**
 * A text of the source and its translation. Either may be several sentences.
 *
 * @param target the translation, with the codes of the source
 * @param confidence the probability that the two belong together, from 0 to 1
 * @param isSure whether it counts as translated. It is fuzzy if the confidence is too low, if the two differ in a link,
 * a number or code, if it joins paragraphs of the source, or if it is a sentence that was left in the source's language.
 */
public record AlignedPair(Content source, Content target, double confidence, boolean isSure) {}
