package dev.soba.backend.fromparse;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Sends GET requests, and no others. It repeats those that may succeed later, and follows no redirect. */
final class Fetcher {
    static final int TOO_MANY_REQUESTS = 429;

    private static final int ATTEMPTS = 5;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final long GLANCE_IN_MILLISECONDS = 50;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Patience patience;
    private final BooleanSupplier cancelled;

    /**
     * How long to wait.
     *
     * @param silence for the next byte of an answer
     * @param firstPause before the second attempt. It doubles with each further one
     */
    record Patience(Duration silence, Duration firstPause) {
        static final Patience USUAL = new Patience(Duration.ofMinutes(1), Duration.ofMillis(500));
    }

    static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1L;

        TooLarge(int megabytes) {
            super("It is larger than the limit of %d MB.".formatted(megabytes));
        }
    }

    Fetcher(Patience patience, BooleanSupplier cancelled) {
        this.patience = patience;
        this.cancelled = cancelled;
    }

    /** Gives the last answer, whatever its status. */
    HttpResponse<byte[]> get(URI address, Map<String, String> headers, int megabytes) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address).GET();
        headers.forEach(request::header);
        for (int attempt = 1; ; attempt++) {
            Duration pause = patience.firstPause().multipliedBy(1L << (attempt - 1));
            try {
                HttpResponse<byte[]> answer = once(request.build(), new Body(megabytes));
                if (attempt == ATTEMPTS || !isPassing(answer.statusCode())) {
                    return answer;
                }
                pause = pauseAskedBy(answer).orElse(pause);
            } catch (TooLarge lasting) {
                throw lasting;
            } catch (IOException failure) {
                if (attempt == ATTEMPTS || failure instanceof SSLHandshakeException) {
                    throw new IOException(describe(failure, address.getHost()), failure);
                }
            }
            Instant end = Instant.now().plus(pause);
            awaitUnless(new CompletableFuture<>(), () -> Instant.now().isAfter(end));
        }
    }

    private static boolean isPassing(int status) {
        return status == TOO_MANY_REQUESTS || status == 408 || status >= 500;
    }

    private static Optional<Duration> pauseAskedBy(HttpResponse<?> answer) {
        return answer.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,9}"))
                .map(seconds -> Duration.ofSeconds(Math.min(Long.parseLong(seconds), LONGEST_PAUSE.toSeconds())));
    }

    private static String describe(IOException failure, String host) {
        if (failure instanceof SSLHandshakeException) {
            return "No secure connection to %s could be made. Check its certificate.".formatted(host);
        }
        return (failure instanceof HttpTimeoutException
                        ? "%s stopped answering. Try again later."
                        : "%s cannot be reached. Check the address and your connection.")
                .formatted(host);
    }

    /** The client's own timeout ends with the headers, and would let a stalled body hang for good. */
    private HttpResponse<byte[]> once(HttpRequest request, Body body) throws IOException {
        checkWanted();
        Future<HttpResponse<byte[]>> answer = http.sendAsync(request, head -> body);
        try {
            return awaitUnless(answer, () -> body.isSilentFor(patience.silence()))
                    .orElseThrow(() -> new HttpTimeoutException("No answer"));
        } catch (IOException failure) {
            throw body.isTooLarge ? new TooLarge(body.megabytes) : failure;
        } finally {
            answer.cancel(true);
        }
    }

    private <T> Optional<T> awaitUnless(Future<T> result, BooleanSupplier isOver) throws IOException {
        while (!isOver.getAsBoolean()) {
            try {
                return Optional.of(result.get(GLANCE_IN_MILLISECONDS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException notYet) {
                checkWanted();
            } catch (ExecutionException failure) {
                throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
        return Optional.empty();
    }

    private void checkWanted() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Collects an answer up to a size, and knows when its last byte came. */
    private static final class Body implements HttpResponse.BodySubscriber<byte[]> {
        private final HttpResponse.BodySubscriber<byte[]> bytes = HttpResponse.BodySubscribers.ofByteArray();
        private final int megabytes;
        private Flow.@Nullable Subscription subscription;
        private long size;
        private volatile long lastHeard = System.nanoTime();
        private volatile boolean isTooLarge;

        Body(int megabytes) {
            this.megabytes = megabytes;
        }

        boolean isSilentFor(Duration time) {
            return System.nanoTime() - lastHeard > time.toNanos();
        }

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
            bytes.onSubscribe(given);
        }

        @Override
        public void onNext(List<ByteBuffer> parts) {
            lastHeard = System.nanoTime();
            size += parts.stream().mapToLong(ByteBuffer::remaining).sum();
            if (size <= (long) megabytes << 20) {
                bytes.onNext(parts);
            } else {
                isTooLarge = true;
                bytes.onError(new TooLarge(megabytes));
                Objects.requireNonNull(subscription).cancel();
            }
        }

        @Override
        public void onError(Throwable failure) {
            bytes.onError(failure);
        }

        @Override
        public void onComplete() {
            bytes.onComplete();
        }

        @Override
        public CompletionStage<byte[]> getBody() {
            return bytes.getBody();
        }
    }
}
