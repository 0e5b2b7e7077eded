package dev.weft.text.internal;

import dev.weft.text.BreakCodes;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The content of an SRX file.
 *
 * @param cascade whether every mapping that matches a language applies, or only the first
 * @param codes where the codes at a break go, if the header says so
 */
public record SrxDocument(boolean cascade, boolean splitsSubFlows, Optional<BreakCodes> codes, List<Mapping> mappings) {
    /** The rules for the languages whose tags match a pattern. */
    public record Mapping(Pattern languages, List<SrxRule> rules) {}

    /** The rules of a language, in order of precedence. */
    public List<SrxRule> rulesFor(String tag) {
        return mappings.stream()
                .filter(mapping -> mapping.languages().matcher(tag).matches())
                .limit(cascade ? Long.MAX_VALUE : 1)
                .flatMap(mapping -> mapping.rules().stream())
                .toList();
    }
}
