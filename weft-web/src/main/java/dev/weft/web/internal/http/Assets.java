package dev.weft.web.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of the page, which lie in this module's jar. */
public final class Assets {
    private static final Pattern NAME = Pattern.compile("/[a-z-]+\\.([a-z]+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    /** The page puts a preview into this frame, where nothing runs and nothing is fetched. */
    private static final String FRAME_POLICY =
            "sandbox allow-same-origin; default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    private Assets() {}

    static Optional<Response> page(String path) throws IOException {
        Matcher name = NAME.matcher(path.equals("/") ? "/index.html" : path);
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        Optional<Response> asset = type == null ? Optional.empty() : read("page" + name.group(), type);
        return path.equals("/frame.html")
                ? asset.map(frame -> frame.withHeader("Content-Security-Policy", FRAME_POLICY))
                : asset;
    }

    public static Response openApi() throws IOException {
        return read("openapi.json", Response.JSON).orElseThrow();
    }

    private static Optional<Response> read(String name, String type) throws IOException {
        try (InputStream in = Assets.class.getResourceAsStream("/dev/weft/web/" + name)) {
            return in == null ? Optional.empty() : Optional.of(Response.of(type, in.readAllBytes()));
        }
    }
}
