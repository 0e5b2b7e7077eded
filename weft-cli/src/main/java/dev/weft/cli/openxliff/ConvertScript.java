package dev.weft.cli.openxliff;

import dev.weft.cli.shell.ExitStatus;
import dev.weft.cli.shell.Job;
import dev.weft.cli.shell.UsageException;
import dev.weft.formats.Extraction;
import dev.weft.formats.Extractor;
import dev.weft.formats.Formats;
import dev.weft.formats.OutputNames;
import dev.weft.formats.Segmentation;
import dev.weft.formats.options.DitaOptions;
import dev.weft.formats.options.XmlOptions;
import dev.weft.text.Encodings;
import dev.weft.text.SrxRules;
import dev.weft.workflow.Batches;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffVersion;
import dev.weft.xliff.problem.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** {@code convert}, which is Weft's {@code extract}. */
final class ConvertScript {
    static final String SYNOPSIS = """
            -file FILE -srcLang L [-tgtLang L] [-xliff OUT] [-skl OUT] [-embed]
                [-type TYPE] [-enc CHARSET] [-srx FILE] [-paragraph] [-2.0] [-2.1] [-2.2]
                [-config FILE] [-xmlfilter DIR] [-catalog FILE] [-ditaval FILE] [-root DIR]
                [-ignoretc] [-ignoresvg] [-strict] [-maxThreads N] [-types] [-charsets] [-json FILE]""";

    /** Each type with its format. A type without one covers several, which the file's name and content tell apart. */
    private static final String TYPES = """
            INX=inx ICML=icml IDML=idml DITA=dita HTML=html JS=javascript JSON=json JAVA=properties MIF=mif OFF OO=odf \
            PHPA=php PO=po QTI=xml QTIP=qti-package RC=rc RESX=resx SDLPPX=sdlppx SDLXLIFF=xliff SRT=srt TEXT=text \
            TS=qt TXLF=xliff TXML=txml WPML=xliff XLIFF=xliff XML=xml XMLG=xml""";

    /** The datatypes that may stand for a type, where they are not its name, with or without {@code x-}. */
    private static final Map<String, String> DATATYPES = Map.of(
            "DITAMAP",
            "DITA",
            "JAVASCRIPT",
            "JS",
            "JAVAPROPERTYRESOURCEBUNDLE",
            "JAVA",
            "JAVALISTRESOURCEBUNDLE",
            "JAVA",
            "OFFICE",
            "OFF",
            "QTIPACKAGE",
            "QTIP",
            "PLAINTEXT",
            "TEXT",
            "PHPARRAY",
            "PHPA",
            "WINRES",
            "RC",
            "SDLPACKAGE",
            "SDLPPX");

    private ConvertScript() {}

    static int run(Flags flags) throws IOException {
        if (flags.has("-types") || flags.has("-charsets")) {
            flags.console().print(listing(flags) + "\n");
            return ExitStatus.DONE;
        }
        if (flags.has("-json")) {
            int status = ExitStatus.DONE;
            for (List<String> words : new JobFile(flags).conversions()) {
                status = Math.max(status, run(flags.with(SYNOPSIS, words)));
            }
            return status;
        }
        Path file = flags.path("-file");
        Path xliff = flags.output("-xliff", OutputNames.xliffOf(flags.required("-file")), file);
        Path skeleton = flags.output("-skl", flags.required("-file") + ".skl", file);
        if (xliff.toAbsolutePath().normalize().equals(skeleton.toAbsolutePath().normalize())) {
            throw new UsageException("-xliff and -skl name the same file.");
        }
        Extractor.Builder builder = UsageException.check(() -> builder(flags));
        return flags.work("-file", job -> {
            Extraction extraction = extract(builder, flags, job);
            extraction.problems().forEach(job::report);
            flags.overwrites().check(xliff);
            if (extraction.wouldLoseTranslations(xliff)) {
                job.say(xliff + " held translations, and is kept as " + backUp(xliff));
            }
            if (!flags.has("-embed")) {
                extraction.write(xliff, skeleton);
            }
            // A loop over languages overwrites the default skeleton, and each language may need its own.
            if (flags.has("-embed") || (flags.has("-xliff") && !flags.has("-skl"))) {
                extraction.write(xliff);
            }
        });
    }

