package dev.soba.app.ui;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Times as people say them. */
public final class Moments {
    private Moments() {}

    /** Such as "5 minutes ago". After a week, the date. */
    public static String since(Instant then) {
        Duration passed = Duration.between(then, Instant.now());
        if (passed.toMinutes() < 1) {
            return "just now";
        }
        if (passed.toDays() >= 7) {
            return DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH)
                    .format(then.atZone(ZoneId.systemDefault()));
        }
        return passed.toHours() < 1
                ? ago(passed.toMinutes(), "minute")
                : passed.toDays() < 1 ? ago(passed.toHours(), "hour") : ago(passed.toDays(), "day");
    }

    private static String ago(long count, String unit) {
        return count + " " + unit + (count == 1 ? "" : "s") + " ago";
    }
}
