package dev.weft.formats.filter.xliff;

import dev.weft.formats.spi.Syntax;
import dev.weft.formats.spi.Translation;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Several forms of a plural may show one placeholder. Angular knows it by its name, but XLIFF 2 needs an id for each. */
final class DistinctIds {
    static final Syntax SYNTAX = Syntax.of("xliff:distinct-ids", DistinctIds::write);

    private static final Pattern ID = Pattern.compile("(<ph\\s(?:[^<>]*?\\s)?id=[\"'])([^\"']*+)");

    private DistinctIds() {}

    private static String write(Translation translation) {
        String content = translation.plain();
        Set<String> taken =
                ID.matcher(content).results().map(found -> found.group(2)).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        return ID.matcher(content).replaceAll(found -> {
            String id = found.group(2);
            if (!seen.add(id)) {
                int copy = 2;
                while (!taken.add(id + "-" + copy)) {
                    copy++;
                }
                id += "-" + copy;
            }
            return Matcher.quoteReplacement(found.group(1) + id);
        });
    }
}
