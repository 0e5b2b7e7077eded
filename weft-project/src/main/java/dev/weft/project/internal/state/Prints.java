package dev.weft.project.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.workflow.shared.Wording;
import dev.weft.xliff.Content;
import dev.weft.xliff.Part;
import dev.weft.xliff.Side;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hashes of the state: the first 48 bits of SHA-256, in hexadecimal. They are stored, so they never change. */
public final class Prints {
    /** In place of a hash: there is no such text, or it is not known. */
    public static final String NONE = "-";

    private static final int BYTES = 6;

    private Prints() {}

    /** A change of white space does not make a translation stale. */
    public static String ofSource(String text) {
        return of(collapsed(text));
    }

    public static String ofTarget(Part segment) {
        return segment.hasTranslation() ? of(Wording.spelled(segment.content(Side.TARGET))) : NONE;
    }

    public static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static String collapsed(String text) {
        return Wording.comparable(Content.of(text));
    }
}
