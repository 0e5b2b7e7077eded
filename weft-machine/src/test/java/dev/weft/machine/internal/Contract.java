package dev.weft.machine.internal;

import static dev.weft.machine.internal.JsonValue.object;
import static dev.weft.machine.internal.StandIn.KEY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.machine.internal.StandIn.Received;
import dev.weft.xliff.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What each service documents, for a request from English to Polish. */
enum Contract {
    OPENAI("OPENAI_API_KEY") {
        @Override
        List<String> read(Received request) {
            assertThat(request.target()).isEqualTo("/chat/completions");
            assertThat(request.header("Authorization")).isEqualTo("Bearer " + KEY);
            assertThat(request.body()).doesNotContain("max_tokens", "max_completion_tokens");
            assertThat(request.json().get("model").text()).isEqualTo("m1");
            List<JsonValue> messages = request.json().get("messages").items();
            assertThat(each(messages, "role")).containsExactly("system", "user");
            assertThat(messages.get(0).get("content").text()).contains("from English [en] into Polish [pl]");
            return segments(messages.get(1));
        }

        @Override
        String answer(List<String> texts) {
            Object message = object("content", numbered(texts));
            return JsonValue.write(object("choices", List.of(object("finish_reason", "stop", "message", message))));
        }
    },
    ANTHROPIC("ANTHROPIC_API_KEY") {
        @Override
        List<String> read(Received request) {
            assertThat(request.target()).isEqualTo("/v1/messages");
            assertThat(request.header("x-api-key")).isEqualTo(KEY);
            assertThat(request.header("anthropic-version")).isEqualTo("2023-06-01");
            assertThat(request.body()).containsPattern("\"max_tokens\":\\d").doesNotContain("temperature", "top_p");
            assertThat(request.json().get("model").text()).isEqualTo("m1");
            assertThat(request.json().get("system").text()).contains("into Polish");
            assertThat(each(request.json().get("messages").items(), "role")).containsExactly("user");
            return segments(request.json().get("messages").first());
        }

        @Override
        String answer(List<String> texts) {
            String json = numbered(texts);
            List<Object> blocks = List.of(
                    object("type", "thinking", "thinking", "{so}"),
                    object("type", "text", "text", json.substring(0, 5)),
                    object("type", "text", "text", json.substring(5)));
            return JsonValue.write(object("stop_reason", "end_turn", "content", blocks));
        }
    },
    DEEPL("DEEPL_AUTH_KEY") {
        @Override
        List<String> read(Received request) {
            assertThat(request.target()).isEqualTo("/v2/translate");
            assertThat(request.header("Authorization")).isEqualTo("DeepL-Auth-Key " + KEY);
            assertThat(members(request, "source_lang", "target_lang", "tag_handling", "tag_handling_version"))
                    .containsExactly("EN", "PL", "xml", "v2");
            assertThat(request.body().getBytes(UTF_8).length).isLessThanOrEqualTo(128 * 1024);
            return wellFormed(strings(request.json().get("text")), 50);
        }

        @Override
        String answer(List<String> texts) {
            return JsonValue.write(Map.of("translations", wrapped(texts, "text")));
        }
    },
    GOOGLE("GOOGLE_TRANSLATE_API_KEY") {
        @Override
        List<String> read(Received request) {
            assertThat(request.target()).isEqualTo("/language/translate/v2");
            assertThat(request.header("X-goog-api-key")).isEqualTo(KEY);
            assertThat(members(request, "source", "target", "format")).containsExactly("en", "pl", "html");
            assertThat(request.body().getBytes(UTF_8).length).isLessThanOrEqualTo(100_000);
            return wellFormed(strings(request.json().get("q")), 128);
        }

        @Override
        String answer(List<String> texts) {
            List<String> escaped = texts.stream()
                    .map(text -> text.replace("'", "&#39;").replace("<span ", "<span style=\"direction:ltr\" "))
                    .toList();
            return JsonValue.write(Map.of("data", Map.of("translations", wrapped(escaped, "translatedText"))));
        }
    },
    AZURE("AZURE_TRANSLATOR_KEY") {
        @Override
        List<String> read(Received request) {
            assertThat(request.target())
                    .isEqualTo("/translate?api-version=3.0&from=en&to=pl&textType=html&category=m1");
            assertThat(request.header("Ocp-Apim-Subscription-Key")).isEqualTo(KEY);
            assertThat(request.header("Ocp-Apim-Subscription-Region")).isEqualTo("westeurope");
            List<String> texts = each(request.json().items(), "Text");
            assertThat(String.join("", texts).length()).isLessThanOrEqualTo(50_000);
            return wellFormed(texts, 1000);
        }

        @Override
        String answer(List<String> texts) {
            return "\uFEFF"
                    + JsonValue.write(wrapped(texts, "text").stream()
                            .map(translation -> Map.of("translations", List.of(translation)))
                            .toList());
        }
    },
    LIBRETRANSLATE("LIBRETRANSLATE_API_KEY") {
        @Override
        List<String> read(Received request) {
            assertThat(request.target()).isEqualTo("/translate");
            assertThat(members(request, "source", "target", "format", "api_key"))
                    .containsExactly("en", "pl", "html", KEY);
            return wellFormed(strings(request.json().get("q")), Integer.MAX_VALUE);
        }

        @Override
        String answer(List<String> texts) {
            List<String> decoded = texts.stream()
                    .map(text -> text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))
                    .toList();
            return JsonValue.write(Map.of("translatedText", decoded));
        }
    };

    final String variable;

    Contract(String variable) {
        this.variable = variable;
    }

    /** The texts of a request that keeps to the contract. */
    abstract List<String> read(Received request);

    abstract String answer(List<String> texts);

    private static List<String> segments(JsonValue message) {
        return each(
                JsonValue.parse(message.get("content").text()).get("segments").items(), "text");
    }

    /** In reverse, since a model need not keep the order. */
    private static String numbered(List<String> texts) {
        List<Object> entries = new ArrayList<>();
        texts.forEach(text -> entries.add(0, object("id", entries.size() + 1, "text", text)));
        return JsonValue.write(Map.of("translations", entries));
    }

    private static List<String> wellFormed(List<String> texts, int most) {
        assertThat(texts).hasSizeBetween(1, most);
        assertThat(XmlElement.parse("<a><p>" + String.join("</p><p>", texts) + "</p></a>")
                        .elements())
                .hasSameSizeAs(texts);
        return texts;
    }

    private static List<String> members(Received request, String... names) {
        JsonValue json = request.json();
        return Stream.of(names).map(name -> json.get(name).text()).toList();
    }

    private static List<String> each(List<JsonValue> objects, String name) {
        return objects.stream().map(object -> object.get(name).text()).toList();
    }

    private static List<String> strings(JsonValue list) {
        return list.items().stream().map(JsonValue::text).toList();
    }

    private static List<Map<String, String>> wrapped(List<String> texts, String name) {
        return texts.stream().map(text -> Map.of(name, text)).toList();
    }
}
