package dev.weft.workflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Invents a text and its translation. The translator has a word of its own for each word, keeps names and numbers,
 * leaves words out, adds some, changes their order, and now and then makes one sentence of two, or two of one.
 */
final class InventedBook {
    /** The first letter of a script, its number of letters, and what stands between words and ends a sentence. */
    enum Script {
        LATIN("de", 'a', 26, " ", "."),
        CYRILLIC("ru", 'а', 32, " ", "."),
        HAN("zh", '一', 2000, "", "。");

        final String language;
        private final char first;
        private final int letters;
        final String space;
        private final String stop;

        Script(String language, char first, int letters, String space, String stop) {
            this.language = language;
            this.first = first;
            this.letters = letters;
            this.space = space;
            this.stop = stop;
        }
    }

    /** Sentences and their translation. Bold words stand between {@code «} and {@code »}. */
    record Thought(String source, String translation) {}

    record Paragraph(boolean isHeading, String text) {}

    private static final int VOCABULARY = 3000;

    final List<Paragraph> source = new ArrayList<>();
    final List<Paragraph> translation = new ArrayList<>();

    /** Those that both have. */
    final List<Thought> thoughts = new ArrayList<>();

    private final Random random;
    private final Script script;

    /** Of the paragraphs, one in twenty each is dropped, added, joined to the one before, or moved. */
    InventedBook(long seed, Script script, int paragraphs) {
        random = new Random(seed);
        this.script = script;
        List<Paragraph> moved = new ArrayList<>();
        for (int i = 0; i < paragraphs; i++) {
            boolean isHeading = i % 8 == 0;
            List<Thought> own = Stream.generate(() -> thought(isHeading))
                    .limit(isHeading ? 1 : 1L + random.nextInt(4))
                    .toList();
            int fate = random.nextInt(20);
            Paragraph translated = new Paragraph(
                    isHeading, own.stream().map(Thought::translation).collect(Collectors.joining(script.space)));
            Paragraph last = translation.isEmpty() ? null : translation.get(translation.size() - 1);
            if (fate != 0) {
                source.add(new Paragraph(
                        isHeading, own.stream().map(Thought::source).collect(Collectors.joining(" "))));
            }
            if (fate == 2) {
                moved.add(translated);
            } else if (fate == 3 && !isHeading && last != null && !last.isHeading()) {
                translation.set(
                        translation.size() - 1, new Paragraph(false, last.text() + script.space + translated.text()));
            } else if (fate != 1) {
                translation.add(translated);
            }
            thoughts.addAll(fate > 1 ? own : List.of());
        }
        moved.forEach(paragraph -> translation.add(random.nextInt(translation.size()), paragraph));
    }

    private Thought thought(boolean isHeading) {
        int[] first = words(isHeading ? 2 + random.nextInt(4) : 5 + random.nextInt(16));
        int kind = isHeading ? 0 : random.nextInt(24);
        String extra = isHeading ? "" : random.nextInt(6) == 0 ? " " + (10 + random.nextInt(990)) : "";
        boolean isBold = !isHeading && random.nextInt(6) == 0;
        String stop = isHeading ? "" : script.stop;
        String ours = sentence(first, false, isBold) + extra;
        String theirs = sentence(first, true, isBold) + extra;
        if (kind < 22) {
            return new Thought(ours + (isHeading ? "" : "."), theirs + stop);
        }
        int[] second = words(5 + random.nextInt(10));
        return new Thought(
                ours + (kind == 22 ? ". " : ", ") + sentence(second, false, false) + ".",
                theirs + (kind == 22 ? "," : stop) + script.space + sentence(second, true, false) + stop);
    }

    /** As in a real language, the nth commonest word is about 1/n as frequent as the first. */
    private int[] words(int count) {
        return IntStream.generate(() -> (int) Math.pow(VOCABULARY, random.nextDouble()))
                .limit(count)
                .toArray();
    }

    private String sentence(int[] words, boolean isTranslated, boolean isBold) {
        List<String> spelled = new ArrayList<>();
        for (int word : words) {
            int fate = isTranslated && spelled.size() > 1 ? random.nextInt(10) : 9;
            if (fate > 0) {
                // A synonym is another word altogether.
                spelled.add(spell(fate == 1 ? word + VOCABULARY : word, isTranslated));
            }
            if (fate == 2) {
                spelled.add(spell(words(1)[0], true));
            }
        }
        if (isBold) {
            spelled.set(1, "«" + spelled.get(1) + "»");
        }
        if (isTranslated) {
            Collections.shuffle(spelled.subList(1, spelled.size()), random);
        }
        String text = String.join(isTranslated ? script.space : " ", spelled);
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private String spell(int word, boolean isTranslated) {
        boolean isName = word > 100 && word % 40 == 0;
        Script letters = isTranslated && !isName ? script : Script.LATIN;
        Random own = new Random((2L * word + (isTranslated && !isName ? 1 : 0)) * 0x9E3779B97F4A7C15L);
        int length = letters == Script.HAN ? 1 + own.nextInt(2) : 3 + own.nextInt(word < 20 ? 2 : 7);
        StringBuilder spelled = new StringBuilder();
        own.ints(length, letters.first, letters.first + letters.letters).forEach(spelled::appendCodePoint);
        return spelled.toString();
    }
}
