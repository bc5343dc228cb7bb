package dev.soba.backend.spelling;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Times;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to read a date such as 03/04/2026. Dates with the year first or a month's name read the same in both orders. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST;

    private static final int LONGEST = 60;
    private static final String TIME =
            "(?:(?:T|,? +(?:at )?)(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)? ?(?<half>[ap]\\.?m\\.?)? ?(?<zone>Z|UTC|GMT|[+-]\\d{2}(?::?\\d{2})?)?)?";
    private static final String WEEKDAY = "(?:\\p{L}{2,10}\\.?, )?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?";
    private static final String MONTH_NAME = "(?<month>\\p{L}{3,10})\\.?";
    private static final String YEAR = "(?<year>\\d{4}|\\d{2})";
    private static final Pattern NUMBERS = date("(?<day>\\d{1,2})(?<mark>[/.-]) ?(?<month>\\d{1,2})\\k<mark> ?" + YEAR);
    private static final List<Pattern> UNMISTAKABLE = List.of(
            date("(?<year>\\d{4})(?<mark>[/.-])(?<month>\\d{1,2})\\k<mark>(?<day>\\d{1,2})"),
            date(WEEKDAY + DAY + "[ /-]" + MONTH_NAME + "[ /-]" + YEAR),
            date(WEEKDAY + MONTH_NAME + "[ -]" + DAY + "(?:, ?|[ -])" + YEAR));
    private static final int FIRST_SHORT_YEAR = 1950;

    private static Pattern date(String day) {
        return Pattern.compile(day + TIME, Pattern.CASE_INSENSITIVE);
    }

    /** Reads a day as its midnight in UTC, and a time that names no zone in the given one. */
    public Optional<JsonNode> read(String text, ZoneId zone) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        if (isIsoDay(text)) {
            // The usual case, and a pattern would take ten times as long.
            return Optional.of(TextNode.valueOf(text.concat("T00:00:00.000Z")));
        }
        try {
            return instantOf(text.replace('\u202f', ' ').replace('\u00a0', ' '), zone)
                    .map(time -> TextNode.valueOf(Times.format(time)));
        } catch (DateTimeException | NumberFormatException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Whether it is a day in the form 2026-03-31, which reads the same in both orders. */
    public static boolean isIsoDay(String text) {
        if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return false;
        }
        int year = digitsOf(text, 0, 4);
        int month = digitsOf(text, 5, 7);
        int day = digitsOf(text, 8, 10);
        return year >= 0
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
    }

    /** Negative if there is anything but digits. */
    private static int digitsOf(String text, int from, int to) {
        int number = 0;
        for (int place = from; place < to; place++) {
            int digit = text.charAt(place) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = number * 10 + digit;
        }
        return number;
    }

    /** Nobody who puts the month first writes 03.04.2026. */
    public static boolean isDotted(String text) {
        Matcher parts = NUMBERS.matcher(text);
        return parts.matches() && parts.group("mark").equals(".");
    }

    private Optional<Instant> instantOf(String text, ZoneId zone) {
        for (Pattern pattern : UNMISTAKABLE) {
            Matcher parts = pattern.matcher(text);
            if (parts.matches()) {
                return MonthNames.numberOf(parts.group("month"))
                        .map(month -> instantOf(parts, month, number(parts, "day"), zone));
            }
        }
        Matcher parts = NUMBERS.matcher(text);
        if (!parts.matches() || looksLikeVersion(parts)) {
            return Optional.empty();
        }
        int first = number(parts, "day");
        int second = number(parts, "month");
        return Optional.of(
                this == DAY_FIRST ? instantOf(parts, second, first, zone) : instantOf(parts, first, second, zone));
    }

    private static boolean looksLikeVersion(Matcher parts) {
        return !parts.group("mark").equals("/")
                && parts.end("year") < "01.02.03".length()
                && parts.group("year").length() == 2;
    }

    private static Instant instantOf(Matcher parts, int month, int day, ZoneId zone) {
        int year = number(parts, "year");
        LocalDate date = LocalDate.of(
                parts.group("year").length() == 2
                        ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100)
                        : year,
                month,
                day);
        if (parts.group("hour") == null) {
            return date.atStartOfDay(ZoneOffset.UTC).toInstant();
        }
        String named = parts.group("zone");
        return date.atTime(timeOf(parts))
                .atZone(named == null ? zone : ZoneId.of(named.toUpperCase(Locale.ROOT)))
                .toInstant();
    }

    private static LocalTime timeOf(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null) {
            hour = hour % 12 + (Character.toLowerCase(half.charAt(0)) == 'p' ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "") + "000000000";
        return LocalTime.of(
                hour, number(parts, "minute"), number(parts, "second"), Integer.parseInt(fraction, 0, 9, 10));
    }

    private static int number(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
