package dev.soba.app.ui;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;

import dev.soba.core.catalogue.Permission;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** What an app asks its platform for, each with the reason. */
public final class PermissionList extends VBox {
    public PermissionList(List<Permission> permissions) {
        super(8);
        String heading = "";
        for (Permission permission : permissions) {
            if (!headingOf(permission.kind()).equals(heading)) {
                heading = headingOf(permission.kind());
                Node title = label(heading, "caption");
                setMargin(title, new Insets(getChildren().isEmpty() ? 0 : 8, 0, 0, 0));
                getChildren().add(title);
            }
            getChildren()
                    .add(new VBox(2, paragraph(nameOf(permission), "mono"), paragraph(permission.reason(), "muted")));
        }
        if (permissions.isEmpty()) {
            getChildren().add(paragraph("None. The app asks for nothing.", "muted"));
        }
    }

    private static String headingOf(Permission.Kind kind) {
        return switch (kind) {
            case ANDROID -> "Android";
            case IOS -> "iOS, with the text that it shows";
            case PLUGIN -> "Plugins";
            case API, HOST, OPTIONAL_API, OPTIONAL_HOST -> "";
        };
    }

    private static String nameOf(Permission permission) {
        return switch (permission.kind()) {
            case OPTIONAL_API, OPTIONAL_HOST -> permission.name() + " (when asked)";
            case ANDROID -> permission.name().replace("android.permission.", "");
            case IOS -> permission.name().replaceAll("^NS|UsageDescription$", "");
            case API, HOST, PLUGIN -> permission.name();
        };
    }
}
