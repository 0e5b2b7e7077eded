package dev.weft.machine;

import dev.weft.machine.MachineResult.Reason;
import dev.weft.machine.spi.Engine;
import dev.weft.machine.spi.EngineException;
import dev.weft.machine.spi.EngineException.Kind;
import dev.weft.machine.spi.EngineRequest;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Sends batches side by side, within the limit of characters, and decides how to go on after a failure.
 *
 * <p>Other threads only make the calls. The caller's thread does all else, so the documents need no lock. After a
 * stop nothing more is sent, but the calls that are under way are paid for, and are waited for.
 */
final class Dispatcher {
    /** The pauses between so many tries come to two minutes, which outlasts a quota for a minute. */
    private static final int TRIES_WHEN_BUSY = 9;

    private static final int TRIES_WITHOUT_ANSWER = 3;
    private static final int MOST_UNUSABLE_IN_A_ROW = 30;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    private static final Duration GRACE_AFTER_INTERRUPT = Duration.ofSeconds(3);

    private record Finished(
            Call call, List<String> answers, @Nullable Throwable failure) {}

    private final Setup setup;
    private final Deque<Call> queue = new ArrayDeque<>();
    private final BlockingQueue<Finished> finished = new LinkedBlockingQueue<>();
    private final Map<List<String>, String> unsupported = new HashMap<>();
    private MachineResult.@Nullable Stop stop;
    private boolean isAtLimit;
    private long characters;
    private int texts;
    private int done;
    private int total;
    private int running;
    private int unusableInARow;
    private long resumeAt = System.nanoTime();

    Dispatcher(Setup setup) {
        this.setup = setup;
    }

    /** Asks each list's questions, and hands the answers to their gaps. */
    void ask(Collection<List<Question>> byLanguages) {
        if (byLanguages.isEmpty() || stop().isPresent()) {
            return;
        }
        for (List<Question> questions : byLanguages) {
            queue.addAll(Call.of(questions, setup.traits()));
            total += questions.size();
        }
        ExecutorService pool = Executors.newFixedThreadPool(setup.parallel(), work -> {
            Thread thread = new Thread(work, "weft-machine");
            thread.setDaemon(true);
            return thread;
        });
        try {
            runQueue(pool);
        } catch (InterruptedException e) {
            stop = new MachineResult.Stop(Reason.INTERRUPTED, "the run was interrupted");
            awaitBriefly();
            Thread.currentThread().interrupt();
        } finally {
            pool.shutdownNow();
        }
    }

    Optional<MachineResult.Stop> stop() {
        return stop == null && isAtLimit
                ? Optional.of(new MachineResult.Stop(
                        Reason.CHARACTER_LIMIT, "the limit of " + setup.maxCharacters() + " characters is reached"))
                : Optional.ofNullable(stop);
    }

    long charactersSent() {
        return characters;
    }

    int textsSent() {
        return texts;
    }

    /** Why the engine has refused a pair of languages. */
    Map<List<String>, String> unsupported() {
        return unsupported;
    }

