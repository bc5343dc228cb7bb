package dev.soba.backend.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.soba.backend.refusal.RefusedException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Counts events by key, in windows of time that start with a key's first event. */
final class Throttle {
    private static final int MOST_KEYS = 100_000;

    private final int limit;
    private final Cache<String, AtomicInteger> counts;

    Throttle(int limit, Duration window, Clock clock) {
        this.limit = limit;
        counts = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterWrite(window)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .build();
    }

    /** Counts an event, and returns whether it is within the limit. */
    boolean allows(String key) {
        return countOf(key).incrementAndGet() <= limit;
    }

    /** Makes an attempt, unless too many under its key have failed. An empty result is a failure. */
    <T> Optional<T> attempt(String key, Supplier<Optional<T>> attempt, Supplier<RefusedException> refusal) {
        AtomicInteger failures = countOf(key);
        // One at a time, or a flood of guesses would all start before the first has failed.
        synchronized (failures) {
            if (failures.get() >= limit) {
                throw refusal.get();
            }
            Optional<T> result = attempt.get();
            if (result.isEmpty()) {
                failures.incrementAndGet();
            }
            return result;
        }
    }

    boolean isExhausted(String key) {
        return countOf(key).get() >= limit;
    }

    private AtomicInteger countOf(String key) {
        return counts.get(Tokens.digest(key), first -> new AtomicInteger());
    }
}
