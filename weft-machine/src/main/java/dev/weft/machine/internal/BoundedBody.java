package dev.weft.machine.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads a body within a time and a size. The client's own time limit ends when the headers have come. */
final class BoundedBody implements HttpResponse.BodySubscriber<String> {
    private static final int MOST_BYTES = 16 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<String> text;
    private final CompletionStage<String> body;
    private volatile Flow.@Nullable Subscription subscription;

    BoundedBody(long nanos) {
        text = new CompletableFuture<String>().orTimeout(nanos, TimeUnit.NANOSECONDS);
        body = text.whenComplete((read, failure) -> {
            if (failure != null && subscription != null) {
                subscription.cancel();
            }
        });
    }

    @Override
    public CompletionStage<String> getBody() {
        return body;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        given.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            byte[] piece = new byte[buffer.remaining()];
            buffer.get(piece);
            bytes.writeBytes(piece);
        }
        if (bytes.size() > MOST_BYTES) {
            onError(new IOException("the answer does not end"));
        }
    }

    @Override
    public void onError(Throwable failure) {
        text.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        text.complete(bytes.toString(UTF_8));
    }
}
