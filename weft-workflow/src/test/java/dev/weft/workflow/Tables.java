package dev.weft.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.xliff.XliffDocument;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Edits review tables as a reviewer's program would. */
final class Tables {
    private Tables() {}

    static Path export(XliffDocument document, Path table) throws IOException {
        try (OutputStream out = Files.newOutputStream(table)) {
            Exchange.of(table).orElseThrow().export(document, out, null);
        }
        return table;
    }

    /** Sets the target of the row with that source. Both are words that need no quotes. */
    static void setTarget(Path table, String source, String target) throws IOException {
        switch (Exchange.of(table).orElseThrow()) {
            case CSV -> replace(table, "(," + source + ",)[^,]*", target);
            case PO -> replace(table, "(msgid \"" + source + "\"\nmsgstr \")[^\"]*", target);
            default -> {
                try (FileSystem zip = FileSystems.newFileSystem(table)) {
                    replace(
                            zip.getPath("xl/worksheets/sheet1.xml"),
                            "(>" + source + "</t></is></c><c [^>]*><is><t [^>]*>)[^<]*",
                            target);
                }
            }
        }
    }

    static Path workbook(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static void replace(Path file, String before, String text) throws IOException {
        String old = Files.readString(file);
        assertThat(old).containsPattern(before);
        Files.writeString(file, old.replaceFirst(before, "$1" + text));
    }
}
