package dev.weft.workflow.internal.align;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.weft.text.Words;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Tag;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes from a text all that may turn up in its translation: words, numbers, signs and codes. */
final class Tokenizer {
    /** How a stretch of characters is cut into tokens. */
    private enum Run {
        DIGITS,
        LETTERS,
        IDEOGRAPHS,
        KATAKANA,
        HIRAGANA,
        UNSPACED,
        OTHER
    }

    private static final Pattern ADDRESS = Pattern.compile("(?:href|src)=[\"']([^\"']*)");
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final String QUOTES = "\"«»„“”‹›「」『』";
    private static final String SIGNS = "?!(:;%/=+&@#$€£§°*[…";

    private final Vocabulary vocabulary;
    private final Set<String> languageNames;
    private int[] tokens = new int[64];
    private int count;

    /** The names of the languages are left out of addresses, so that /en/setup is the same as /de/setup. */
    Tokenizer(Vocabulary vocabulary, List<String> languages) {
        this.vocabulary = vocabulary;
        languageNames = languages.stream()
                .flatMap(tag -> NO_WORD.splitAsStream(tag.toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
    }

    Tokenizer add(Content content) {
        if (content.isPlain()) {
            return add(content.text());
        }
        for (Code code : content.codes()) {
            if (code.kind() != Tag.Kind.END) {
                add(Clue.MARKUP, CodeMatch.kindOf(code));
                String meaning = meaningOf(code);
                if (!meaning.isEmpty()) {
                    add(
                            code.kind() == Tag.Kind.STANDALONE || code.type().orElse(null) == Code.Type.LINK
                                    ? Clue.CODE
                                    : Clue.MARKUP,
                            meaning);
                }
            }
        }
        return add(Texts.readable(content));
    }

    /** What a code stands for, without the parts that differ between languages. */
    String meaningOf(Code code) {
        String meaning = Texts.meaning(code);
        Matcher address = ADDRESS.matcher(meaning);
        boolean hasAddress = address.find();
        if (!hasAddress && code.type().orElse(null) != Code.Type.LINK) {
            return meaning.strip();
        }
        return NO_WORD.splitAsStream((hasAddress ? address.group(1) : meaning).toLowerCase(Locale.ROOT))
                .filter(piece -> !piece.isEmpty() && !languageNames.contains(piece))
                .collect(Collectors.joining("/"));
    }

    Tokenizer add(Clue clue, String text) {
        keep(vocabulary.other(clue, text));
        return this;
    }

    private Tokenizer add(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
        for (int start = 0, end; start < text.length(); start = end) {
            Run run = runOf(text.codePointAt(start));
            end = text.offsetByCodePoints(start, 1);
            while (run != Run.OTHER && run != Run.IDEOGRAPHS && end < text.length() && continues(run, text, end)) {
                end += Character.charCount(text.codePointAt(end));
            }
            switch (run) {
                case DIGITS -> add(Clue.NUMBER, valueOf(text.substring(start, end)));
                case LETTERS, IDEOGRAPHS, KATAKANA -> keep(vocabulary.word(text.substring(start, end)));
                case UNSPACED -> addByDictionary(text.substring(start, end));
                case OTHER -> addSign(text.charAt(start));
                case HIRAGANA -> {
                    // These are endings and particles.
                }
            }
        }
        return this;
    }

    /** The distinct tokens that were added since the last call. */
    int[] take() {
        Arrays.sort(tokens, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || tokens[i] != tokens[i - 1]) {
                tokens[distinct++] = tokens[i];
            }
        }
        count = 0;
        return Arrays.copyOf(tokens, distinct);
    }

    /** A number goes on after the sign that groups its digits, which differs between languages. */
    private static boolean continues(Run run, String text, int at) {
        return runOf(text.codePointAt(at)) == run
                || (run == Run.DIGITS
                        && ".,'’".indexOf(text.charAt(at)) >= 0
                        && at + 1 < text.length()
                        && Character.isDigit(text.charAt(at + 1)))
                || (run == Run.DIGITS
                        && text.charAt(at) == ' '
                        && text.startsWith("00", at + 2)
                        && Character.isDigit(text.charAt(at + 1)));
    }

    private static Run runOf(int c) {
        if (Character.isDigit(c)) {
            return Run.DIGITS;
        }
        if (!Character.isAlphabetic(c) && Character.getType(c) != Character.NON_SPACING_MARK) {
            return Run.OTHER;
        }
        if (c == 'ー') {
            return Run.KATAKANA;
        }
        if (!Words.isUnspaced(c)) {
            return Run.LETTERS;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN -> Run.IDEOGRAPHS;
            case KATAKANA -> Run.KATAKANA;
            case HIRAGANA -> Run.HIRAGANA;
            default -> Run.UNSPACED;
        };
    }

    /** The digits of a number in any script, without separators and leading zeros. */
    static String valueOf(String number) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < number.length(); i++) {
            int digit = Character.digit(number.codePointAt(i), 10);
            if (digit > 0 || (digit == 0 && !digits.isEmpty())) {
                digits.append(digit);
            }
        }
        return digits.toString();
    }

    private void addByDictionary(String run) {
        BreakIterator words = BreakIterator.getWordInstance(ULocale.ROOT);
        words.setText(run);
        for (int start = 0, end = words.next(); end != BreakIterator.DONE; start = end, end = words.next()) {
            keep(vocabulary.word(run.substring(start, end)));
        }
    }

    private void addSign(char sign) {
        if (QUOTES.indexOf(sign) >= 0) {
            add(Clue.SIGN, "\"");
        } else if (SIGNS.indexOf(sign) >= 0) {
            add(Clue.SIGN, String.valueOf(sign));
        }
    }

    private void keep(int token) {
        if (token >= 0) {
            tokens = count < tokens.length ? tokens : Arrays.copyOf(tokens, 2 * count);
            tokens[count++] = token;
        }
    }
}
