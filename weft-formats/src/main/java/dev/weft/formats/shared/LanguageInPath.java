package dev.weft.formats.shared;

import dev.weft.text.Languages;
import dev.weft.xliff.LanguageTags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The language that a path names, as platforms spell it: {@code values-pt-rBR/strings.xml}, {@code pl.lproj/Main.strings},
 * {@code locale/pl_PL/LC_MESSAGES/app.po}, {@code messages.fr.xlf}, {@code strings_ja.properties}.
 *
 * @param language the tag, such as {@code pt-BR}
 * @param start where the path has its name for the language
 * @param end the offset after that name
 */
public record LanguageInPath(String language, int start, int end) {
    private static final Pattern NAME = Pattern.compile(
            "(?<=^|[/._-])(?:b\\+[a-z]{2,3}(?:\\+\\w{2,8}){0,3}|(?<=^|/)[a-z]{2}_[a-z]{2}|[a-z]{2}[A-Z]{2}|[a-z]{2,3}(?:[-_](?:[A-Z][a-z]{3}|han[st]|latn|cyrl))?(?:[-_]r?[A-Z]{2}|[-_]r?\\d{3}|-[a-z]{2})?(?:@[a-z]++)?)(?=$|[/.])");

    /** The likeliest language of a path with slashes: the one nearest to its end. */
    public static Optional<LanguageInPath> of(String path) {
        return all(path).stream().findFirst();
    }

    /** Every name in a path that could be a language's, the nearest to its end first. An extension is none. */
    public static List<LanguageInPath> all(String path) {
        int extension = path.lastIndexOf('.') > path.lastIndexOf('/') ? path.lastIndexOf('.') : path.length();
        List<LanguageInPath> found = new ArrayList<>();
        Matcher name = NAME.matcher(path).region(0, extension);
        for (int from = 0;
                from < extension
                        && name.region(from, extension)
                                .useTransparentBounds(true)
                                .useAnchoringBounds(false)
                                .find(); ) {
            String tag = tag(name.group());
            boolean isKnown = Languages.isKnown(tag) && hasKnownRegion(tag);
            if (isKnown) {
                found.add(0, new LanguageInPath(tag, name.start(), name.end()));
            }
            from = isKnown ? name.end() : name.start() + 1;
        }
        return found;
    }

    private static String tag(String name) {
        return LanguageTags.normalize(name.replaceFirst("^b\\+", "")
                .replaceFirst("-r(?=[A-Z]{2}|\\d{3})|(?<=^[a-z]{2})(?=[A-Z]{2}$)", "-")
                .replace("@latin", "-Latn")
                .replace("@valencia", "-valencia")
                .replaceFirst("@.*", "")
                .replaceAll("[+_]", "-"));
    }

    private static boolean hasKnownRegion(String tag) {
        String region = Locale.forLanguageTag(tag).getCountry();
        return region.length() != 2
                || Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(region);
    }
}
