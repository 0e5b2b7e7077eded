package dev.weft.workflow.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HalvingTest {
    @Test
    void findsTheRefusedItemInFewAttempts() {
        List<Integer> made = new ArrayList<>();
        List<Integer> refused = new ArrayList<>();
        AtomicInteger attempts = new AtomicInteger();
        List<Integer> result = Halving.attempt(
                IntStream.range(0, 64).boxed().toList(),
                items -> {
                    attempts.incrementAndGet();
                    if (items.contains(40)) {
                        throw new IllegalArgumentException();
                    }
                    made.addAll(items);
                },
                (item, reason) -> refused.add(item));
        assertThat(refused).containsExactly(40);
        assertThat(result).hasSize(63).isEqualTo(made);
        assertThat(attempts).hasValue(13);
    }
}
