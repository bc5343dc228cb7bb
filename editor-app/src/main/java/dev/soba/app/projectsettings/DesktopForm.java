package dev.soba.app.projectsettings;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import dev.soba.target.electron.Capability;
import dev.soba.target.electron.DesktopExporter;
import dev.soba.target.electron.DesktopSettings;
import dev.soba.target.electron.DesktopSettings.OperatingSystem;
import dev.soba.target.electron.DesktopSettings.Size;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;

/** The settings of the desktop target. */
record DesktopForm(EditorSession session, FormPanel form) implements TargetForm {
    @Override
    public List<Node> sections(ProjectValues values) {
        SettingRows rows = new SettingRows(form, values, Target.ELECTRON);
        Port[] sizes = Stream.of(Size.values())
                .map(size -> input(size.key(), NUMBER).byDefault(size.usual()))
                .toArray(Port[]::new);
        Port[] switches = Stream.of(Capability.Switch.values())
                .map(guard ->
                        input(guard.key(), BOOLEAN).labelled(guard.label()).byDefault(true))
                .toArray(Port[]::new);
        List<Node> access = rows.in(List.of(DesktopSettings.PERMISSIONS), switches);
        access.add(
                0,
                FormPanel.note("The app gets only what its nodes use. Switch something off to refuse it even then."));
        List<Node> installers = rows.in(
                List.of(), input("author", STRING), input("homepage", STRING).labelled("Web Site"));
        Stream.of(OperatingSystem.values()).forEach(system -> installers.add(systemRow(rows, system)));
        return List.of(
                form.section(
                        "Desktop App",
                        rows.identity(
                                session.project(),
                                project -> DesktopSettings.of(project).problems())),
                form.section("Window", rows.in(List.of(DesktopSettings.WINDOW), sizes)),
                form.section("Access", access),
                form.section("Installers", installers));
    }

    @Override
    public Optional<Detected> permissions() {
        return Optional.of(
                new Detected("Desktop Permissions", DesktopExporter.needsOf(session.catalogue(), session.project())));
    }

    private Node systemRow(SettingRows rows, OperatingSystem system) {
        Predicate<OperatingSystem> isChosen =
                any -> DesktopSettings.of(session.project()).systems().contains(any);
        return form.row(rows.values()
                .derived(
                        input(system.id(), BOOLEAN).labelled(system.label()).byDefault(true),
                        () -> isChosen.test(system) ? Json.MISSING : Json.of(false),
                        on -> new SetProjectValue(
                                "Change Setting",
                                rows.pathOf(List.of(DesktopSettings.PLATFORMS)),
                                Json.array(Stream.of(OperatingSystem.values())
                                        .filter(any -> any == system ? on.asBoolean(true) : isChosen.test(any))
                                        .map(any -> Json.of(any.id()))
                                        .toList()))));
    }
}
