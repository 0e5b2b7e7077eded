package dev.weft.web.internal.jobs;

import dev.weft.formats.ExtractedXliff;
import dev.weft.text.LanguageMatch;
import dev.weft.web.internal.files.About;
import dev.weft.web.internal.files.KeptFile;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.workflow.Importer;
import dev.weft.workflow.ReviewTable;
import dev.weft.xliff.LanguageTags;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import dev.weft.xliff.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the files of a job that a returned XLIFF file or review table belongs to. Its name does not matter. */
record Returns(KeptJob job, boolean returnedWins) {
    private record Address(String path, Optional<String> language) {
        static Address of(XliffFile file) {
            return new Address(file.original().orElse(""), file.targetLanguage());
        }

        XliffDocument cutFrom(XliffDocument whole) {
            XliffDocument own = whole.copy();
            own.files().stream().filter(file -> !equals(of(file))).toList().forEach(own::remove);
            language.ifPresent(own::setTargetLanguage);
            return own;
        }
    }

    /** Whether XLIFF is a document to be translated, as Xcode's is: another tool has made it, and of no document here. */
    boolean isSource(NamedFile file) throws IOException {
        try {
            List<XliffFile> files = Xliff.read(file.open()).files();
            return files.stream()
                    .noneMatch(each -> each.attributes().get(ExtractedXliff.SKELETON) != null
                            || job.files(About.Kind.XLIFF).stream()
                                    .anyMatch(known -> known.about()
                                            .path()
                                            .equals(each.original().orElse(""))));
        } catch (InputException reportedAsAReturn) {
            return false;
        }
    }

    /** Tools join the files of several documents or languages into one, so each goes its own way. */
    Outcome xliff(NamedFile file) throws IOException {
        XliffDocument returned = Xliff.read(file.open());
        List<Address> addresses =
                returned.files().stream().map(Address::of).distinct().toList();
        List<Problem> problems = new ArrayList<>();
        Outcome.Action action = Outcome.Action.REFUSED;
        int changed = 0;
        for (Address address : addresses) {
            XliffDocument own = addresses.size() == 1 ? returned : address.cutFrom(returned);
            try {
                Importer.Result result =
                        translation(address.path(), address.language()).takeIn(own, returnedWins);
                action = Outcome.Action.RETURNED;
                changed += result.changed();
                problems.addAll(result.problems());
            } catch (InputException e) {
                problems.add(e.problem());
            }
        }
        return new Outcome(file.name(), action, changed, problems);
    }

    Outcome table(NamedFile file) throws IOException {
        ReviewTable table = ReviewTable.read(file.open());
        Importer importer = returnedWins ? Importer.create().preferringTable() : Importer.create();
        List<Importer.Outcome> outcomes = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (String path :
                table.lines().stream().map(ReviewTable.Line::file).distinct().toList()) {
            try {
                outcomes.addAll(translation(path, table.targetLanguage())
                        .rewrite(document -> importer.merge(
                                ReviewTable.read(file.open(), document)
                                        .only(line -> line.file().equals(path) && (!returnedWins || line.isEdited())),
                                document)));
            } catch (InputException e) {
                problems.add(e.problem());
            }
        }
        Importer.Result result = Importer.Result.of(outcomes);
        problems.addAll(result.problems());
        return new Outcome(
                file.name(),
                outcomes.isEmpty() ? Outcome.Action.REFUSED : Outcome.Action.RETURNED,
                result.changed(),
                problems);
    }

    /** Tools add a region to a language, or drop it. That will do where it leaves no doubt. */
    private KeptFile translation(String path, Optional<String> stated) {
        List<String> languages = job.settings().languages();
        String tag = LanguageTags.normalize(stated.orElse(""));
        List<String> meant = languages.contains(tag)
                ? List.of(tag)
                : languages.stream()
                        .filter(own -> tag.isEmpty() || LanguageMatch.serves(tag, own))
                        .toList();
        if (meant.size() != 1) {
            throw new InputException(
                    "language-differs",
                    Position.NONE,
                    (tag.isEmpty() ? "it states no target language" : "it is in " + tag) + ", and the job has "
                            + String.join(", ", languages));
        }
        return job.find(About.Kind.XLIFF, path, meant.get(0))
                .orElseThrow(() -> new InputException(
                        "no-such-document", Position.NONE, "it translates \"" + path + "\", which is not in this job"));
    }
}
