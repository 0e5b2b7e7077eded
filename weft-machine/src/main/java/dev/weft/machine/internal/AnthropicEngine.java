package dev.weft.machine.internal;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Anthropic's Messages API. */
public final class AnthropicEngine implements Engine {
    private static final int MOST_TOKENS = 8192;

    @Override
    public String name() {
        return "anthropic";
    }

    @Override
    public EngineTraits traits() {
        return Prompt.TRAITS;
    }

    @Override
    public Connection connect(EngineSettings settings) {
        String model = Prompt.model(settings);
        String key = Endpoint.required(settings, "ANTHROPIC_API_KEY");
        Endpoint endpoint = new Endpoint(
                settings, "https://api.anthropic.com", key, "x-api-key", key, "anthropic-version", "2023-06-01");
        ShapedCall call = new ShapedCall(
                endpoint,
                "/v1/messages",
                "output_config",
                Map.of("format", JsonValue.object("type", "json_schema", "schema", Prompt.SCHEMA)));
        return request -> {
            Map<String, Object> body = JsonValue.object(
                    "model",
                    model,
                    "max_tokens",
                    MOST_TOKENS,
                    "system",
                    Prompt.rules(request, settings.instructions()),
                    "messages",
                    List.of(JsonValue.object("role", "user", "content", Prompt.task(request))));
            JsonValue message = call.post(body, AnthropicEngine::kind);
            String ending = message.get("stop_reason").text();
            if (!ending.equals("end_turn")) {
                throw ending.equals("refusal") ? Prompt.refused() : Prompt.cutOff();
            }
            String text = message.get("content").items().stream()
                    .filter(block -> block.get("type").text().equals("text"))
                    .map(block -> block.get("text").text())
                    .collect(Collectors.joining());
            return Prompt.translations(text, request);
        };
    }

    private static Kind kind(Reply reply) {
        if (reply.status() == 400 && reply.mentions("credit balance", "usage limits")) {
            return Kind.OUT_OF_CREDIT;
        }
        if (reply.status() == 400 && reply.mentions("too long")) {
            return Kind.UNUSABLE;
        }
        Kind usual = reply.usualKind();
        return switch (reply.headers().firstValue("x-should-retry").orElse("")) {
            case "true" -> Kind.BUSY;
            case "false" -> usual == Kind.BUSY ? Kind.DENIED : usual;
            default -> usual;
        };
    }
}
