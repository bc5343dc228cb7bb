package dev.soba.app.projectsettings;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.Target;
import dev.soba.target.capacitor.MobileExporter;
import dev.soba.target.capacitor.MobileSettings;
import dev.soba.target.capacitor.SafeArea;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;

/** The settings of the mobile target. */
record MobileForm(EditorSession session, FormPanel form) implements TargetForm {
    /** The texts that iOS shows when it asks the user, each of which has a row. */
    @Override
    public List<Permission> shape() {
        return needs().stream()
                .filter(permission -> permission.kind() == Permission.Kind.IOS)
                .toList();
    }

    @Override
    public List<Node> sections(ProjectValues values) {
        SettingRows rows = new SettingRows(form, values, Target.CAPACITOR);
        List<Node> screen = rows.in(
                List.of(),
                input(SafeArea.BACKGROUND, PortType.COLOR).labelled("Background"),
                input(SafeArea.EDGE_TO_EDGE, BOOLEAN).labelled("Edge to Edge").byDefault(false));
        screen.add(
                FormPanel.note(
                        "The app keeps clear of the notch and the bars. Edge to edge, it reaches under them, and a Device node gives their sizes."));
        List<Node> ios = rows.in(
                List.of("ios"),
                input("deploymentTarget", STRING).labelled("Oldest iOS").byDefault(MobileSettings.OLDEST_IOS + ".0"),
                input("teamId", STRING).labelled("Team Id"));
        ios.addAll(rows.in(
                List.of("ios", MobileSettings.USAGE_TEXTS),
                shape().stream().map(MobileForm::textPort).toArray(Port[]::new)));
        return List.of(
                form.section(
                        "Mobile App",
                        rows.identity(
                                session.project(),
                                project -> MobileSettings.of(project).problems())),
                form.section("Screen", screen),
                form.section(
                        "Android",
                        rows.in(
                                List.of("android"),
                                input("minSdkVersion", NUMBER)
                                        .labelled("Oldest Level")
                                        .byDefault(MobileSettings.OLDEST_ANDROID))),
                form.section("iOS", ios));
    }

    @Override
    public Optional<Detected> permissions() {
        return Optional.of(new Detected(
                "Mobile Permissions",
                needs().stream()
                        .filter(permission -> permission.kind() != Permission.Kind.IOS)
                        .toList()));
    }

    private List<Permission> needs() {
        return MobileExporter.needsOf(session.catalogue(), session.project());
    }

    private static Port textPort(Permission usage) {
        String what = usage.name()
                .replaceAll("^NS|UsageDescription$", "")
                .replaceAll("(?<=.)(?=\\p{Upper})", " ")
                .toLowerCase(Locale.ROOT);
        return input(usage.name(), PortType.text(PortType.Syntax.MULTILINE))
                .labelled("Reason for " + what)
                .byDefault(usage.reason());
    }
}
