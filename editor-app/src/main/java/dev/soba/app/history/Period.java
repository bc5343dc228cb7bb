package dev.soba.app.history;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The time in which runs started. One that counts back from now moves on as time passes. */
record Period(String title, UnaryOperator<Instant> start, Optional<Instant> end) {
    static final Period ANY = new Period("Any time", now -> Instant.EPOCH, Optional.empty());
    static final List<Period> USUAL = List.of(
            ANY,
            last("Last hour", Duration.ofHours(1)),
            new Period("Today", now -> startOf(LocalDate.ofInstant(now, ZoneId.systemDefault())), Optional.empty()),
            last("Last 7 days", Duration.ofDays(7)),
            last("Last 30 days", Duration.ofDays(30)));

    private static Period last(String title, Duration length) {
        return new Period(title, now -> now.minus(length), Optional.empty());
    }

    /** Both days count whole, in either order. */
    static Period ofDays(LocalDate one, LocalDate other) {
        if (one.isAfter(other)) {
            return ofDays(other, one);
        }
        DateTimeFormatter day = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
        return new Period(
                one.equals(other) ? day.format(one) : day.format(one) + " to " + day.format(other),
                now -> startOf(one),
                Optional.of(startOf(other.plusDays(1))));
    }

    private static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZoneId.systemDefault()).toInstant();
    }
}
