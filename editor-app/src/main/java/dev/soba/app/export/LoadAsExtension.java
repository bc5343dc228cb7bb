package dev.soba.app.export;

import dev.soba.app.product.Product;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.LatestOnly;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Sheet;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.extension.live.LiveExtension;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.Node;

/** Writes the extension to a folder for Chrome to load, and from then on writes it again after each edit. */
public final class LoadAsExtension {
    private static final List<String> STEPS = List.of(
            "In Chrome, go to chrome://extensions and switch on Developer mode.",
            "Press Load unpacked and choose this folder. You need to do that only once.",
            "Edit as usual. The extension reloads itself after each change; reload a tab to renew its content script.");

    private final EditorSession session;
    private final LiveExtension extension;
    private final LatestOnly<Path> writing;
    private final Node anchor;
    private boolean following;
    private boolean asked;

    public LoadAsExtension(Product product, EditorSession session, Background background, Node anchor) {
        this.session = session;
        this.anchor = anchor;
        extension = new LiveExtension(
                product.exporter(Target.EXTENSION),
                session.assets(),
                product.home().folderFor("extensions", session.folder()));
        writing = new LatestOnly<>(background, this::write, this::showSteps, this::showFailure);
        // Chrome goes on loading the folder, so a project that was loaded once stays in step.
        following = Files.isDirectory(extension.folder());
        session.projectProperty().subscribe((before, after) -> {
            if (following) {
                writing.request();
            }
        });
    }

    public Command command() {
        return Command.of("Load as Extension…", () -> {
                    asked = true;
                    following = true;
                    writing.request();
                })
                .when(session.projectProperty()
                        .map(project -> ProjectTargets.of(project).enabled().contains(Target.EXTENSION)));
    }

    private Callable<Path> write() {
        Project project = session.project();
        return () -> {
            extension.write(project);
            return extension.folder();
        };
    }

    private void showSteps(Path folder) {
        if (asked) {
            asked = false;
            Sheet sheet = new Sheet("Try it in Chrome", 560)
                    .content(Steps.body(Steps.written(folder), Steps.numbered(STEPS)));
            sheet.action("Show Folder", () -> Opener.showFolder(anchor, folder), "plain");
            sheet.primary("Done", sheet::close);
            sheet.show(anchor);
        }
    }

    /** After a later edit the Problems panel tells the cause, and Chrome keeps the last version that worked. */
    private void showFailure(String cause) {
        if (asked) {
            asked = false;
            Sheet.tell(anchor, "The extension cannot be loaded yet", cause);
        }
    }
}
