package dev.weft.project;

import dev.weft.project.internal.exchange.Outbox;
import dev.weft.workflow.Exchange;
import dev.weft.xliff.Converter;
import dev.weft.xliff.Xliff;
import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffVersion;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * What one language needs done, for a translator. {@link Project#receive} takes it back in any of its forms.
 *
 * @param document XLIFF 2.0 with a file for each source. A stale target is there, with its former source in a note.
 * @param words those of the segments' sources
 */
public record Parcel(String language, XliffDocument document, int segments, int words) {
    /** What a parcel can be written as. */
    public enum Form {
        XLF,
        XLSX,
        CSV,
        PO;

        /** The extension of its files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Writes parcels into one zip, each at its {@link #path}. The stream is left open. */
    public static void writeZip(List<Parcel> parcels, Form form, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Parcel parcel : parcels) {
            ZipEntry entry = new ZipEntry(parcel.path(form));
            entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
            zip.putNextEntry(entry);
            parcel.write(form, zip);
            zip.closeEntry();
        }
        zip.finish();
    }

    /** The same parcel in another version of XLIFF. */
    public Parcel in(XliffVersion version) {
        return version == document.version()
                ? this
                : new Parcel(
                        language,
                        Converter.to(version).convert(document).documents().get(0),
                        segments,
                        words);
    }

    /** Its usual place among others, such as {@code pl/translations.pl.xlf}. */
    public String path(Form form) {
        return language + "/translations." + language + "." + form;
    }

    /** Writes it. The stream is left open. */
    public void write(Form form, OutputStream out) throws IOException {
        if (form == Form.XLF) {
            Xliff.write(document, out);
        } else {
            Exchange.valueOf(form.name()).export(Outbox.forTable(document), out, null);
        }
    }
}
