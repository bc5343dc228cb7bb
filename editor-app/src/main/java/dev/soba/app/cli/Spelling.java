package dev.soba.app.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a typing mistake stands for. Picocli's own guesses miss swapped letters in short words. */
final class Spelling {
    private static final int LETTERS_PER_MISTAKE = 3;

    private Spelling() {}

    /** A question to append to a message, or nothing if no word is close. */
    static String hint(String typed, Collection<String> words) {
        return closest(typed, words)
                .map(word -> " Did you mean “" + word + "”?")
                .orElse("");
    }

    static Optional<String> closest(String typed, Collection<String> words) {
        String lowerCase = typed.toLowerCase(Locale.ROOT);
        return words.stream()
                .filter(word -> mistakes(lowerCase, word) <= word.length() / LETTERS_PER_MISTAKE)
                .min(Comparator.comparingInt(word -> mistakes(lowerCase, word)));
    }

    /** The fewest letters to add, drop, change or swap to turn one word into the other. */
    private static int mistakes(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
