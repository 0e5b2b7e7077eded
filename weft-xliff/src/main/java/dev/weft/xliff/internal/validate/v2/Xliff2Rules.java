package dev.weft.xliff.internal.validate.v2;

import dev.weft.xliff.validate.Rule;
import java.util.List;

/** The rules of this package's checks, by topic. */
public final class Xliff2Rules {
    public static final List<List<Rule>> CORE =
            List.of(Xliff2Check.RULES, HeadCheck.RULES, PartCheck.RULES, ContentLanguages.RULES, References.RULES);
    public static final List<List<Rule>> INLINE =
            List.of(CheckedContent.RULES, CodeCheck.RULES, PairCheck.RULES, HintCheck.RULES, AnnotationCheck.RULES);
    public static final List<List<Rule>> MODULES = List.of(
            ModuleAttributes.RULES,
            CandidateCheck.RULES,
            ResourceCheck.RULES,
            ChangeTrackCheck.RULES,
            SizeCheck.RULES,
            ValidationRuleCheck.RULES,
            ItsCheck.RULES,
            PluralCheck.RULES);

    private Xliff2Rules() {}
}
