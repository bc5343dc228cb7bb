package dev.soba.backend.outside.discovery;

import java.util.List;
import java.util.Optional;

/**
 * What a test of the connection found.
 *
 * @param betterUrl where the service answers, if not at the address given
 */
public record Diagnosis(List<Finding> findings, Optional<String> betterUrl) {
    public enum Level {
        FINE,
        WARNING,
        FAILURE
    }

    public record Finding(Level level, String text) {
        static Finding fine(String text) {
            return new Finding(Level.FINE, text);
        }

        static Finding warning(String text) {
            return new Finding(Level.WARNING, text);
        }

        static Finding failure(String text) {
            return new Finding(Level.FAILURE, text);
        }
    }

    public Diagnosis {
        findings = List.copyOf(findings);
    }

    public static Diagnosis failed(String cause) {
        return new Diagnosis(List.of(Finding.failure(cause)), Optional.empty());
    }

    public boolean works() {
        return findings.stream().noneMatch(finding -> finding.level() == Level.FAILURE);
    }
}
