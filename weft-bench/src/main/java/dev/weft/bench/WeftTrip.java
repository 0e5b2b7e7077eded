package dev.weft.bench;

import dev.weft.formats.Extractor;
import dev.weft.formats.MergedDocument;
import dev.weft.formats.Merger;
import dev.weft.formats.Segmentation;
import dev.weft.workflow.PseudoTranslator;
import dev.weft.xliff.XliffReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Weft's side of the job {@link Corpus}. Each step reads the file that the one before it wrote. */
public final class WeftTrip implements Corpus.Trip {
    private final Extractor extractor =
            Extractor.from("en").to("de").segmentation(Segmentation.PARAGRAPH).build();
    private final PseudoTranslator translator = PseudoTranslator.builder().build();
    private final Merger merger = Merger.builder().build();

    private WeftTrip() {}

    public static void main(String[] arguments) throws IOException {
        Corpus.takeAll(new WeftTrip());
    }

    @Override
    public void take(Path document, String stem) throws IOException {
        Path sent = Path.of(stem + ".sent.xlf");
        Path returned = Path.of(stem + ".returned.xlf");
        extractor.extract(document).write(sent);
        try (XliffReader reader = XliffReader.open(sent);
                OutputStream out = Files.newOutputStream(returned)) {
            translator.translate(reader, out);
        }
        for (MergedDocument merged : merger.merge(returned).documents()) {
            Files.write(Path.of(stem + ".merged"), merged.bytes());
        }
    }
}