    private static Extraction extract(Extractor.Builder builder, Flags flags, Job job) throws IOException {
        Path file = flags.path("-file");
        Optional<Path> json = flags.file("-config");
        if (json.isPresent()) {
            JsonFilterFile.apply(json.get(), builder).forEach(job::say);
        }
        if (flags.has("-strict")) {
            job.say("-strict has no effect: QTI is not held against its schemas");
        }
        try (XmlFilterFile xml = new XmlFilterFile(builder)) {
            if (flags.has("-xmlfilter") && !flags.value("-type").orElse("").equalsIgnoreCase("XMLG")) {
                xml.apply(flags.path("-xmlfilter"), file).forEach(job::say);
            }
            Extractor extractor = UsageException.check(builder::build);
            return flags.has("-root") ? extractor.extract(file, flags.path("-root")) : extractor.extract(file);
        }
    }

    private static Extractor.Builder builder(Flags flags) {
        Extractor.Builder builder = Extractor.from(flags.required("-srcLang"))
                .version(flags.version(XliffVersion.V1_2))
                .segmentation(flags.has("-paragraph") ? Segmentation.PARAGRAPH : Segmentation.SENTENCE)
                .option(XmlOptions.CATALOG, flags.file("-catalog"))
                .option(XmlOptions.IGNORE_TRACKED_CHANGES, flags.has("-ignoretc"))
                .option(DitaOptions.DITAVAL, flags.file("-ditaval"))
                .option(DitaOptions.SVG, !flags.has("-ignoresvg"));
        flags.value("-tgtLang").ifPresent(builder::to);
        flags.value("-type").ifPresent(type -> choose(typeOf(type), builder));
        flags.value("-enc")
                .ifPresent(name -> builder.encoding(Encodings.forName(name)
                        .orElseThrow(() ->
                                new UsageException("there is no encoding '" + name + "'; -charsets lists them."))));
        flags.file("-srx").map(ConvertScript::rules).ifPresent(builder::srx);
        return builder;
    }

    private static SrxRules rules(Path srx) {
        try {
            return SrxRules.read(srx);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String typeOf(String word) {
        String name = word.toUpperCase(Locale.ROOT).replaceFirst("^X-", "").replace("WPMLXLIFF", "WPML");
        return DATATYPES.getOrDefault(name, name);
    }

    private static void choose(String type, Extractor.Builder builder) {
        String format = formats().get(type);
        if (format == null) {
            throw new UsageException("there is no type '" + type + "'; -types lists them.");
        }
        if (!format.isEmpty()) {
            builder.format(format);
        }
        if (type.equals("XMLG")) {
            builder.option(XmlOptions.BUILT_IN_RULES, XmlOptions.BuiltInRules.NONE);
        }
    }

    static Map<String, String> formats() {
        Map<String, String> formats = new LinkedHashMap<>();
        for (String pair : TYPES.split(" ", -1)) {
            formats.put(pair.replaceFirst("=.*", ""), pair.replaceFirst("\\w+=?", ""));
        }
        return formats;
    }

    private static String listing(Flags flags) {
        if (flags.has("-charsets")) {
            return String.join("\n", Charset.availableCharsets().keySet());
        }
        Formats installed = Formats.installed();
        StringJoiner lines = new StringJoiner("\n");
        formats()
                .forEach((type, format) -> lines.add(String.format(
                        "%-9s %s",
                        type,
                        format.isEmpty()
                                ? "Word, Excel, PowerPoint and Visio"
                                : installed.named(format).orElseThrow().description())));
        return lines.toString();
    }

    /** Scripts count on overwriting, so translations are moved aside where {@code extract} would refuse. */
    private static Path backUp(Path xliff) throws IOException {
        Path copy = Path.of(xliff + ".bak");
        for (int n = 2; Files.exists(copy); n++) {
            copy = Path.of(xliff + "." + n + ".bak");
        }
        try {
            // Its external skeleton is about to be replaced too.
            Xliff.write(Batches.read(xliff), copy);
            return copy;
        } catch (InputException unreadable) {
            return Files.copy(xliff, copy);
        }
    }
}