    private void runQueue(ExecutorService pool) throws InterruptedException {
        while (running > 0 || (stop == null && !queue.isEmpty())) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            long pause = stop == null ? Math.max(0, resumeAt - System.nanoTime()) : 0;
            while (pause == 0 && stop == null && running < setup.parallel() && !queue.isEmpty()) {
                send(queue.remove(), pool);
            }
            setup.progress().accept(new MachineProgress(done, total, Duration.ofNanos(pause)));
            if (pause > 0 || running > 0) {
                take(pause > 0 ? finished.poll(pause, TimeUnit.NANOSECONDS) : finished.take());
            }
        }
        setup.progress().accept(new MachineProgress(done, total, Duration.ZERO));
    }

    private void awaitBriefly() {
        long end = System.nanoTime() + GRACE_AFTER_INTERRUPT.toNanos();
        try {
            while (running > 0 && end - System.nanoTime() > 0) {
                take(finished.poll(end - System.nanoTime(), TimeUnit.NANOSECONDS));
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(Call whole, ExecutorService pool) {
        if (unsupported.containsKey(whole.languages())) {
            done += whole.size();
            return;
        }
        Call call = whole.within(setup.maxCharacters() - characters);
        if (call.size() < whole.size()) {
            isAtLimit = true;
            queue.clear();
        }
        count(call, 1);
        Engine.Connection connection = setup.connection();
        if (connection == null) {
            call.questions().forEach(question -> question.gaps.forEach(gap -> gap.isFilled = true));
        } else if (call.size() > 0) {
            EngineRequest request = call.request(setup);
            running++;
            pool.execute(() -> finished.add(make(call, request, connection)));
        }
    }

    private static Finished make(Call call, EngineRequest request, Engine.Connection connection) {
        try {
            List<String> answers = List.copyOf(connection.translate(request));
            if (answers.size() != call.size()) {
                throw new EngineException(
                        Kind.UNUSABLE, "there were " + answers.size() + " translations for " + call.size());
            }
            return new Finished(call, answers, null);
        } catch (EngineException | InterruptedException | RuntimeException | Error e) {
            return new Finished(call, List.of(), e);
        }
    }

    private void take(@Nullable Finished result) {
        if (result == null) {
            return;
        }
        running--;
        if (result.failure() instanceof EngineException failure) {
            goOn(result.call(), failure);
        } else if (result.failure() != null) {
            halt(Reason.ENGINE_FAILED, result.failure().toString());
        } else {
            unusableInARow = 0;
            done += result.call().size();
            for (int i = 0; i < result.call().size(); i++) {
                for (Gap gap : result.call().questions().get(i).gaps) {
                    gap.owner.answer(gap, result.answers().get(i));
                }
            }
        }
    }

    private void goOn(Call call, EngineException failure) {
        String cause = String.valueOf(failure.getMessage());
        boolean mayBeCharged = failure.kind() == Kind.UNUSABLE || failure.kind() == Kind.NO_ANSWER;
        if (!mayBeCharged) {
            count(call, -1);
        }
        switch (failure.kind()) {
            case BUSY -> retry(call, failure, TRIES_WHEN_BUSY);
            case UNREACHABLE, NO_ANSWER -> retry(call, failure, TRIES_WITHOUT_ANSWER);
            case UNUSABLE -> halve(call, cause);
            case UNSUPPORTED -> {
                String pair = String.join(" to ", call.languages());
                unsupported.putIfAbsent(
                        call.languages(), setup.engine() + " does not translate " + pair + ": " + cause);
                done += call.size();
            }
            case OUT_OF_CREDIT -> halt(Reason.OUT_OF_CREDIT, "the credit or quota is used up: " + cause);
            case DENIED -> halt(Reason.ENGINE_DENIED, cause);
        }
    }

    /** All calls pause, since a service that is busy for one is so for the others. */
    private void retry(Call call, EngineException failure, int tries) {
        Duration pause = failure.delay().orElse(call.backOff());
        if (call.failures() + 1 >= tries) {
            halt(Reason.ENGINE_FAILED, failure.getMessage() + ", in " + tries + " tries");
        } else if (pause.compareTo(LONGEST_PAUSE) > 0) {
            halt(Reason.ENGINE_FAILED, "it asks to wait " + pause.toMinutes() + " minutes: " + failure.getMessage());
        } else {
            resumeAt += Math.max(0, System.nanoTime() + pause.toNanos() - resumeAt);
            queue.addFirst(call.again(failure.kind() == Kind.NO_ANSWER));
        }
    }

    private void halve(Call call, String cause) {
        if (++unusableInARow >= MOST_UNUSABLE_IN_A_ROW) {
            halt(Reason.ENGINE_FAILED, cause + ", " + MOST_UNUSABLE_IN_A_ROW + " times in a row");
        } else if (call.size() > 1) {
            queue.addFirst(call.part(call.size() / 2, call.size()));
            queue.addFirst(call.part(0, call.size() / 2));
        } else {
            done++;
            call.questions().get(0).gaps.forEach(gap -> gap.fail(cause));
        }
    }

    private void count(Call call, int sign) {
        characters += sign * call.characters();
        texts += call.isNew() ? sign * call.size() : 0;
    }

    private void halt(Reason reason, String cause) {
        if (stop == null) {
            stop = new MachineResult.Stop(reason, setup.engine() + ": " + cause);
        }
    }
}
