package dev.weft.machine.internal;

import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Asks a model for an answer of a fixed shape, and goes without that where the server or the model refuses it. */
final class ShapedCall {
    private final Endpoint endpoint;
    private final String path;
    private final String member;
    private final Object shape;
    private volatile boolean isRefused;

    ShapedCall(Endpoint endpoint, String path, String member, Object shape) {
        this.endpoint = endpoint;
        this.path = path;
        this.member = member;
        this.shape = shape;
    }

    JsonValue post(Map<String, Object> body, Function<Reply, Kind> kind) throws EngineException, InterruptedException {
        if (!isRefused) {
            Map<String, Object> shaped = new LinkedHashMap<>(body);
            shaped.put(member, shape);
            Reply reply = endpoint.post(path, shaped);
            if (reply.isSuccess() || kind.apply(reply) != Kind.UNSUPPORTED) {
                return reply.orThrow(kind);
            }
        }
        JsonValue answer = endpoint.post(path, body).orThrow(kind);
        isRefused = true;
        return answer;
    }
}
