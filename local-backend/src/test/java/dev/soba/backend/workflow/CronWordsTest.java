package dev.soba.backend.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CronWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 9 * * 1-5      | Every Monday to Friday at 09:00
            0 9 * * SUN      | Every Sunday at 09:00
            0 9 * * 0        | Every Sunday at 09:00
            0 17,9 * * 1,3   | Every Monday and Wednesday at 09:00 and 17:00
            0 0 1,12,22 * *  | On the 1st, 12th and 22nd of each month at 00:00
            30 3 1 1 *       | On the 1st of January at 03:30
            0 30 3 * 6-8 *   | Every day in June to August at 03:30
            0 0 8 * * 1      | Every Monday at 08:00
            15 */2 * * *     | Every 2 hours at minute 15
            """)
    void usualSchedulesReadAsSentences(String cron, String words) {
        assertThat(Cron.of(cron, "UTC").inWords()).isEqualTo(words);
    }
}
