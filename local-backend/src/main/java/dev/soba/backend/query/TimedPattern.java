package dev.soba.backend.query;

import dev.soba.backend.refusal.Reason;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A client's regular expression, which gets a limited time for all the texts that it is tried on. */
final class TimedPattern implements Predicate<String> {
    private static final int LONGEST_PATTERN = 1000;
    /** Reading the clock costs more than reading a character. */
    private static final int READS_PER_CHECK = 4096;

    private final Pattern pattern;
    private final Matching.Budget budget;
    private long started;
    private int reads;

    TimedPattern(String expression, Matching.Budget budget) {
        pattern = compile(expression);
        this.budget = budget;
    }

    static Pattern compile(String expression) {
        if (expression.length() > LONGEST_PATTERN) {
            throw Reason.INVALID_QUERY.because(
                    "The regular expression is longer than the limit of %d characters.".formatted(LONGEST_PATTERN));
        }
        try {
            return Pattern.compile(expression, Pattern.UNICODE_CASE);
        } catch (PatternSyntaxException mistake) {
            throw Reason.INVALID_QUERY.because(
                    "“%s” is not a regular expression: %s.".formatted(expression, mistake.getDescription()));
        }
    }

    @Override
    public boolean test(String text) {
        started = System.nanoTime();
        try {
            // With transparent bounds the matcher asks for the length even where it reads no character.
            boolean found = pattern.matcher(new Watched(text))
                    .useTransparentBounds(true)
                    .find();
            charge();
            return found;
        } catch (StackOverflowError tooDeep) {
            throw Reason.TOO_SLOW.because("The regular expression repeats a group too often. Simplify it.");
        }
    }

    private void charge() {
        long now = System.nanoTime();
        budget.spend(now - started);
        started = now;
    }

    private final class Watched implements CharSequence {
        private final String text;

        Watched(String text) {
            this.text = text;
        }

        private void count() {
            if (++reads % READS_PER_CHECK == 0) {
                charge();
            }
        }

        @Override
        public char charAt(int index) {
            count();
            return text.charAt(index);
        }

        @Override
        public int length() {
            count();
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
