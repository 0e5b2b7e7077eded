package dev.weft.cli.command;

import static java.util.Objects.requireNonNullElse;

import dev.weft.cli.shell.UsageException;
import dev.weft.xliff.LanguageTags;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values of {@code --price}: an amount for all languages, and some for single ones. */
final class WordPrices {
    private static final Pattern PRICE = Pattern.compile("(?:([\\w-]+)=)?(\\d{0,9}\\.?\\d{1,9})");

    private final Map<String, BigDecimal> byLanguage = new HashMap<>();

    WordPrices(List<String> given) {
        for (String price : given) {
            Matcher found = PRICE.matcher(price.strip());
            if (!found.matches()
                    || byLanguage.put(
                                    LanguageTags.normalize(requireNonNullElse(found.group(1), "")),
                                    new BigDecimal(found.group(2)))
                            != null) {
                throw new UsageException("--price takes one amount for a language, as in 0.12 or de=0.12,fr=0.1.");
            }
        }
        if (byLanguage.size() > 1
                && given.stream().anyMatch(price -> price.matches("\\d+"))
                && given.stream().noneMatch(price -> price.contains("."))) {
            throw new UsageException(
                    "a comma parts the languages of --price; write its amounts with a point, as in de=0.12.");
        }
    }

    BigDecimal of(String language) {
        return Stream.of(language, language.replaceFirst("-.*", ""), "")
                .map(byLanguage::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new UsageException("--price has no amount for "
                        + (language.isEmpty() ? "files without a target language" : language) + "."));
    }
}
