package dev.weft.machine.spi;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A call gave no translations. The message is for the user, and holds no key. */
public final class EngineException extends Exception {
    private static final long serialVersionUID = 1;

    /** What went wrong, which decides how the run goes on. */
    public enum Kind {
        /** The service asks for patience, and has charged nothing. The run waits, and asks again. */
        BUSY,
        /** No connection was made. The run tries again a few times. */
        UNREACHABLE,
        /** The request went out, but no answer came in time. The run tries again a few times, and counts each. */
        NO_ANSWER,
        /** The batch was too large or refused, or its answer cut off or unreadable. Each half is asked for alone. */
        UNUSABLE,
        /** The request cannot be served, as for an unknown language. This pair of languages is given up. */
        UNSUPPORTED,
        /** The quota or the money is used up. The run stops. */
        OUT_OF_CREDIT,
        /** The key or the address is not accepted. The run stops. */
        DENIED
    }

    private final Kind kind;
    private final @Nullable Duration delay;

    public EngineException(Kind kind, String message) {
        this(kind, message, null);
    }

    /** With the time after which the service wants to be asked again, if it says so. */
    public EngineException(Kind kind, String message, @Nullable Duration delay) {
        super(message);
        this.kind = kind;
        this.delay = delay;
    }

    public Kind kind() {
        return kind;
    }

    /** How long the service has asked to wait. */
    public Optional<Duration> delay() {
        return Optional.ofNullable(delay);
    }
}
