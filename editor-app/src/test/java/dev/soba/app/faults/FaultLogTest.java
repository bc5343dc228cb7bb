package dev.soba.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultLogTest {
    @TempDir
    Path home;

    private Instant now = Instant.EPOCH;
    private FaultLog log;

    @BeforeEach
    void open() {
        log = new FaultLog(new SobaHome(home), () -> now);
    }

    @Test
    void namesTheSystemAndThePlaceButQuotesNoMessage() throws IOException {
        log.record(new IllegalStateException("token=hunter2", new IOException("postgres://me:hunter2@host")));

        assertThat(Files.readString(home.resolve("errors.log")))
                .contains("Soba ", System.getProperty("os.name"), "FaultLogTest.java", "Caused by java.io.IOException")
                .doesNotContain("hunter2");
    }

    @Test
    void aFaultThatKeepsComingCountsOnceUntilItHasPaused() {
        assertThat(log.record(faultIn("paint"))).isPresent();
        for (int second = 0; second < 60; second++) {
            now = now.plusSeconds(1);
            assertThat(log.record(faultIn("paint"))).isEmpty();
        }
        assertThat(log.record(faultIn("save"))).isPresent();

        now = now.plusSeconds(11);
        assertThat(log.record(faultIn("paint"))).isPresent();
    }

    @Test
    void aStormOfDifferentFaultsIsCutShort() {
        assertThat(IntStream.range(0, 500)
                        .mapToObj(number -> log.record(faultIn("place" + number)))
                        .flatMap(Optional::stream))
                .hasSize(20);
    }

    @Test
    void theOldestEntriesMakeRoom() throws IOException {
        Files.writeString(log.file(), "an older entry\n\n".repeat(FaultLog.LONGEST / 10));
        log.record(faultIn("newest"));

        assertThat(log.read())
                .hasSizeLessThanOrEqualTo(FaultLog.LONGEST)
                .contains("newest")
                .endsWith("\n\nan older entry\n\n");
    }

    @Test
    void anEntryIsOfferedThoughItCannotBeWritten() throws IOException {
        Files.createDirectories(log.file().resolve("in the way"));

        assertThat(log.record(faultIn("paint")).orElseThrow()).contains("paint");
    }

    private static Throwable faultIn(String method) {
        Throwable fault = new IllegalStateException();
        fault.setStackTrace(new StackTraceElement[] {new StackTraceElement("Canvas", method, "Canvas.java", 1)});
        return fault;
    }
}
