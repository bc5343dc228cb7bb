package dev.soba.backend.workflow;

import com.cronutils.descriptor.CronDescriptor;
import com.cronutils.model.field.CronFieldName;
import com.cronutils.model.field.expression.Always;
import com.cronutils.model.field.expression.And;
import com.cronutils.model.field.expression.Between;
import com.cronutils.model.field.expression.FieldExpression;
import com.cronutils.model.field.expression.On;
import com.cronutils.model.field.value.SpecialChar;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/** Puts a schedule into words. The library's, such as “at 09:00 at Monday day”, are kept for the rarer forms. */
record CronWords(com.cronutils.model.Cron cron) {
    private static final int MOST_TIMES = 6;

    String text() {
        String words = times().flatMap(times -> days().map(days -> days + " at " + times))
                .orElseGet(
                        () -> CronDescriptor.instance(Locale.UK).describe(cron).strip());
        return words.isEmpty() ? "Every second" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private Optional<String> times() {
        List<Integer> minutes = numbersIn(CronFieldName.MINUTE);
        List<String> times = numbersIn(CronFieldName.HOUR).stream()
                .flatMap(hour -> minutes.stream().map(minute -> String.format(Locale.ROOT, "%02d:%02d", hour, minute)))
                .toList();
        boolean isOnTheMinute = cron.retrieve(CronFieldName.SECOND) == null
                || numbersIn(CronFieldName.SECOND).equals(List.of(0));
        return isOnTheMinute && !times.isEmpty() && times.size() <= MOST_TIMES
                ? Optional.of(listed(times))
                : Optional.empty();
    }

    private Optional<String> days() {
        boolean eachMonth = field(CronFieldName.MONTH) instanceof Always;
        Optional<String> months =
                wordsFor(CronFieldName.MONTH, month -> Month.of(month).getDisplayName(TextStyle.FULL, Locale.UK));
        if (field(CronFieldName.DAY_OF_MONTH) instanceof Always) {
            Optional<String> weekdays = field(CronFieldName.DAY_OF_WEEK) instanceof Always
                    ? Optional.of("day")
                    : wordsFor(
                            CronFieldName.DAY_OF_WEEK,
                            day -> DayOfWeek.SUNDAY.plus(day).getDisplayName(TextStyle.FULL, Locale.UK));
            return weekdays.flatMap(days ->
                    eachMonth ? Optional.of("every " + days) : months.map(some -> "every " + days + " in " + some));
        }
        return wordsFor(CronFieldName.DAY_OF_MONTH, CronWords::ordinal)
                .filter(days -> field(CronFieldName.DAY_OF_WEEK) instanceof Always)
                .flatMap(days ->
                        (eachMonth ? Optional.of("each month") : months).map(some -> "on the " + days + " of " + some));
    }

    /** Empty unless the field is one range, or a list of plain values. */
    private Optional<String> wordsFor(CronFieldName name, IntFunction<String> word) {
        if (field(name) instanceof Between range
                && range.getFrom().getValue() instanceof Integer from
                && range.getTo().getValue() instanceof Integer to) {
            return Optional.of(word.apply(from) + " to " + word.apply(to));
        }
        return Optional.of(numbersIn(name).stream().map(word::apply).toList())
                .filter(words -> !words.isEmpty())
                .map(CronWords::listed);
    }

    /** None unless the field is a list of plain values. */
    private List<Integer> numbersIn(CronFieldName name) {
        List<FieldExpression> parts = field(name) instanceof And list ? list.getExpressions() : List.of(field(name));
        return parts.stream()
                        .allMatch(part ->
                                part instanceof On on && on.getSpecialChar().getValue() == SpecialChar.NONE)
                ? parts.stream()
                        .map(part -> ((On) part).getTime().getValue())
                        .sorted()
                        .toList()
                : List.of();
    }

    private FieldExpression field(CronFieldName name) {
        return cron.retrieve(name).getExpression();
    }

    private static String ordinal(int day) {
        return day
                + (day / 10 == 1 || day % 10 > 3
                        ? "th"
                        : List.of("th", "st", "nd", "rd").get(day % 10));
    }

    private static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
