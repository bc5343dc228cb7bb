package dev.soba.backend.settings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.refusal.Reason;

/**
 * How much is kept of workflows' runs, and who hears of failures.
 *
 * @param alertEmail empty for none, like {@code alertUrl}
 */
public record HistorySettings(boolean captures, int days, int runs, int megabytes, String alertEmail, String alertUrl) {
    public static final HistorySettings DEFAULT = new HistorySettings(true, 30, 100_000, 256, "", "");

    public HistorySettings {
        if (days < 1 || runs < 1 || megabytes < 1) {
            throw Reason.INVALID_VALUE.because("Each limit of the history must be a whole number from 1 up.");
        }
        if (!alertEmail.matches("|[^@\\s,;<>]+@[^@\\s,;<>]+")) {
            throw Reason.INVALID_EMAIL.because("“%s” is not an e-mail address.".formatted(alertEmail));
        }
        if (!alertUrl.matches("|https?://\\S+")) {
            throw Reason.INVALID_VALUE.because(
                    "“%s” is not an address. Write it like https://example.com/alerts.".formatted(alertUrl));
        }
    }

    public HistorySettings withCaptures(boolean changed) {
        return new HistorySettings(changed, days, runs, megabytes, alertEmail, alertUrl);
    }

    static HistorySettings read(JsonNode json) {
        return new HistorySettings(
                json.path("captures").asBoolean(DEFAULT.captures),
                json.path("days").asInt(DEFAULT.days),
                json.path("runs").asInt(DEFAULT.runs),
                json.path("megabytes").asInt(DEFAULT.megabytes),
                json.path("alertEmail").asText(""),
                json.path("alertUrl").asText(""));
    }
}
