package dev.weft.machine.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;

/** Azure Translator, version 3.0. */
public final class AzureEngine implements Engine {

    @Override
    public String name() {
        return "azure";
    }

    @Override
    public EngineTraits traits() {
        // A request may have 50,000 characters, but the free tier takes only 33,300 in a minute.
        return new EngineTraits(EngineTraits.Markup.HTML, false, 1_000, 30_000, 50_000, 4);
    }

    @Override
    public Connection connect(EngineSettings settings) {
        String key = Endpoint.required(settings, "AZURE_TRANSLATOR_KEY");
        Endpoint endpoint = new Endpoint(
                settings,
                "https://api.cognitive.microsofttranslator.com",
                key,
                "Ocp-Apim-Subscription-Key",
                key,
                "Ocp-Apim-Subscription-Region",
                Endpoint.optional(settings, "AZURE_TRANSLATOR_REGION"));
        String category = settings.model()
                .map(model -> "&category=" + URLEncoder.encode(model, UTF_8))
                .orElse("");
        return request -> {
            String path = "/translate?api-version=3.0&from=" + LanguageCodes.azure(request.sourceLanguage()) + "&to="
                    + LanguageCodes.azure(request.targetLanguage()) + "&textType=html" + category;
            List<Map<String, String>> body =
                    request.texts().stream().map(text -> Map.of("Text", text)).toList();
            return endpoint.post(path, body).orThrow(AzureEngine::kind).items().stream()
                    .map(result ->
                            result.get("translations").first().get("text").text())
                    .toList();
        };
    }

    private static Kind kind(Reply reply) {
        return switch (reply.json().get("error").get("code").text()) {
            case "400050", "400072", "400077" -> Kind.UNUSABLE;
            case "403001" -> Kind.OUT_OF_CREDIT;
            default -> reply.usualKind();
        };
    }
}
