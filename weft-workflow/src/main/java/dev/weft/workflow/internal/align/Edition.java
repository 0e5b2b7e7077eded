package dev.weft.workflow.internal.align;

import dev.weft.text.Words;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Content;
import dev.weft.xliff.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The sentences of a document in one language, measured and cut into tokens. */
final class Edition {
    /** What lies between a sentence and the next. */
    enum Boundary {
        INSIDE_UNIT(1),
        /** The sentence may well go on: it ends in a colon or a semicolon, or the next starts with a small letter. */
        SOFT_INSIDE_UNIT(3),
        BETWEEN_UNITS(0.05),
        SOFT_BETWEEN_UNITS(0.15),
        /** Between a heading and a paragraph, say, between two cells, or at the end. */
        BETWEEN_KINDS(0.002);

        /** How readily a translator joins across it, beside the others. */
        final double joinability;

        Boundary(double joinability) {
            this.joinability = joinability;
        }

        boolean endsUnit() {
            return this != INSIDE_UNIT && this != SOFT_INSIDE_UNIT;
        }
    }

    private static final Set<String> SELF_CONTAINED = Set.of(
            "weft:heading", "weft:title", "weft:row", "weft:cell", "weft:cell-text", "weft:list-item", "weft:alt-text");
    private static final String CLOSERS = "\"'»«”“’›‹)]」』）";
    private static final List<String> ENDINGS = List.of(".。．｡।۔։።…", "?？؟", "!！", ":：", ";；؛", ",，、،");

    final List<Sentence> sentences;
    final Vocabulary vocabulary = new Vocabulary();
    final Tokenizer tokenizer;

    /** The distinct tokens of each sentence. */
    final int[][] tokens;

    /** The sentences that have each token. */
    final int[][] places;

    /** The mark that ends each sentence, the same in every script; a space for none. */
    final char[] endings;

    final Boundary[] boundaries;
    private final int[] lengthsBefore;
    private final int[] tokensBefore;

    /** With {@code hasKnownTexts}, each sentence as a whole is a token too. */
    Edition(List<Sentence> sentences, List<String> languages, boolean hasKnownTexts) {
        this.sentences = sentences;
        tokenizer = new Tokenizer(vocabulary, languages);
        tokens = new int[size()][];
        endings = new char[size()];
        boundaries = new Boundary[size()];
        lengthsBefore = new int[size() + 1];
        tokensBefore = new int[size() + 1];
        for (int i = 0; i < size(); i++) {
            Content content = sentences.get(i).content();
            if (hasKnownTexts) {
                tokenizer.add(Clue.KNOWN_TEXT, Texts.key(content));
            }
            if (i == 0 || boundaries[i - 1].endsUnit()) {
                // The name of a sheet is translated, and a cell's address is not.
                sentences
                        .get(i)
                        .unit()
                        .name()
                        .ifPresent(name -> tokenizer.add(Clue.PLACE, name.substring(name.lastIndexOf('!') + 1)));
            }
            tokens[i] = tokenizer.add(content).take();
            endings[i] = endingOf(content.text());
            boundaries[i] = boundaryAfter(i);
            lengthsBefore[i + 1] = lengthsBefore[i] + lengthOf(content);
            tokensBefore[i + 1] = tokensBefore[i] + Math.max(1, tokens[i].length);
        }
        vocabulary.close();
        places = Postings.inverted(tokens, vocabulary.size());
    }

    int size() {
        return sentences.size();
    }

    int length(int from, int to) {
        return lengthsBefore[to] - lengthsBefore[from];
    }

    int tokenCount(int from, int to) {
        return tokensBefore[to] - tokensBefore[from];
    }

    /** The distinct tokens of several sentences. */
    int[] tokens(int from, int to) {
        return to == from + 1
                ? tokens[from]
                : Arrays.stream(tokens, from, to)
                        .flatMapToInt(Arrays::stream)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The type of a sentence's unit, such as a heading. */
    String kind(int sentence) {
        return sentences.get(sentence).unit().type().orElse("");
    }

    private Boundary boundaryAfter(int i) {
        if (i + 1 == size()) {
            return Boundary.BETWEEN_KINDS;
        }
        String next = sentences.get(i + 1).content().text().stripLeading();
        boolean isSoft = ":;,".indexOf(endings[i]) >= 0 || (!next.isEmpty() && Character.isLowerCase(next.charAt(0)));
        Unit unit = sentences.get(i).unit();
        Unit following = sentences.get(i + 1).unit();
        if (unit.equals(following)) {
            return isSoft ? Boundary.SOFT_INSIDE_UNIT : Boundary.INSIDE_UNIT;
        }
        if (!kind(i).equals(kind(i + 1))
                || SELF_CONTAINED.contains(kind(i))
                || !unit.parent().equals(following.parent())) {
            return Boundary.BETWEEN_KINDS;
        }
        return isSoft ? Boundary.SOFT_BETWEEN_UNITS : Boundary.BETWEEN_UNITS;
    }

    private static char endingOf(String text) {
        int end = text.length();
        while (end > 0 && (Words.isSpace(text.charAt(end - 1)) || CLOSERS.indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        for (String marks : ENDINGS) {
            if (end > 0 && marks.indexOf(text.charAt(end - 1)) >= 0) {
                return marks.charAt(0);
            }
        }
        return ' ';
    }

    /** About as many letters as an alphabet would take, so that the Latin words in a Chinese text weigh rightly. */
    private static int lengthOf(Content content) {
        String text = content.flatText();
        int halves = 2;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x3040 && c < 0xD7A4) {
                halves += c < 0x3100 ? 3 : c < 0xAC00 ? 6 : 4;
            } else if (!Words.isSpace(c)) {
                halves += 2;
            }
        }
        return halves / 2;
    }
}
