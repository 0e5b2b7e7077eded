package dev.weft.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.weft.formats.internal.skeleton.SkeletonFile;
import dev.weft.formats.internal.skeleton.SlotEntry;
import dev.weft.formats.spi.Syntaxes;
import dev.weft.xliff.Code;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Skeleton;
import dev.weft.xliff.Unit;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffFile;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Problem;
import dev.weft.xliff.validate.Validator;
import dev.weft.xliff.xml.XmlAttributes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** What Jazzer runs in the profile {@code fuzz}: any input is worked on, or gets an {@link InputException}. */
public final class Fuzzing {
    private static final Formats FORMATS = Formats.installed();
    private static final Extractor EXTRACTOR =
            Extractor.from("en").to("pl").formats(FORMATS).build();
    private static final Merger MERGER = Merger.builder().formats(FORMATS).build();

    /** The formats whose parsers are our own. An input's first byte chooses one. */
    static final List<String> OWN_PARSERS = List.of(
            "html",
            "md",
            "rst",
            "adoc",
            "properties",
            "po",
            "rc",
            "strings",
            "csv",
            "srt",
            "vtt",
            "js",
            "php",
            "mif",
            "json",
            "yml",
            "skeleton",
            "xliff",
            "mdx",
            "ipynb",
            "ftl",
            "toml",
            "ini");

    /** The one parser that a run keeps to, or empty for all. */
    private static final String ONLY = System.getProperty("fuzz.parser", "");

    private Fuzzing() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        String parser = OWN_PARSERS.get((input[0] & 0xff) % OWN_PARSERS.size());
        if (ONLY.isEmpty() || ONLY.equals(parser)) {
            run(parser, Arrays.copyOfRange(input, 1, input.length));
        }
    }

    /** Writes the inputs that a run starts from into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (Path sample : Samples.all()) {
            String name = sample.getFileName().toString();
            byte[] content = Files.readAllBytes(sample);
            if (OWN_PARSERS.contains(name.replaceFirst(".*\\.", ""))) {
                seed(folder, name, name.replaceFirst(".*\\.", ""), content);
                XliffDocument xliff = EXTRACTOR.extract(name, content).document();
                seed(folder, name, "xliff", Trip.bytesOf(xliff));
                seed(
                        folder,
                        name,
                        "skeleton",
                        unpacked(SkeletonFile.fromText(
                                xliff.files().get(0).skeleton().orElseThrow().text())));
            }
        }
    }

    static void run(String target, byte[] input) throws IOException {
        try {
            switch (target) {
                case "skeleton" -> mergeWith(input);
                case "xliff" -> {
                    Validator.create().validate(new ByteArrayInputStream(input));
                    Trip.bytesOf(Xliff.read(new ByteArrayInputStream(input)));
                    MERGER.merge(new ByteArrayInputStream(input));
                }
                default -> roundTrip(target, input);
            }
        } catch (InputException refused) {
            assertThat(refused.problem().message()).isNotBlank();
        }
    }

    private static void roundTrip(String extension, byte[] input) throws IOException {
        XliffDocument xliff = EXTRACTOR.extract("a." + extension, input).document();
        assertThat(Validator.create()
                        .validate(new ByteArrayInputStream(Trip.bytesOf(xliff)))
                        .problems())
                .noneMatch(Problem::isError);
        assertThatCode(() -> {
                    assertThat(MERGER.merge(xliff).document().bytes()).isEqualTo(input);
                    xliff.units()
                            .forEach(unit -> unit.segments()
                                    .forEach(segment ->
                                            segment.setTarget(segment.source().mapText(text -> text + "ж"))));
                    MERGER.merge(xliff);
                })
                .doesNotThrowAnyException();
    }

    /** Makes the checksum right, or no change would get past it, and gives every slot a translation with its codes. */
    private static void mergeWith(byte[] body) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(body);
        byte[] stored = ByteBuffer.allocate(12 + body.length)
                .put("WEFTSK".getBytes(US_ASCII))
                .putShort((short) 1)
                .putInt((int) crc.getValue())
                .put(body)
                .array();
        XliffDocument xliff = new XliffDocument(XliffVersion.V2_0, "en", "ar");
        XliffFile file = xliff.add(new XliffFile("f"));
        file.setSkeleton(Skeleton.embedded(SkeletonFile.toText(stored)));
        file.setAttribute(ExtractedXliff.SKELETON, SkeletonFile.checksum(stored));
        for (SlotEntry slot : SkeletonFile.read(stored, name -> Syntaxes.VERBATIM, Limits.standard())
                .slots()) {
            Content.Builder text = Content.builder().text("ж");
            for (int i = 0; i < slot.sourceCodes(); i++) {
                String id = Integer.toString(i + 1);
                text = slot.codes().get(i).end() == null
                        ? text.add(Code.standalone(id))
                        : text.span(Code.start(id), "x");
            }
            file.add(new Unit(
                    XmlAttributes.NONE.with("id", slot.unitId()),
                    List.of(new Part(true, XmlAttributes.NONE, text.build(), text.build()))));
        }
        MERGER.merge(xliff);
    }

    /** The body of a skeleton with both its blocks stored plain, so that a change reaches the table. */
    private static byte[] unpacked(byte[] stored) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(stored).position(12);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        while (in.hasRemaining()) {
            int size = in.getInt();
            byte[] block = new byte[in.getInt()];
            in.get(block);
            body.write(ByteBuffer.allocate(8).putInt(size).putInt(size).array());
            body.write(
                    block.length == size
                            ? block
                            : new InflaterInputStream(new ByteArrayInputStream(block)).readAllBytes());
        }
        return body.toByteArray();
    }

    private static void seed(Path folder, String name, String target, byte[] content) throws IOException {
        Files.write(
                folder.resolve(name + "." + target),
                ByteBuffer.allocate(content.length + 1)
                        .put((byte) OWN_PARSERS.indexOf(target))
                        .put(content)
                        .array());
    }
}
