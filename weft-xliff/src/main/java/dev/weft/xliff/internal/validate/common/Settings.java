package dev.weft.xliff.internal.validate.common;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen.
 *
 * @param prefixes the fragment prefixes of extensions, by namespace
 */
public record Settings(
        boolean strict,
        Set<String> ignored,
        Map<String, String> prefixes,
        @Nullable ExtensionSchemas schemas) {
    public static final Settings DEFAULT = new Settings(false, Set.of(), Map.of(), null);
}
