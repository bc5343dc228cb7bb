package dev.soba.app.ui;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.Node;

/** Opens addresses in the user's browser and folders in their file manager. */
public final class Opener {
    private Opener() {}

    public static void browse(Node anchor, URI address) {
        open(anchor, address.toString(), "No browser could be opened");
    }

    public static void showFolder(Node anchor, Path folder) {
        open(anchor, folder.toAbsolutePath().toString(), "No file manager could be opened");
    }

    private static void open(Node anchor, String target, String failureTitle) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        boolean windows = system.startsWith("windows");
        ProcessBuilder command = windows
                ? new ProcessBuilder("rundll32", "url.dll,FileProtocolHandler", target)
                : new ProcessBuilder(system.startsWith("mac") ? "open" : "xdg-open", target);
        Runnable explain = () -> {
            Sheet sheet = new Sheet(failureTitle, 460)
                    .message("You can open it yourself:\n" + target)
                    .cancellable();
            sheet.primary("Copy", sheet.closing(() -> Widgets.copyText(target)));
            sheet.show(anchor);
        };
        try {
            var unused = command.redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenAccept(process -> {
                        if (process.exitValue() != 0) {
                            Platform.runLater(explain);
                        }
                    });
        } catch (IOException notInstalled) {
            explain.run();
        }
    }
}
