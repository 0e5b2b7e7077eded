package dev.weft.machine.internal;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.time.Duration;
import java.util.Map;

/** A LibreTranslate server. */
public final class LibreTranslateEngine implements Engine {
    /** A client that is told too often to slow down gets banned. */
    private static final Duration PAUSE = Duration.ofMinutes(1);

    @Override
    public String name() {
        return "libretranslate";
    }

    @Override
    public EngineTraits traits() {
        // The sizes are the operator's. A batch that passes them is halved.
        return new EngineTraits(EngineTraits.Markup.HTML, false, 25, 5_000, Integer.MAX_VALUE, 2);
    }

    @Override
    public Connection connect(EngineSettings settings) {
        String key = Endpoint.optional(settings, "LIBRETRANSLATE_API_KEY");
        Endpoint endpoint = new Endpoint(settings, "http://127.0.0.1:5000", key);
        return request -> {
            Map<String, Object> body = JsonValue.object(
                    "q", request.texts(),
                    "source", LanguageCodes.libreTranslate(request.sourceLanguage()),
                    "target", LanguageCodes.libreTranslate(request.targetLanguage()),
                    "format", "html",
                    "api_key", key);
            Reply reply = endpoint.post("/translate", body);
            if (reply.status() == 429) {
                throw new EngineException(
                        Kind.BUSY,
                        "HTTP 429: " + reply.complaint(),
                        reply.delay().orElse(PAUSE));
            }
            // The server has decoded the entities, so an ampersand in its answer is just that.
            return reply.orThrow(LibreTranslateEngine::kind).get("translatedText").items().stream()
                    .map(translation -> translation.text().replace("&", "&amp;"))
                    .toList();
        };
    }

    private static Kind kind(Reply reply) {
        if (reply.status() == 400 && reply.mentions("api key")) {
            return Kind.DENIED;
        }
        return reply.status() == 400 && reply.mentions("exceeds") ? Kind.UNUSABLE : reply.usualKind();
    }
}
