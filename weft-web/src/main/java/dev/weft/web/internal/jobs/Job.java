package dev.weft.web.internal.jobs;

import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.files.Tally;
import dev.weft.workflow.Analyzer;
import dev.weft.workflow.Exchange;
import dev.weft.workflow.FileRole;
import dev.weft.xliff.State;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Documents, each with an XLIFF file for each language. Thread-safe. */
public sealed interface Job permits KeptJob, ProjectJob {
    /** A file, and for XLIFF how far it has come, or why it cannot be read. */
    record Standing(KeptFile file, Optional<Tally> tally, Optional<Problem> failure) {
        public static Standing of(KeptFile file) {
            return new Standing(file, Optional.empty(), Optional.empty());
        }
    }

    String id();

    JobSettings settings();

    /** Its documents, XLIFF files, memories, glossaries and attachments. */
    List<KeptFile> files();

    /** The same with their progress, which takes time. */
    List<Standing> standings() throws IOException;

    /** Changes the settings that the JSON has, and extracts the documents for each new language. */
    List<Outcome> change(Map<?, ?> fields) throws IOException;

    /** Takes dropped files, each for what it is, or all for the one thing that is given. */
    List<Outcome> take(NamedFile dropped, @Nullable FileRole role, boolean returnedWins) throws IOException;

    /** Counts the words that are to be paid for. */
    List<Analyzer.Counted> count(Analyzer analyzer, List<String> languages) throws IOException;

    /** What a translator gets: tables of that form, or else XLIFF. */
    Export send(@Nullable Exchange form, List<String> languages) throws IOException;

    /** A folder for each language, with the translated documents and the attachments. */
    Export documents(Optional<State> minState, List<String> languages) throws IOException;

    /** Removes a file. A document takes its translations with it. */
    void remove(KeptFile file) throws IOException;

    void delete() throws IOException;

    default List<KeptFile> files(About.Kind kind) {
        return files().stream().filter(file -> file.about().kind() == kind).toList();
    }

    /** Its XLIFF files in some languages, by language and path. */
    default List<KeptFile> translations(List<String> languages) {
        return files(About.Kind.XLIFF).stream()
                .filter(file -> languages.contains(file.about().language()))
                .sorted(Comparator.comparingInt((KeptFile file) ->
                                languages.indexOf(file.about().language()))
                        .thenComparing(file -> file.about().path()))
                .toList();
    }

    /** All confirmed translations as TMX. */
    default Export memory(List<String> languages) throws IOException {
        List<XliffDocument> documents = new ArrayList<>();
        for (KeptFile file : translations(languages)) {
            documents.add(file.document());
        }
        ByteArrayOutputStream tmx = new ByteArrayOutputStream();
        Exchange.exportMemory(documents, tmx, null);
        return new Export(new NamedFile(settings().downloadName(languages, "tmx"), tmx.toByteArray()), List.of());
    }
}
