package dev.weft.machine.internal;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.util.Map;

/** Google Cloud Translation, version 2. */
public final class GoogleEngine implements Engine {

    @Override
    public String name() {
        return "google";
    }

    @Override
    public EngineTraits traits() {
        // Google advises 5,000 characters, and takes 100 kB.
        return new EngineTraits(EngineTraits.Markup.HTML, false, 128, 5_000, 30_000, 4);
    }

    @Override
    public Connection connect(EngineSettings settings) {
        String key = Endpoint.required(settings, "GOOGLE_TRANSLATE_API_KEY");
        // In a header, the key stays out of the logs of proxies.
        Endpoint endpoint = new Endpoint(settings, "https://translation.googleapis.com", key, "X-goog-api-key", key);
        return request -> {
            Map<String, Object> body = JsonValue.object(
                    "q", request.texts(),
                    "source", LanguageCodes.google(request.sourceLanguage()),
                    "target", LanguageCodes.google(request.targetLanguage()),
                    "format", "html");
            JsonValue answer = endpoint.post("/language/translate/v2", body).orThrow(GoogleEngine::kind);
            return answer.get("data").get("translations").items().stream()
                    .map(translation -> translation.get("translatedText").text())
                    .toList();
        };
    }

    /** Only the message tells the minute's quota from the day's, and both from a bad key. */
    private static Kind kind(Reply reply) {
        if (reply.status() == 403 && reply.mentions("rate limit exceeded")) {
            return Kind.BUSY;
        }
        if (reply.mentions("daily limit exceeded")) {
            return Kind.OUT_OF_CREDIT;
        }
        if (reply.status() == 400 && reply.mentions("api key")) {
            return Kind.DENIED;
        }
        return reply.status() == 400 && reply.mentions("too many", "too long", "payload size")
                ? Kind.UNUSABLE
                : reply.usualKind();
    }
}
