package dev.weft.xliff.internal.model;

import dev.weft.xliff.FragmentId;
import dev.weft.xliff.Unit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the references of real files, which may be broken or lead out of the document. */
public final class LenientReferences {
    private LenientReferences() {}

    public static Optional<FragmentId> parse(@Nullable String ref) {
        try {
            return ref == null ? Optional.empty() : Optional.of(FragmentId.parse(ref.strip()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Whether a reference that stands in a unit is to a part, code or marker of the same. */
    public static boolean isSpanOf(FragmentId ref, Unit unit) {
        return (ref.prefix().isEmpty() || ref.prefix().equals("t"))
                && (ref.unit() == null || unit.id().equals(ref.unit()));
    }
}
