package dev.weft.machine.internal;

import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineSettings;
import dev.weft.machine.spi.EngineTraits;
import java.util.List;
import java.util.Map;

/** OpenAI's chat completions, which Ollama, llama.cpp and many others serve too. */
public final class OpenAiEngine implements Engine {

    @Override
    public String name() {
        return "openai";
    }

    @Override
    public EngineTraits traits() {
        return Prompt.TRAITS;
    }

    @Override
    public Connection connect(EngineSettings settings) {
        String model = Prompt.model(settings);
        String key = settings.address().isPresent()
                ? Endpoint.optional(settings, "OPENAI_API_KEY")
                : Endpoint.required(settings, "OPENAI_API_KEY");
        Endpoint endpoint = new Endpoint(
                settings, "https://api.openai.com/v1", key, "Authorization", key.isEmpty() ? "" : "Bearer " + key);
        Map<String, Object> schema = JsonValue.object("name", "translations", "strict", true, "schema", Prompt.SCHEMA);
        ShapedCall call = new ShapedCall(
                endpoint,
                "/chat/completions",
                "response_format",
                JsonValue.object("type", "json_schema", "json_schema", schema));
        return request -> {
            List<Map<String, Object>> messages = List.of(
                    JsonValue.object("role", "system", "content", Prompt.rules(request, settings.instructions())),
                    JsonValue.object("role", "user", "content", Prompt.task(request)));
            JsonValue choice = call.post(JsonValue.object("model", model, "messages", messages), OpenAiEngine::kind)
                    .get("choices")
                    .first();
            String ending = choice.get("finish_reason").text();
            if (ending.equals("length")) {
                throw Prompt.cutOff();
            }
            JsonValue message = choice.get("message");
            if (ending.equals("content_filter")
                    || !message.get("refusal").text().isEmpty()) {
                throw Prompt.refused();
            }
            return Prompt.translations(message.get("content").text(), request);
        };
    }

    private static Kind kind(Reply reply) {
        JsonValue error = reply.json().get("error");
        List<String> names = List.of(error.get("type").text(), error.get("code").text());
        if (names.contains("insufficient_quota")) {
            return Kind.OUT_OF_CREDIT;
        }
        boolean isTooLong = names.contains("context_length_exceeded")
                || (reply.status() == 400 && reply.mentions("context length", "context size", "context window"));
        return isTooLong ? Kind.UNUSABLE : reply.usualKind();
    }
}
