package dev.weft.machine;

import dev.weft.xliff.Part;
import dev.weft.xliff.XliffDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One run: finds the gaps, asks for them, and asks again for those whose answers fail. */
final class MachineRun {
    private static final int ATTEMPTS_OF_MODELS = 3;
    private static final int ATTEMPTS_OF_OTHERS = 2;

    private final Setup setup;

    MachineRun(Setup setup) {
        this.setup = setup;
    }

    MachineResult translate(List<XliffDocument> documents) {
        List<DocumentGaps> all = new ArrayList<>();
        for (XliffDocument document : documents) {
            DocumentGaps found = new DocumentGaps(setup.isDryRun() ? document.copy() : document, setup);
            found.find(segment -> !Gap.holdsTranslation(segment) || (setup.replacesStale() && segment.isStale()), true);
            all.add(found);
        }
        return fill(all);
    }

    MachineSuggestion suggest(Part segment) {
        Excerpt excerpt = new Excerpt(segment);
        // A model is to improve on a stale target, but not to repeat a current one.
        if (!segment.isStale()) {
            excerpt.segment.removeTarget();
        }
        DocumentGaps found = new DocumentGaps(excerpt.document, setup);
        found.find(excerpt.segment::equals, false);
        MachineResult result = fill(List.of(found));
        boolean isFilled = !setup.isDryRun() && result.documents().get(0).translated() > 0;
        return new MachineSuggestion(isFilled ? excerpt.segment.target() : Optional.empty(), result);
    }

    private MachineResult fill(List<DocumentGaps> documents) {
        List<Gap> all = new ArrayList<>();
        documents.forEach(document -> all.addAll(document.gaps));
        List<Gap> asked = new ArrayList<>();
        for (Gap gap : all) {
            if (!gap.source.hasWords()) {
                gap.owner.offer(gap, gap.segment.source());
            } else if (gap.source.text().length() > setup.traits().longestText()) {
                gap.fail("the text is longer than " + setup.engine() + " takes");
            } else {
                asked.add(gap);
            }
        }
        boolean isModel = setup.traits().isLanguageModel();
        Dispatcher dispatcher = new Dispatcher(setup);
        int texts = 0;
        for (int attempt = 1; attempt <= (isModel ? ATTEMPTS_OF_MODELS : ATTEMPTS_OF_OTHERS); attempt++) {
            asked.forEach(gap -> gap.owner.await());
            try {
                dispatcher.ask(Question.of(asked, isModel));
            } finally {
                all.forEach(gap -> gap.owner.settle());
            }
            texts = attempt == 1 ? dispatcher.textsSent() : texts;
            boolean heedsWarnings = isModel && attempt == 1;
            asked.removeIf(gap -> gap.faults.isEmpty() || (gap.isFilled && !heedsWarnings));
        }
        return new MachineResult(
                documents.stream()
                        .map(document -> document.outcome(dispatcher.unsupported()))
                        .toList(),
                texts,
                dispatcher.charactersSent(),
                dispatcher.stop());
    }
}
