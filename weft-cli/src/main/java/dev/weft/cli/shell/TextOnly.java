package dev.weft.cli.shell;

import dev.weft.xliff.problem.InputException;
import dev.weft.xliff.problem.Position;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Keeps binary data from a terminal. It takes blocks, since a zip or UTF-16 has a zero byte among its first. */
final class TextOnly extends FilterOutputStream {
    private final Runnable beforeWriting;
    private boolean hasRefused;

    TextOnly(OutputStream terminal, Runnable beforeWriting) {
        super(terminal);
        this.beforeWriting = beforeWriting;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (hasRefused) {
            return;
        }
        for (int i = offset; i < offset + length; i++) {
            if (bytes[i] == 0) {
                hasRefused = true;
                throw new InputException(
                        "binary-output",
                        Position.NONE,
                        "the result is binary, and is not shown on a terminal; give -o FILE");
            }
        }
        beforeWriting.run();
        out.write(bytes, offset, length);
    }
}
