package dev.soba.app.projectsettings;

import static dev.soba.core.catalogue.Port.input;

import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Chooses the project's targets, and the root of each that has its own. */
record TargetsSection(EditorSession session, FormPanel form) {
    Object shape() {
        return List.of(present().primary(), present().enabled(), withOwnRoot());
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
        withOwnRoot().forEach(target -> rows.add(rootRow(values, target)));
        return form.section("Targets", rows);
    }

    private List<Target> withOwnRoot() {
        return Stream.of(Target.values())
                .filter(target -> present().settingsOf(target).has(ProjectTargets.ROOT))
                .toList();
    }

    /** Clearing it gives the target the project's root again. */
    private Node rootRow(ProjectValues values, Target target) {
        return form.row(values.derived(
                input(target.id() + "Root", PortType.of(ValueKind.COMPONENT)).labelled(target.label() + " Root"),
                () -> ProjectTargets.startingFor(target, session.project())
                        .rootComponent()
                        .map(root -> Json.of(root.name()))
                        .orElse(Json.MISSING),
                name -> new SetProjectValue(
                        "Set as Root",
                        List.of(ProjectTargets.KEY, target.id(), ProjectTargets.ROOT),
                        session.project()
                                .component(name.asText())
                                .flatMap(session.ports()::visualRootOf)
                                .map(root -> Json.of(root.id()))
                                .orElse(Json.MISSING))));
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
