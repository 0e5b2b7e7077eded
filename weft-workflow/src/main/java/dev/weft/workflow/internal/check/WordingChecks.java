package dev.weft.workflow.internal.check;

import dev.weft.text.Variable;
import dev.weft.text.Words;
import dev.weft.workflow.Check;
import dev.weft.workflow.internal.Texts;
import dev.weft.xliff.Annotation;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks numbers, addresses, tags in plain text, spaces, doubled words and punctuation. */
final class WordingChecks {
    private static final Pattern URL = Pattern.compile(
            "\\b(?:https?://|www\\.)[!#-&*-;=?-Z^-z~]++|(?<![\\w.+-])[\\w.+-]++@[\\w-]++(?:\\.[\\w-]++)++");
    private static final Pattern NUMBER =
            Pattern.compile("\\p{Nd}++(?:[.,'’:/\\-\u00A0\u2009\u202F\u066B\u066C]\\p{Nd}++| \\p{Nd}{3}(?!\\p{Nd}))*+");
    private static final Pattern TAG = Pattern.compile("</?[A-Za-z][^<>]*+>|&#?\\w++;");

    private static final Pattern END_TAG = Pattern.compile("</([A-Za-z][\\w:-]*+)>");

    /** In these languages a word is doubled to mean something. */
    private static final Set<String> REDUPLICATING = Set.of(
            "id", "ms", "vi", "tl", "fil", "sw", "tr", "hi", "bn", "ur", "pa", "mr", "ne", "gu", "ta", "te", "kn", "ml",
            "th", "ko", "fa");

    private static final Set<String> MAY_DOUBLE = Set.of(
            "had", "that", "die", "der", "das", "den", "sie", "nous", "vous", "dat", "het", "je", "ze", "det", "som",
            "om", "se", "si", "to", "para", "da");

    /** The marks that end a sentence, by kind. */
    private static final List<String> ENDINGS = List.of("…", ".。．।۔։።។။", "?？؟;՞", "!！՜", ":：՝");

    private static final Pattern ACCELERATOR =
            Pattern.compile("(?<!\\p{Lu})&(?!\\w++[;=])\\p{L}|(?<=\\p{Lu})&(?!\\w++[;=])\\p{Ll}");
    /** A first weekday, an encoding or a width, which each language sets for itself. */
    private static final Pattern SETTING =
            Pattern.compile("\\d|(?i:ISO|UTF|CP|windows)[-\\d]++|(?:[a-z-]++: ?)?[\\d.]++(?:r?em|ch|px);?");

    private static final int LONGEST_LABEL = 12;

    /** Small and round numbers may be written as words. */
    private static final Pattern IN_WORDS = Pattern.compile("1?\\d|[1-9]0{1,3}|1,000");

    private WordingChecks() {}

    static void check(Pair pair) {
        checkSame(pair);
        checkNumbers(pair);
        if (mayHaveAddress(pair.source)) {
            URL.matcher(pair.source)
                    .results()
                    .map(found -> found.group().replaceFirst("[.,:;!?]+$", ""))
                    .filter(url -> !pair.target.contains(site(url))
                            && !site(url).matches(".*\\b(?:example|domain|yourdomain)\\b.*"))
                    .forEach(url -> pair.report(Check.URLS, "lacks " + url));
        }
        checkTags(pair);
        if (pair.wants(Check.EDGE_SPACE)) {
            checkSpace(pair);
        }
        checkAccelerator(pair);
        if (pair.wants(Check.DOUBLED_WORD) && !REDUPLICATING.contains(pair.language)) {
            doubled(prose(pair.target))
                    .filter(word -> doubled(prose(pair.source)).isEmpty())
                    .ifPresent(
                            word -> pair.report(Check.DOUBLED_WORD, "has " + Findings.quote(word) + " twice in a row"));
        }
        if (pair.wants(Check.END_PUNCTUATION)) {
            checkEnd(pair);
        }
    }

    /** A translation may well lead to another page of the same site. */
    private static String site(String address) {
        return address.replaceFirst("^https?://(?:www\\.)?|^www\\.", "").replaceFirst("[/?#].*", "");
    }

