package dev.soba.app.projectsettings;

import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Project;
import dev.soba.target.validation.AppIdentity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** Makes the rows of the mobile and desktop forms. */
record SettingRows(FormPanel form, ProjectValues values, Target target) {
    /** Name, id, version and icon, above what is wrong with the target's settings. */
    List<Node> identity(Project project, Function<Project, List<Problem>> check) {
        AppIdentity usual = AppIdentity.of(Project.named(project.name()), target);
        List<Node> rows = in(
                List.of(),
                input("appName", STRING).labelled("Name").byDefault(usual.appName()),
                input("appId", STRING).labelled("App Id").byDefault(usual.appId()),
                input("version", STRING).byDefault(usual.version()),
                input("icon", PortType.of(ValueKind.IMAGE)));
        Label faults = paragraph("", "error-text", "form-note");
        faults.setId(target.id() + "-faults");
        values.following(check).subscribe(problems -> {
            faults.setText(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
            Widgets.show(faults, !problems.isEmpty());
        });
        rows.add(faults);
        return rows;
    }

    /** For the keys of an object within the target's settings. */
    List<Node> in(List<String> object, Port... ports) {
        List<Node> rows = new ArrayList<>();
        Stream.of(ports).forEach(port -> rows.add(form.row(values.in(pathOf(object), port))));
        return rows;
    }

    List<String> pathOf(List<String> keys) {
        return Stream.concat(Stream.of(ProjectTargets.KEY, target.id()), keys.stream())
                .toList();
    }
}
