package dev.soba.app.faults;

import dev.soba.app.ui.Background;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;

/** Meets an exception that nothing has caught, on any thread: saves the user's work, then says so and offers the log. */
public final class FaultNotice implements Thread.UncaughtExceptionHandler {
    private static final double WIDTH = 520;

    private final FaultLog log;
    private final Node anchor;
    private final Supplier<Work> save;
    private boolean shown;

    /** What became of the user's work. */
    public enum Work {
        NONE_OPEN,
        SAVED,
        NOT_SAVED
    }

    public FaultNotice(FaultLog log, Node anchor, Supplier<Work> save) {
        this.log = log;
        this.anchor = anchor;
        this.save = save;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        log.record(failure).ifPresent(entry -> Platform.runLater(() -> tell(entry)));
    }

    public void showLog(Background background) {
        background.run(log::read, this::showEntries, cause -> Sheet.tell(anchor, "The log cannot be read", cause));
    }

    private void tell(String entry) {
        if (shown) {
            return;
        }
        String outcome = switch (saveIfPossible()) {
            case NONE_OPEN -> "Your projects are unharmed.";
            case SAVED -> "Your work is saved, and you can carry on.";
            case NOT_SAVED -> "Your last changes are not saved yet, so keep the project open. Soba keeps trying.";
        };
        Sheet sheet = new Sheet("That did not work", WIDTH)
                .message("Something went wrong inside Soba. " + outcome)
                .message("If you report it, please include the log. It holds nothing from your projects.")
                .onClose(() -> shown = false);
        shown = true;
        offer(sheet, entry);
    }

    private Work saveIfPossible() {
        try {
            return save.get();
        } catch (RuntimeException failure) {
            log.record(failure);
            return Work.NOT_SAVED;
        }
    }

    private void showEntries(String entries) {
        Sheet sheet = new Sheet("Error log", entries.isEmpty() ? WIDTH : 1.6 * WIDTH);
        if (entries.isEmpty()) {
            offer(sheet.message("Nothing has gone wrong so far.").message(FaultLog.system()), FaultLog.system());
        } else {
            TextArea text = Widgets.styled(new TextArea(entries), "mono");
            text.setEditable(false);
            text.setPrefRowCount(16);
            offer(
                    sheet.message("Kept in %s, newest first.".formatted(log.file()))
                            .content(text),
                    entries);
        }
    }

    private void offer(Sheet sheet, String text) {
        Button copy = sheet.action("Copy Log", () -> Widgets.copyText(text), "plain");
        copy.setId("copy-log");
        copy.addEventHandler(ActionEvent.ACTION, event -> copy.setText("Copied"));
        sheet.primary("OK", sheet::close);
        sheet.show(anchor);
    }
}
