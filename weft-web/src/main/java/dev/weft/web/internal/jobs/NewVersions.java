package dev.weft.web.internal.jobs;

import dev.weft.formats.Extraction;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.workflow.Delivery;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import dev.weft.xliff.Unit;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sees to it that a new version of a job's document costs no translation. */
record NewVersions(KeptJob job) {
    private static final String EARLIER = "before-update-";

    boolean isNew(NamedFile document) throws IOException {
        KeptFile known = job.find(About.Kind.DOCUMENT, document.name(), "").orElse(null);
        return known != null && !Arrays.equals(known.current().content(), document.content());
    }

    /** The language, if a document has more of the translations that were made of a path than of their sources. */
    Optional<String> translatedAs(String path, Extraction document) throws IOException {
        // A translation may fall into other sentences, so its paragraphs count too.
        Set<String> texts = Stream.concat(
                        segments(document.document()).map(Part::source),
                        document.document().units().stream().map(Unit::source))
                .map(Wording::comparable)
                .collect(Collectors.toSet());
        for (KeptFile file : translationsOf(List.of(path))) {
            ToIntBiFunction<Content, Content> leaning = (source, target) -> Boolean.compare(
                    texts.contains(Wording.comparable(target)), texts.contains(Wording.comparable(source)));
            XliffDocument own = file.document();
            int balance = segments(own)
                            .filter(Part::hasTranslation)
                            .mapToInt(segment -> leaning.applyAsInt(segment.source(), segment.content(Side.TARGET)))
                            .sum()
                    + own.units().stream()
                            .filter(Unit::isFullyTranslated)
                            .mapToInt(unit -> leaning.applyAsInt(unit.source(), unit.targetWithIgnorables()))
                            .sum();
            if (balance > 0) {
                return Optional.of(file.about().language());
            }
        }
        return Optional.empty();
    }

    /** An update drops the translations of text that has gone, and the sources of stale ones. They live on in a memory. */
    void keepTranslationsOf(List<String> paths) throws IOException {
        List<XliffDocument> earlier = new ArrayList<>();
        for (KeptFile file : translationsOf(paths)) {
            earlier.add(file.document());
        }
        ByteArrayOutputStream tmx = new ByteArrayOutputStream();
        if (!earlier.isEmpty() && Exchange.exportMemory(earlier, tmx, null) > 0) {
            long before = job.files(About.Kind.MEMORY).stream()
                    .filter(file -> file.about().name().startsWith(EARLIER))
                    .count();
            String name = EARLIER + (before + 1) + ".tmx";
            job.workspace().add(About.of(name, About.Kind.MEMORY).in(job.id(), name, ""), tmx.toByteArray());
        }
    }

    /**
     * Takes the translations that somebody has changed in a bilingual document itself, and gives the conflicts. Dropping it
     * again cannot settle those, since it has become the earlier version by then.
     */
    static List<Problem> takeOwnTranslations(Extraction version, List<XliffDocument> earlier, XliffDocument into) {
        return Delivery.of(version.document()).against(earlier).takeInto(into).problems().stream()
                .filter(problem -> problem.rule().equals(Delivery.CONFLICT))
                .map(problem -> Problem.error("version-conflict", Position.NONE, problem.message()))
                .toList();
    }

    private List<KeptFile> translationsOf(List<String> paths) {
        Set<String> wanted = Set.copyOf(paths);
        return job.files(About.Kind.XLIFF).stream()
                .filter(file -> wanted.contains(file.about().path()))
                .toList();
    }

    private static Stream<Part> segments(XliffDocument document) {
        return document.units().stream().flatMap(unit -> unit.segments().stream());
    }
}
