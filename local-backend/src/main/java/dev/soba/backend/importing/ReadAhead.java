package dev.soba.backend.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** Makes items on a thread of its own, a little ahead of the one that uses them. */
final class ReadAhead<T> implements Iterator<T>, AutoCloseable {
    private static final int CHUNK = 256;
    private static final int CHUNKS_AHEAD = 8;

    /** An empty chunk marks the end. */
    private final BlockingQueue<List<T>> chunks = new ArrayBlockingQueue<>(CHUNKS_AHEAD);

    private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();
    private final Thread thread;
    private Iterator<T> current = Collections.emptyIterator();
    private boolean ended;

    interface Producer<T> {
        void produce(Consumer<T> out) throws IOException;
    }

    ReadAhead(Producer<T> producer) {
        thread = new Thread(() -> run(producer), "import-reader");
        thread.setDaemon(true);
        thread.start();
    }

    private void run(Producer<T> producer) {
        List<T> chunk = new ArrayList<>();
        try {
            producer.produce(item -> {
                chunk.add(item);
                if (chunk.size() == CHUNK) {
                    hand(List.copyOf(chunk));
                    chunk.clear();
                }
            });
            if (!chunk.isEmpty()) {
                hand(chunk);
            }
            outcome.complete(true);
        } catch (IOException failure) {
            outcome.completeExceptionally(new UncheckedIOException(failure));
        } catch (RuntimeException | Error failure) {
            outcome.completeExceptionally(new CompletionException(failure));
        }
        chunks.offer(List.of());
    }

    private void hand(List<T> chunk) {
        try {
            chunks.put(chunk);
        } catch (InterruptedException closed) {
            throw new CancellationException();
        }
    }

    @Override
    public boolean hasNext() {
        try {
            while (!current.hasNext() && !ended) {
                // A full queue has no room for the mark, so the end is also told by the outcome.
                List<T> chunk =
                        outcome.isDone() ? Objects.requireNonNullElse(chunks.poll(), List.<T>of()) : chunks.take();
                current = chunk.iterator();
                ended = chunk.isEmpty() && outcome.join();
            }
            return current.hasNext();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return current.next();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
