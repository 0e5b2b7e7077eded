package dev.weft.cli.openxliff;

import dev.weft.workflow.Leverager;
import dev.weft.workflow.TranslationMemory;
import dev.weft.xliff.State;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import java.io.IOException;
import java.util.List;

/** {@code iceMatches}: {@code leverage}, which here fills only what matches in context, and keeps its approval. */
final class IceMatches {
    private IceMatches() {}

    static int run(Flags flags) throws IOException {
        String old = flags.required("-old");
        return flags.work("-new", job -> {
            State approved = MergeScript.approved(flags.read(old));
            XliffDocument document = Xliff.read(flags.path("-new"));
            Leverager.Result result = Leverager.with(TranslationMemory.of(List.of(flags.path("-old"))))
                    .minSimilarity(100)
                    .maxMatches(1)
                    .fillOnlyInContext()
                    .approveFrom(approved)
                    .build()
                    .leverage(document);
            result.problems().forEach(job::report);
            job.say(result.filled() + " segments filled");
            Xliff.write(document, flags.path("-new"));
        });
    }
}
