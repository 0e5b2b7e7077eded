package dev.weft.xliff.internal.dialect;

import dev.weft.xliff.XliffModule;
import java.util.HashMap;
import java.util.Map;

/** Prefixes whose namespace is so well known that tools forget to declare it. */
public final class KnownPrefixes {
    /** The namespaces by prefix. */
    public static final Map<String, String> ALL = all();

    private KnownPrefixes() {}

    private static Map<String, String> all() {
        Map<String, String> all = new HashMap<>(Map.of(
                "xsi", "http://www.w3.org/2001/XMLSchema-instance",
                "xlink", "http://www.w3.org/1999/xlink",
                "sdl", "http://sdl.com/FileTypes/SdlXliff/1.0",
                "mq", "MQXliff",
                "okp", "okapi-framework:xliff-extensions"));
        for (XliffModule module : XliffModule.values()) {
            all.put(module.prefix(), module.namespace());
        }
        return Map.copyOf(all);
    }
}
