package dev.weft.cli.command;

import dev.weft.cli.shell.FileKinds;
import dev.weft.workflow.Exchange;
import dev.weft.xliff.Converter;
import dev.weft.xliff.XliffVersion;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code convert --to} takes. */
enum ConvertTarget {
    XLIFF_1_2("1.2"),
    XLIFF_2_0("2.0"),
    XLIFF_2_1("2.1"),
    XLIFF_2_2("2.2"),
    JLIFF("jliff"),
    JLIFF_2_0("jliff-2.0"),
    JLIFF_2_1("jliff-2.1"),
    TMX("tmx"),
    PO("po"),
    CSV("csv"),
    XLSX("xlsx");

    private final String word;

    ConvertTarget(String word) {
        this.word = word;
    }

    /** The format that a file's name asks for. That of XLIFF says no version, so it asks for none. */
    static Optional<ConvertTarget> of(Path file) {
        return FileKinds.isJliff(file)
                ? Optional.of(JLIFF)
                : Stream.of(values())
                        .filter(target -> target.exchange().isPresent()
                                && target.exchange().equals(Exchange.of(file)))
                        .findFirst();
    }

    Converter converter() {
        return switch (this) {
            case XLIFF_1_2, XLIFF_2_0, XLIFF_2_1, XLIFF_2_2 ->
                Converter.to(XliffVersion.of(word).orElseThrow());
            case JLIFF -> Converter.toJliff();
            case JLIFF_2_0 -> Converter.toJliff(XliffVersion.V2_0);
            case JLIFF_2_1 -> Converter.toJliff(XliffVersion.V2_1);
            case TMX, PO, CSV, XLSX -> Converter.toOwnVersion();
        };
    }

    /** The format, if this is none of XLIFF's. */
    Optional<Exchange> exchange() {
        return Exchange.of(Path.of("." + word));
    }

    /** The name of the result in a folder. Its extension changes only where the kind of file does. */
    String rename(String name) {
        if (exchange().isPresent() || Exchange.ofInput(Path.of(name)).isPresent()) {
            String extension = exchange().isPresent() ? word : word.startsWith("jliff") ? "jliff" : "xlf";
            return name.replaceFirst("\\.[^.]*$", "") + "." + extension;
        }
        boolean toJson = word.startsWith("jliff");
        String stem = name.replaceFirst("(?i)(\\.jliff|\\.jliff\\.json|\\.json)$", "");
        if (toJson != stem.equals(name)) {
            return name;
        }
        return toJson ? name.replaceFirst("(?i)\\.\\w*(xlf2?|xliff)$", "") + ".jliff" : stem + ".xlf";
    }

    @Override
    public String toString() {
        return word;
    }
}
