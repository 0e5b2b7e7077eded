package dev.weft.machine.internal;

import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A service's answer.
 *
 * @param complaint what the service says went wrong, fit to be shown
 */
record Reply(int status, HttpHeaders headers, JsonValue json, String complaint) {
    boolean isSuccess() {
        return status / 100 == 2;
    }

    /** What the status means with most services. */
    Kind usualKind() {
        return switch (status) {
            case 402 -> Kind.OUT_OF_CREDIT;
            case 408, 409, 429 -> Kind.BUSY;
            case 413, 414 -> Kind.UNUSABLE;
            case 400, 422 -> Kind.UNSUPPORTED;
            default -> status >= 500 ? Kind.BUSY : Kind.DENIED;
        };
    }

    /** Whether the complaint has one of these phrases, which are in lower case. */
    boolean mentions(String... phrases) {
        return Stream.of(phrases).anyMatch(complaint.toLowerCase(Locale.ROOT)::contains);
    }

    /** The body of a success. For any other status, the function says what kind of failure it is. */
    JsonValue orThrow(Function<Reply, Kind> kind) throws EngineException {
        if (isSuccess()) {
            return json;
        }
        String cause = status / 100 == 3 ? "a redirect, which is never followed" : complaint;
        throw new EngineException(
                kind.apply(this), "HTTP " + status + (cause.isEmpty() ? "" : ": " + cause), delay().orElse(null));
    }

    Optional<Duration> delay() {
        return headers.firstValue("retry-after-ms")
                .flatMap(millis -> duration(millis, 1))
                .or(() -> headers.firstValue("retry-after")
                        .flatMap(value -> duration(value, 1000).or(() -> until(value))));
    }

    private static Optional<Duration> duration(String number, int millisEach) {
        return number.matches("\\d{1,9}(\\.\\d+)?")
                ? Optional.of(Duration.ofMillis((long) (Double.parseDouble(number) * millisEach)))
                : Optional.empty();
    }

    private static Optional<Duration> until(String date) {
        try {
            Duration left =
                    Duration.between(Instant.now(), ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME));
            return Optional.of(left.isNegative() ? Duration.ZERO : left);
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }
}
