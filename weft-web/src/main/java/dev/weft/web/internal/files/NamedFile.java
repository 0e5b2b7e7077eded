package dev.weft.web.internal.files;

import dev.weft.formats.OutputNames;
import dev.weft.web.internal.http.Rejection;
import dev.weft.workflow.FileRole;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A file in memory. Its name is only a label, and never a path on this machine. */
public final class NamedFile {
    private static final Pattern XLIFF_EXTENSION = Pattern.compile("(?i)\\.(\\w*xlf2?|\\w*xliff|jliff(\\.json)?)$");

    private final String name;
    private final byte[] content;

    public NamedFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /** A file from a client, which loses the folders and control characters of its name. */
    public static NamedFile uploaded(String given, byte[] content) {
        String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cc}", "");
        if (name.matches("[. ]*") || name.length() > 255) {
            throw Rejection.badRequest("\"" + given + "\" is not a file name");
        }
        return new NamedFile(name, content);
    }

    public static NamedFile zip(String name, List<NamedFile> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            Set<String> taken = new HashSet<>();
            for (NamedFile file : files) {
                String free = file.name;
                for (int copy = 2; !taken.add(free); copy++) {
                    free = file.marked(Integer.toString(copy));
                }
                ZipEntry entry = new ZipEntry(free);
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.content);
            }
        }
        return new NamedFile(name, bytes.toByteArray());
    }

    public String name() {
        return name;
    }

    /** The content, which is not a copy. */
    public byte[] content() {
        return content;
    }

    public InputStream open() {
        return new ByteArrayInputStream(content);
    }

    /** The name without its folders. */
    public String baseName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** The name without the extension of XLIFF. */
    public String stem() {
        return XLIFF_EXTENSION.matcher(name).replaceFirst("");
    }

    /** The name with a word before its extension, such as {@code guide.de.docx}. */
    public String marked(String word) {
        return OutputNames.marked(name, word);
    }

    public FileRole role() throws IOException {
        return FileRole.of(name, content);
    }

    public static NamedFile of(String name, XliffDocument document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xliff.write(document, out);
        return new NamedFile(name, out.toByteArray());
    }
}