    /** "Q&A" and "R&amp;D" mark no key, and "&&" is the sign itself. */
    private static void checkAccelerator(Pair pair) {
        if (pair.source.indexOf('&') >= 0
                && Words.count(pair.source) <= LONGEST_LABEL
                && pair.source.chars().filter(c -> c == '&').count() == 1
                && ACCELERATOR.matcher(pair.source).find()
                && pair.target.replace("&&", "").indexOf('&') < 0) {
            pair.report(Check.ACCELERATOR, "lacks the & that marks its key");
        }
    }

    /** Markup that an extractor has left as text. Only an element that ends is surely markup, unlike {@code <name>}. */
    private static void checkTags(Pair pair) {
        if (pair.source.contains("</")) {
            END_TAG.matcher(pair.source).results().forEach(end -> {
                String start = "<" + end.group(1);
                boolean hasStart = pair.target.contains(start);
                if (hasStart != pair.target.contains(end.group()) && pair.source.contains(start)) {
                    pair.report(Check.CODE_MISSING, "lacks " + (hasStart ? end.group() : start + ">"));
                }
            });
        }
    }

    /** The text without its variables, tags and addresses. */
    private static String prose(String text) {
        StringBuilder prose = new StringBuilder(text);
        List<Variable> variables = VariableChecks.VARIABLES.find(text);
        for (int i = variables.size() - 1; i >= 0; i--) {
            prose.replace(variables.get(i).start(), variables.get(i).end(), "\uFFFC");
        }
        String untagged = text.indexOf('<') < 0 && text.indexOf('&') < 0
                ? prose.toString()
                : TAG.matcher(prose).replaceAll("\uFFFC");
        return mayHaveAddress(text) ? URL.matcher(untagged).replaceAll("\uFFFC") : untagged;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayHaveAddress(String text) {
        return text.contains("://") || text.contains("www.") || text.indexOf('@') >= 0;
    }

    /** Names and short labels are often the same, and so is what somebody has signed off. */
    private static void checkSame(Pair pair) {
        if (pair.wants(Check.SAME_AS_SOURCE)
                && pair.source.equals(pair.target)
                && !pair.segment.state().isAtLeast(State.REVIEWED)
                && !pair.language.equals(Texts.language(pair.unit.sourceLanguage()))) {
            String open = prose(pair.unit.annotations(Side.SOURCE).stream()
                    .map(Annotation::text)
                    .reduce(prose(pair.source), (text, marked) -> text.replace(marked, " ")));
            boolean isSentence = Words.count(open) >= 3
                    && Stream.of(open.split(" ", -1))
                            .skip(1)
                            .anyMatch(word -> word.matches("[\\p{Ll}\\p{Lo}]{2,}\\p{P}?"));
            if (isSentence || open.codePoints().filter(Words::isUnspaced).count() > 8) {
                pair.report(Check.SAME_AS_SOURCE, "is the same as the source");
            }
        }
    }

    /** Separators differ between languages, and a date's parts change places. */
    private static void checkNumbers(Pair pair) {
        if (!hasDigit(pair.source)
                || pair.isNarrowForm()
                || SETTING.matcher(pair.source).matches()
                || VariableChecks.isMessage(pair.source)) {
            return;
        }
        String source = prose(pair.source);
        String target = prose(pair.target);
        Set<String> present = new HashSet<>();
        NUMBER.matcher(target).results().map(found -> groups(found.group())).forEach(groups -> {
            present.add(plain(String.join("", groups)));
            groups.forEach(group -> present.add(plain(group)));
        });
        NUMBER.matcher(source).results().forEach(found -> {
            List<String> groups = groups(found.group());
            String whole = plain(String.join("", groups));
            boolean mayBeWord =
                    present.isEmpty() && IN_WORDS.matcher(found.group()).matches();
            boolean isTime = source.substring(found.end(), Math.min(source.length(), found.end() + 5))
                    .matches("(?is)\\s?[ap]\\.?m\\b.*");
            if (!mayBeWord
                    && !isTime
                    && !present.contains(whole)
                    && !groups.stream().map(WordingChecks::plain).allMatch(present::contains)) {
                pair.report(Check.NUMBERS, "lacks the number " + found.group());
            }
        });
    }

    private static List<String> groups(String number) {
        StringBuilder ascii = new StringBuilder();
        number.codePoints()
                .forEach(c -> ascii.append(Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : ' '));
        return List.of(ascii.toString().split(" ", -1));
    }

    private static String plain(String digits) {
        return digits.startsWith("0") ? digits.replaceFirst("^0+(?=.)", "") : digits;
    }

    /** Where white space is not preserved, a line break at an edge is the file's layout. */
    private static void checkSpace(Pair pair) {
        if (!pair.segment.preservesSpace() && (pair.source.contains("\n") || pair.target.contains("\n"))) {
            return;
        }
        for (boolean start : List.of(true, false)) {
            // Between sentences, the space is the target language's, and a merge sets it.
            List<Part> parts = pair.unit.parts();
            if (!pair.segment.equals(parts.get(start ? 0 : parts.size() - 1))) {
                continue;
            }
            boolean inSource = Words.isSpace(pair.source.charAt(start ? 0 : pair.source.length() - 1));
            int edge = pair.target.isEmpty() ? '.' : pair.target.charAt(start ? 0 : pair.target.length() - 1);
            boolean needsNone = Words.isUnspaced(edge) || edge >= 0x3001;
            if (inSource != Words.isSpace(edge) && !needsNone) {
                pair.report(
                        Check.EDGE_SPACE,
                        (start ? "starts" : "ends")
                                + (inSource
                                        ? " without the source's space"
                                        : " with a space, and the source does not"));
            }
        }
    }

    private static Optional<String> doubled(String text) {
        String previous = "";
        for (int start = 0, end = 0; start < text.length(); start = ++end) {
            while (end < text.length() && Character.isLetter(text.charAt(end))) {
                end++;
            }
            String word = text.substring(start, end);
            boolean isWhole = end == text.length() || "-'’".indexOf(text.charAt(end)) < 0;
            if (word.length() > 1
                    && isWhole
                    && previous.regionMatches(true, 0, word, 0, Math.max(word.length(), previous.length()))
                    && Character.isLowerCase(word.charAt(0))
                    && !MAY_DOUBLE.contains(word)) {
                return Optional.of(word);
            }
            previous = end < text.length() && text.charAt(end) == ' ' && (start == 0 || text.charAt(start - 1) == ' ')
                    ? word
                    : "";
        }
        return Optional.empty();
    }

    private static void checkEnd(Pair pair) {
        int source = ending(pair.source);
        int target = ending(pair.target);
        if (source < 0 || source == target) {
            return;
        }
        // Thai and Lao end a sentence with a space, Japanese asks with a full stop, and one word with a stop is an
        // abbreviation.
        boolean mayDiffer = pair.language.matches("th|lo")
                || (pair.language.equals("ja") && target >= 0)
                || (source == 1 && Words.count(pair.source) < 3)
                || (source == 3 && target == 1)
                || (pair.language.equals("hy") && target >= 0);
        if (!mayDiffer) {
            pair.report(
                    Check.END_PUNCTUATION,
                    "does not end in \"" + ENDINGS.get(source).charAt(0) + "\", as the source does");
        }
    }

    /** Quotes, brackets and the padding of a pseudo-translation may follow the mark. */
    private static int ending(String text) {
        int end = text.length();
        while (end > 0
                && (Words.isSpace(text.charAt(end - 1))
                        || "\"'”“’»«」』)）]·\u200E\u200F\u202C".indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        char last = end == 0
                ? ' '
                : text.startsWith("...", end - 3) || text.charAt(end - 1) == '⋯' ? '…' : text.charAt(end - 1);
        int kind = ENDINGS.size() - 1;
        while (kind >= 0 && ENDINGS.get(kind).indexOf(last) < 0) {
            kind--;
        }
        return kind;
    }
}
