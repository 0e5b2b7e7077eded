package dev.weft.xliff.internal.validate;

import dev.weft.xliff.internal.validate.common.ExtensionSchemas;
import dev.weft.xliff.internal.validate.common.LanguageCheck;
import dev.weft.xliff.internal.validate.common.UniqueIds;
import dev.weft.xliff.internal.validate.grammar.AttributeCheck;
import dev.weft.xliff.internal.validate.grammar.ChildCheck;
import dev.weft.xliff.internal.validate.v1.Xliff1Check;
import dev.weft.xliff.internal.validate.v2.Xliff2Rules;
import dev.weft.xliff.validate.Rule;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts the rules that the checks list into topics. */
public final class RuleCatalog {

    private static final Map<String, List<Rule>> TOPICS = new LinkedHashMap<>();

    static {
        topic(
                "XML and structure",
                List.of(DocumentCheck.RULES, ChildCheck.RULES, AttributeCheck.RULES, ExtensionSchemas.RULES));
        topic("Languages and ids", List.of(LanguageCheck.RULES, UniqueIds.RULES));
        topic("XLIFF 2 core", Xliff2Rules.CORE);
        topic("XLIFF 2 inline content", Xliff2Rules.INLINE);
        topic("XLIFF 2 modules", Xliff2Rules.MODULES);
        topic("XLIFF 1", Xliff1Check.RULES);
    }

    private RuleCatalog() {}

    public static List<Rule> all() {
        return TOPICS.values().stream().flatMap(List::stream).toList();
    }

    public static Map<String, List<Rule>> byTopic() {
        return Collections.unmodifiableMap(TOPICS);
    }

    private static void topic(String title, List<List<Rule>> byCheck) {
        TOPICS.put(
                title,
                byCheck.stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(Rule::id))
                        .toList());
    }
}
