package dev.soba.app.history;

import dev.soba.app.database.Parts;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.core.engine.StepRecord;
import dev.soba.core.project.Component;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The words, icons and colours for runs and steps. */
final class Looks {
    /** How a run or a step stands. */
    enum Outcome {
        RUNNING("Running", Feather.LOADER, "accent"),
        SUCCEEDED("Succeeded", Feather.CHECK, "success"),
        FAILED("Failed", Feather.X, "danger"),
        INTERRUPTED("Interrupted", Feather.SLASH, "warning");

        final String word;
        final Feather icon;
        final String tone;

        Outcome(String word, Feather icon, String tone) {
            this.word = word;
            this.icon = icon;
            this.tone = tone;
        }

        static Outcome of(RunStatus status) {
            return switch (status) {
                case RUNNING -> RUNNING;
                case SUCCESS -> SUCCEEDED;
                case ERROR -> FAILED;
                case INTERRUPTED -> INTERRUPTED;
            };
        }

        static Outcome of(StepRecord step) {
            return switch (step.status()) {
                case SUCCESS -> SUCCEEDED;
                case ERROR -> FAILED;
                case CANCELLED -> INTERRUPTED;
            };
        }

        String token() {
            return "-color-" + tone + "-fg";
        }

        Node view() {
            StackPane disc = Widgets.styled(new StackPane(Widgets.icon(icon, tone)), "outcome-disc", "is-" + tone);
            disc.setAccessibleText(word);
            return disc;
        }
    }

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ENGLISH);
    private static final DateTimeFormatter DAY_AND_TIME =
            DateTimeFormatter.ofPattern("d MMM, HH:mm:ss", Locale.ENGLISH);

    private Looks() {}

    static <T extends Parent> T dressed(T view, String... styleClasses) {
        Parts.dressed(view).getStylesheets().add(Theme.stylesheet(Looks.class, "history.css"));
        return Widgets.styled(view, styleClasses);
    }

    static String nameOf(RunSummary run) {
        return Component.workflowName(run.workflow());
    }

    static String wordFor(TriggerKind trigger) {
        return switch (trigger) {
            case REQUEST -> "Request";
            case WEBHOOK -> "Webhook";
            case SCHEDULE -> "Schedule";
            case DB_CHANGE -> "Database change";
            case MANUAL -> "Run by hand";
        };
    }

    /** Today's runs go without a date. */
    static String startOf(RunSummary run) {
        ZonedDateTime start = run.started().atZone(ZoneId.systemDefault());
        return (start.toLocalDate().equals(LocalDate.now(start.getZone())) ? TIME : DAY_AND_TIME).format(start);
    }

    /** Empty for a run whose end is not known. */
    static String lengthOf(RunSummary run) {
        return run.status() == RunStatus.RUNNING || run.duration().isZero() ? "" : lengthOf(run.duration());
    }

    static String lengthOf(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + " h " + time.toMinutesPart() + " min";
        }
        if (time.toMinutes() > 0) {
            return time.toMinutes() + " min " + time.toSecondsPart() + " s";
        }
        if (time.toMillis() >= 1000) {
            return String.format(Locale.ENGLISH, "%.1f s", time.toMillis() / 1000.0);
        }
        return time.toMillis() == 0 ? "<1 ms" : time.toMillis() + " ms";
    }

    /** A label that is never cut short. */
    static Label figure(String text, String... styleClasses) {
        Label label = Widgets.label(text, styleClasses);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    static Label errorBox(String message) {
        Label box = Widgets.paragraph(message, "error-box");
        box.setMaxWidth(Double.MAX_VALUE);
        box.setContextMenu(new ContextMenu(
                Command.of("Copy", () -> Widgets.copyText(message)).menuItem()));
        return box;
    }
}
