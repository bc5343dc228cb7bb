package dev.soba.app.faults;

import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The file {@code errors.log}, newest first. It names places in Soba's code and nothing of the user's: an exception's
 * message can quote a password or a record, so it is left out. Safe to use from any thread.
 */
public final class FaultLog {
    static final int LONGEST = 100_000;
    private static final int FRAMES_KEPT = 40;
    private static final int CAUSES_KEPT = 5;
    private static final int KINDS_REMEMBERED = 20;
    private static final Duration QUIET_TIME = Duration.ofSeconds(10);
    private static final String GAP = "\n\n";

    private final Path file;
    private final InstantSource clock;
    private final Map<String, Instant> lastSeen = new HashMap<>();

    public FaultLog(SobaHome home, InstantSource clock) {
        file = home.folder().resolve("errors.log");
        this.clock = clock;
    }

    /** Writes a fault down and gives the entry, unless it is part of a storm: the same again, or one of very many. */
    public synchronized Optional<String> record(Throwable failure) {
        Instant now = clock.instant();
        lastSeen.values().removeIf(seen -> seen.plus(QUIET_TIME).isBefore(now));
        String kind = failure.getClass().getName()
                + Stream.of(failure.getStackTrace()).findFirst();
        if (lastSeen.replace(kind, now) != null || lastSeen.size() >= KINDS_REMEMBERED) {
            return Optional.empty();
        }
        lastSeen.put(kind, now);
        String entry = "%s  %s\n%s".formatted(now.truncatedTo(ChronoUnit.SECONDS), system(), traceOf(failure));
        Logger console = LoggerFactory.getLogger(FaultLog.class);
        console.error("Unexpected failure at {}", entry);
        try {
            String all = entry + GAP + read();
            String kept = all.length() > LONGEST
                    ? all.substring(0, all.lastIndexOf(GAP, LONGEST - GAP.length()) + GAP.length())
                    : all;
            AtomicFiles.write(file, kept.getBytes(StandardCharsets.UTF_8));
        } catch (IOException unwritable) {
            console.warn("{} could not be written: {}", file, unwritable.toString());
        }
        return Optional.of(entry);
    }

    public synchronized String read() throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }

    Path file() {
        return file;
    }

    static String system() {
        return "Soba %s, Java %s, %s %s (%s)"
                .formatted(
                        Objects.requireNonNullElse(
                                FaultLog.class.getPackage().getImplementationVersion(), "(not packaged)"),
                        Runtime.version(),
                        System.getProperty("os.name"),
                        System.getProperty("os.version"),
                        System.getProperty("os.arch"));
    }

    private static String traceOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(CAUSES_KEPT)
                .map(cause -> Stream.of(cause.getStackTrace())
                        .limit(FRAMES_KEPT)
                        .map(frame -> "\n  at " + frame)
                        .collect(Collectors.joining("", cause.getClass().getName(), "")))
                .collect(Collectors.joining("\nCaused by "));
    }
}
