package dev.soba.core.merge;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Three versions of something: the one that both sides started from, and what each made of it. */
public record Sides<T>(T base, T mine, T theirs) {
    public <R> Sides<R> map(Function<T, R> change) {
        return new Sides<>(change.apply(base), change.apply(mine), change.apply(theirs));
    }

    public Stream<T> stream() {
        return Stream.of(base, mine, theirs);
    }

    public T of(Side side) {
        return side == Side.MINE ? mine : theirs;
    }

    /** The result, unless the sides made different changes. */
    public Optional<T> agreed() {
        if (base.equals(theirs) || mine.equals(theirs)) {
            return Optional.of(mine);
        }
        return base.equals(mine) ? Optional.of(theirs) : Optional.empty();
    }
}
