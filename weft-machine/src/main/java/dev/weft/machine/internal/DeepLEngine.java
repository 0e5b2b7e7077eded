package dev.weft.machine.internal;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.util.List;
import java.util.Map;

/** DeepL's API, version 2. */
public final class DeepLEngine implements Engine {

    @Override
    public String name() {
        return "deepl";
    }

    @Override
    public EngineTraits traits() {
        // A request may have 128 KiB, and a character takes three bytes at most.
        return new EngineTraits(EngineTraits.Markup.XML, false, 50, 40_000, 40_000, 4);
    }

    @Override
    public Connection connect(EngineSettings settings) {
        String key = Endpoint.required(settings, "DEEPL_AUTH_KEY");
        String address = key.endsWith(":fx") ? "https://api-free.deepl.com" : "https://api.deepl.com";
        Endpoint endpoint = new Endpoint(settings, address, key, "Authorization", "DeepL-Auth-Key " + key);
        return request -> {
            Map<String, Object> body = JsonValue.object(
                    "text", request.texts(),
                    "source_lang", LanguageCodes.deepLSource(request.sourceLanguage()),
                    "target_lang", LanguageCodes.deepLTarget(request.targetLanguage()),
                    "tag_handling", "xml",
                    "tag_handling_version", "v2",
                    "non_splitting_tags", List.of("g", "x"));
            JsonValue answer = endpoint.post("/v2/translate", body).orThrow(DeepLEngine::kind);
            return answer.get("translations").items().stream()
                    .map(translation -> translation.get("text").text())
                    .toList();
        };
    }

    private static Kind kind(Reply reply) {
        return reply.status() == 456 ? Kind.OUT_OF_CREDIT : reply.usualKind();
    }
}
