package dev.soba.app.projectsettings;

import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Target;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;

/** The settings of one target. The Settings panel and the Export dialog both show them. */
public interface TargetForm {
    record Detected(String title, List<Permission> all) {}

    static TargetForm of(Target target, EditorSession session, FormPanel form) {
        return switch (target) {
            case WEB -> new HostingForm(session, form);
            case EXTENSION -> new ExtensionForm(session, form);
            case CAPACITOR -> new MobileForm(session, form);
            case ELECTRON -> new DesktopForm(session, form);
        };
    }

    /** Differs when the form needs other rows. */
    default Object shape() {
        return "";
    }

    List<Node> sections(ProjectValues values);

    /** What the project's nodes need, if that is quick to find. */
    default Optional<Detected> permissions() {
        return Optional.empty();
    }
}
