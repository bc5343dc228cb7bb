package dev.soba.app.projectsettings;

import static dev.soba.core.catalogue.Port.input;

import dev.soba.app.product.Product;
import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import dev.soba.target.validation.AppIdentity;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Chooses the project's targets, and holds the forms of the mobile and desktop ones. */
record TargetsSection(EditorSession session, FormPanel form) {
    Object shape() {
        return List.of(present().primary(), present().enabled());
    }

    Node choice(ProjectValues values) {
        List<Choice> choices = Stream.of(Target.values())
                .map(target -> new Choice(target.id(), target.label()))
                .toList();
        List<Node> rows = new ArrayList<>();
        rows.add(form.row(values.derived(
                input("primary", PortType.oneOf(choices)).byDefault(Target.WEB.id()),
                () -> present().primary() == Target.WEB
                        ? Json.MISSING
                        : Json.of(present().primary().id()),
                id -> store(
                        Target.fromId(id.asText()).orElse(Target.WEB),
                        Set.copyOf(present().enabled())))));
        for (Target target : Target.values()) {
            if (target != present().primary()) {
                rows.add(form.row(values.derived(
                        input(target.id(), PortType.BOOLEAN)
                                .labelled("Also " + target.label())
                                .byDefault(false),
                        () -> present().enabled().contains(target) ? Json.of(true) : Json.MISSING,
                        on -> enable(target, on.asBoolean()))));
            }
        }
        return form.section("Targets", rows);
    }

    Node appForm(ProjectValues values, Target target) {
        AppIdentity usual = AppIdentity.of(Project.named(session.project().name()), target);
        List<Node> rows = new ArrayList<>();
        for (Port port : List.of(
                input("appName", PortType.STRING).labelled("Name").byDefault(usual.appName()),
                input("appId", PortType.STRING).labelled("App Id").byDefault(usual.appId()),
                input("version", PortType.STRING).byDefault(usual.version()))) {
            rows.add(form.row(values.in(List.of(ProjectTargets.KEY, target.id()), port)));
        }
        if (!Product.EXPORTABLE.contains(target)) {
            rows.add(Widgets.paragraph(
                    "This target can be previewed and checked, but not exported.", "muted", "form-note"));
        }
        return form.section(target.label(), rows);
    }

    ProjectTargets present() {
        return ProjectTargets.of(session.project());
    }

    private Edit enable(Target target, boolean on) {
        Set<Target> enabled = EnumSet.copyOf(present().enabled());
        if (on) {
            enabled.add(target);
        } else {
            enabled.remove(target);
        }
        return store(present().primary(), enabled);
    }

    private Edit store(Target primary, Set<Target> enabled) {
        return new SetProjectValue(
                "Change Targets",
                List.of(ProjectTargets.KEY),
                present().with(primary, enabled).fields().toJson());
    }
}
