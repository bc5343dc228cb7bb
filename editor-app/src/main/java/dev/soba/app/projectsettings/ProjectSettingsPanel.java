package dev.soba.app.projectsettings;

import static dev.soba.core.catalogue.Port.input;

import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.PermissionList;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The settings that belong to the project, and so travel with it. */
public final class ProjectSettingsPanel extends StackPane {
    private final FormPanel form;
    private final BreakpointsSection breakpoints;
    private final TargetsSection targets;
    private final EditorSession session;

    public ProjectSettingsPanel(EditorSession session, Background background) {
        form = new FormPanel("Project Settings", session, background);
        breakpoints = new BreakpointsSection(session, form);
        targets = new TargetsSection(session, form);
        this.session = session;
        form.show(
                "Change Setting",
                () -> List.of(
                        breakpoints.shape(),
                        targets.shape(),
                        targetForms().map(TargetForm::shape).toList(),
                        targetForms().map(TargetForm::permissions).toList()),
                this::sections);
        getChildren().add(form);
    }

    private List<Node> sections(ProjectValues values) {
        PortType urls = PortType.oneOf(new Choice("hash", "Hash: /#/page"), new Choice("path", "Path: /page"));
        List<Node> sections = new ArrayList<>(List.of(
                form.section("Project", List.of(form.row(values.in(List.of(), input("name", PortType.STRING))))),
                targets.choice(values),
                settings(
                        values,
                        "Page",
                        input("htmlTitle", PortType.STRING).labelled("Title"),
                        input("bodyScroll", PortType.BOOLEAN)
                                .labelled("Page Scrolls")
                                .byDefault(false),
                        input("navigationPathType", urls).labelled("Addresses").byDefault("hash"),
                        input("baseUrl", PortType.STRING).labelled("Base Address"),
                        input("headCode", PortType.text(PortType.Syntax.HTML))),
                settings(
                        values,
                        "Repeaters",
                        input("repeaterCreateComponentsAsync", PortType.BOOLEAN)
                                .labelled("Build Rows Gradually")
                                .byDefault(false),
                        input("repeaterDisabledWhenUnmounted", PortType.BOOLEAN)
                                .labelled("Rest While Hidden")
                                .byDefault(false)),
                breakpoints.build(values)));
        targetForms().forEach(target -> {
            sections.addAll(target.sections(values));
            target.permissions()
                    .ifPresent(found -> sections.add(form.section(
                            found.title(),
                            List.of(
                                    FormPanel.note("Soba works these out from the nodes that the app uses."),
                                    Widgets.styled(new PermissionList(found.all()), "form-note")))));
        });
        return sections;
    }

    private Stream<TargetForm> targetForms() {
        return targets.present().enabled().stream().map(target -> TargetForm.of(target, session, form));
    }

    private Node settings(ProjectValues values, String heading, Port... ports) {
        return form.section(
                heading,
                Stream.of(ports)
                        .map(port -> form.row(values.in(List.of("settings"), port)))
                        .toList());
    }
}
