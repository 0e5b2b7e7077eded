package dev.weft.cli.shell;

import dev.weft.workflow.Exchange;
import dev.weft.xliff.Converter;
import dev.weft.xliff.XliffReader;
import dev.weft.xliff.io.AtomicFile;
import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes XLIFF in the format that the name of its file asks for. */
final class NamedFormats {
    private static final Pattern UNWRITTEN = Pattern.compile(".*\\.(?:ods|xls|tsv)");

    private NamedFormats() {}

    /** A body that converts another one's result. What is not XLIFF, such as a merged PO file, stays as it is. */
    static AtomicFile.Body convert(AtomicFile.Body body, Path file, boolean mayBeJliff) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Optional<Exchange> exchange = Exchange.of(file);
        boolean toJliff = FileKinds.isJliff(file);
        boolean isUnwritten = UNWRITTEN.matcher(name).matches();
        if (exchange.isEmpty() && !isUnwritten && (toJliff == mayBeJliff || !FileKinds.isXliff(file))) {
            return body;
        }
        return out -> {
            ByteArrayOutputStream result = new ByteArrayOutputStream();
            body.writeTo(result);
            Converter.Source source = () -> new ByteArrayInputStream(result.toByteArray());
            XliffReader reader;
            try {
                reader = XliffReader.of(source.open());
            } catch (InputException notXliff) {
                result.writeTo(out);
                return;
            }
            if (isUnwritten) {
                throw new InputException(
                        "unknown-output", Position.NONE, "Weft writes tables as .xlsx or .csv, not as " + name);
            } else if (exchange.isPresent()) {
                exchange.get().export(reader, out, null);
            } else {
                Converter converter = toJliff
                        ? Converter.toJliff()
                        : Converter.to(reader.document().version());
                converter.convert(source, (languages, converted) -> {
                    if (!languages.isEmpty()) {
                        throw new InputException(
                                "several-language-pairs",
                                Position.NONE,
                                "JLIFF has one pair of languages; use \"weft convert\"");
                    }
                    converted.writeTo(out);
                });
            }
        };
    }
}
