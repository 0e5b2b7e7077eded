package dev.weft.workflow.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Links the tokens that look alike in two documents: numbers, codes, names, and words of a common origin. */
final class Cognates {
    private static final int SHORTEST = 4;
    private static final double LIKENESS = 0.7;

    /** A word does not translate one that is so many times as frequent. */
    private static final int MOST_UNEVEN = 8;

    /** A beginning that so many words share tells nothing. */
    private static final int MOST_CANDIDATES = 60;

    private Cognates() {}

    static List<Link> between(Edition source, Edition target) {
        boolean crossesScripts = isLatin(source) != isLatin(target);
        String[] ours = spellings(source, crossesScripts);
        String[] theirs = spellings(target, crossesScripts);
        Map<String, List<Integer>> byBeginning = new HashMap<>();
        for (int token = 0; token < theirs.length; token++) {
            for (String beginning : beginnings(theirs[token])) {
                byBeginning
                        .computeIfAbsent(beginning, same -> new ArrayList<>())
                        .add(token);
            }
        }
        List<Link> links = new ArrayList<>();
        for (int token = 0; token < ours.length; token++) {
            int same = source.vocabulary.numberIn(target.vocabulary, token);
            if (same >= 0) {
                links.add(new Link(token, same, source.vocabulary.clue(token)));
            }
            Set<Integer> candidates = new TreeSet<>();
            for (String beginning : beginnings(ours[token])) {
                List<Integer> found = byBeginning.getOrDefault(beginning, List.of());
                candidates.addAll(found.size() <= MOST_CANDIDATES ? found : List.of());
            }
            for (int other : candidates) {
                int here = source.places[token].length;
                int there = target.places[other].length;
                if (other != same
                        && Math.max(here, there) <= MOST_UNEVEN * Math.min(here, there)
                        && areAlike(ours[token], theirs[other], crossesScripts)) {
                    links.add(new Link(token, other, Clue.COGNATE));
                }
            }
        }
        return links;
    }

    private static boolean areAlike(String one, String other, boolean crossesScripts) {
        if (Spellings.likeness(one, other) >= LIKENESS || one.startsWith(other) || other.startsWith(one)) {
            return true;
        }
        // Other scripts spell by ear, and some leave the vowels out or add their own.
        String consonants = crossesScripts ? Spellings.consonants(one) : "";
        return consonants.length() >= 3 && Spellings.likeness(consonants, Spellings.consonants(other)) >= 0.8;
    }

    private static List<String> beginnings(String word) {
        if (word.length() < SHORTEST) {
            return List.of();
        }
        String consonants = Spellings.consonants(word);
        return consonants.length() < 3
                ? List.of(word.substring(0, 3))
                : List.of(word.substring(0, 3), "-" + consonants.substring(0, 3));
    }

    private static String[] spellings(Edition edition, boolean romanized) {
        String[] spellings = new String[edition.vocabulary.size()];
        Arrays.setAll(spellings, token -> {
            String word = edition.vocabulary.spelling(token);
            return romanized && word.length() > 2 ? Spellings.romanized(word) : word;
        });
        return spellings;
    }

    /** Whether hardly any word is in other letters. */
    private static boolean isLatin(Edition edition) {
        Vocabulary words = edition.vocabulary;
        return IntStream.range(0, words.size())
                                .filter(token -> !Spellings.isLatin(words.spelling(token)))
                                .count()
                        * 10
                < words.size();
    }
}
