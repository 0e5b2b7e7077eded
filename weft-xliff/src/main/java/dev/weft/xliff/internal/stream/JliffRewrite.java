package dev.weft.xliff.internal.stream;

import dev.weft.xliff.XliffDocument;
import dev.weft.xliff.XliffEvent;
import dev.weft.xliff.internal.jliff.JliffSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Writes a document that was read from JLIFF: as the same bytes if nothing in it has changed. */
final class JliffRewrite implements Output {
    private final OutputStream out;
    private final JliffSource source;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final Output output;

    JliffRewrite(OutputStream out, XliffDocument document, JliffSource source) {
        this.out = out;
        this.source = source;
        output = new JliffOutput(written, document, UnaryOperator.identity(), false);
    }

    @Override
    public void write(XliffEvent event) {
        output.write(event);
    }

    @Override
    public void finish() {
        output.finish();
        try {
            EventReader reader = new EventReader(source.xml());
            ByteArrayOutputStream unchanged = new ByteArrayOutputStream();
            Output again = new JliffOutput(unchanged, reader.document(), UnaryOperator.identity(), false);
            reader.forEach(again::write);
            again.finish();
            if (Arrays.equals(unchanged.toByteArray(), written.toByteArray())) {
                source.copyTo(out);
            } else {
                written.writeTo(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
