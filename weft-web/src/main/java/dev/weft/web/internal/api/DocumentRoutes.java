package dev.weft.web.internal.api;

import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.Merge;
import dev.weft.formats.Merger;
import dev.weft.formats.OutputNames;
import dev.weft.formats.Segmentation;
import dev.weft.formats.spi.Format;
import dev.weft.formats.spi.Option;
import dev.weft.web.internal.files.NamedFile;
import dev.weft.web.internal.http.Json;
import dev.weft.web.internal.http.Rejection;
import dev.weft.web.internal.http.Request;
import dev.weft.web.internal.http.Response;
import dev.weft.web.internal.jobs.FormatOptions;
import dev.weft.web.internal.jobs.JobSettings;
import dev.weft.xliff.State;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** Documents to XLIFF and back. Both work on bytes alone, so no link in a file has a folder to start from. */
record DocumentRoutes(Transfers transfers, Formats known) {
    Response extract(Request request) throws IOException {
        if (request.text("file").isEmpty() && request.text("name").isEmpty()) {
            throw Rejection.badRequest("give the document's \"name\", such as guide.docx; it shows the format");
        }
        Extractor extractor = Rejection.check(() -> extractor(request));
        NamedFile document = transfers.input(request);
        Extraction extraction = extractor.extract(document.name(), document.content());

        return transfers.result(
                request,
                NamedFile.of(OutputNames.xliffOf(document.name()), extraction.document()),
                extraction.problems());
    }

    Response merge(Request request) throws IOException {
        Merger.Builder merger = Merger.builder().formats(known);
        request.choice("min-state", List.of(State.values())).ifPresent(merger::minState);
        NamedFile xliff = transfers.input(request);
        Merge merge = merger.build().merge(xliff.open());
        List<NamedFile> documents = merge.documents().stream()
                .map(document -> new NamedFile(document.name(), document.bytes()))
                .toList();
        NamedFile result = documents.size() == 1
                ? NamedFile.uploaded(documents.get(0).name(), documents.get(0).content())
                : NamedFile.zip(xliff.stem() + ".zip", documents);

        return transfers.result(
                request,
                new NamedFile(result.marked(OutputNames.markOf(merge.document())), result.content()),
                merge.problems(),
                Json.object().with("counts", json(merge.counts())));
    }

    static Json json(Merge.Counts counts) {
        return Json.object()
                .with("merged", counts.merged())
                .with("untranslated", counts.untranslated())
                .with("heldBack", counts.heldBack())
                .with("refused", counts.refused());
    }

    Response formats() {
        List<Json> formats = known.all().stream()
                .sorted(Comparator.comparing(Format::name))
                .map(format -> Json.object()
                        .with("name", format.name())
                        .with("description", format.description())
                        .with("extensions", format.extensions())
                        .with(
                                "options",
                                format.options().stream()
                                        .filter(option -> !option.readsFiles())
                                        .map(DocumentRoutes::json)
                                        .toList()))
                .toList();
        return Response.json(Json.object().with("formats", formats));
    }

    private Extractor extractor(Request request) {
        Extractor.Builder builder =
                Extractor.from(request.required("source-lang")).formats(known);
        request.text("target-lang").ifPresent(builder::to);
        request.choice("xliff", JobSettings.VERSIONS).ifPresent(builder::version);
        request.text("format").ifPresent(builder::format);
        request.choice("segment", List.of(Segmentation.values())).ifPresent(builder::segmentation);
        for (String option : request.all("option")) {
            String[] pair = option.split("=", 2);
            if (pair.length < 2) {
                throw Rejection.badRequest("an option is KEY=VALUE, not \"" + option + "\"");
            }
            FormatOptions.set(builder, known, pair[0], pair[1]);
        }
        return builder.build();
    }

    private static Json json(Option<?> option) {
        return Json.object()
                .with("name", option.name())
                .with("values", option.values())
                .with("default", option.defaultText())
                .with("description", option.description());
    }
}
