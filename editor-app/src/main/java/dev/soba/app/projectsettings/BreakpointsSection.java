package dev.soba.app.projectsettings;

import static dev.soba.core.catalogue.Port.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Breakpoint;
import dev.soba.core.project.Breakpoints;
import dev.soba.core.project.Breakpoints.Cascade;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Edits the ranges of window widths, and the direction in which values are handed on between them. */
record BreakpointsSection(EditorSession session, FormPanel form) {
    private static final int MOST = 6;
    private static final int ROOM_FOR_NEW = 400;

    /** A set, because typing a width can change the order, and the field must stay. */
    Object shape() {
        return present().all().stream().map(Breakpoint::id).collect(Collectors.toSet());
    }

    Node build(ProjectValues values) {
        PortType directions = PortType.oneOf(
                new PortType.Choice(Cascade.DESKTOP_FIRST.name(), "Desktop First"),
                new PortType.Choice(Cascade.MOBILE_FIRST.name(), "Mobile First"));
        List<Node> rows = new ArrayList<>();
        rows.add(form.row(values.derived(
                input("enabled", PortType.BOOLEAN).byDefault(true),
                () -> present().isEnabled() ? Json.MISSING : Json.of(false),
                on -> store(present().withEnabled(on.asBoolean(true))))));
        rows.add(form.row(values.derived(
                input("cascade", directions).labelled("Design").byDefault(Cascade.DESKTOP_FIRST.name()),
                () -> present().cascade() == Cascade.DESKTOP_FIRST
                        ? Json.MISSING
                        : Json.of(present().cascade().name()),
                way -> store(present().withCascade(Cascade.valueOf(way.asText(Cascade.DESKTOP_FIRST.name())))))));
        rows.add(Widgets.paragraph(
                "Each starts at its width in pixels, and ends where the next wider one starts.", "muted", "form-note"));
        present().all().forEach(breakpoint -> rows.add(line(values, breakpoint.id())));
        Node reset = Widgets.iconButton(
                Feather.ROTATE_CCW,
                "Reset to the standard breakpoints",
                () -> session.apply(store(new Breakpoints(Fields.EMPTY))));
        return present().all().size() < MOST
                ? form.section(
                        "Breakpoints", rows, reset, Widgets.iconButton(Feather.PLUS, "Add a breakpoint", this::add))
                : form.section("Breakpoints", rows, reset);
    }

    private Node line(ProjectValues values, String id) {
        PortViewModel name = field(
                values, id, input("name", PortType.STRING), (breakpoint, value) -> breakpoint.withName(value.asText()));
        PortViewModel width = field(
                values,
                id,
                input("minWidth", PortType.NUMBER),
                (breakpoint, value) -> breakpoint.withMinWidth(Math.max(0, value.asInt())));
        Command remove = Command.of(
                        "Delete this breakpoint",
                        () -> replaceAll(present().all().stream()
                                .filter(other -> !other.id().equals(id))))
                .when(session.projectProperty()
                        .map(project -> !session.isReadOnly()
                                && !project.breakpoints().base().id().equals(id)));
        return FormPanel.line(form.editor(name), form.editor(width), remove.iconButton(Feather.X));
    }

    private PortViewModel field(
            ProjectValues values, String id, Port port, BiFunction<Breakpoint, JsonNode, Breakpoint> change) {
        return values.derived(
                port,
                () -> present()
                        .named(id)
                        .map(breakpoint -> breakpoint.fields().get(port.name()))
                        .orElse(Json.MISSING),
                value -> store(present()
                        .withAll(present().all().stream()
                                .map(breakpoint ->
                                        breakpoint.id().equals(id) ? change.apply(breakpoint, value) : breakpoint)
                                .toList())));
    }

    private void add() {
        int width = present().all().get(0).minWidth() + ROOM_FOR_NEW;
        Breakpoint added = Breakpoint.of(UUID.randomUUID().toString().substring(0, 8), "Wide", width);
        replaceAll(Stream.concat(present().all().stream(), Stream.of(added)));
    }

    /** Names the base, so that the plain parameters go on belonging to the same breakpoint. */
    private void replaceAll(Stream<Breakpoint> breakpoints) {
        Fields pinned =
                present().fields().with("defaultBreakpoint", present().base().id());
        session.apply(store(new Breakpoints(pinned).withAll(breakpoints.toList())));
    }

    private Breakpoints present() {
        return session.project().breakpoints();
    }

    private static Edit store(Breakpoints breakpoints) {
        return new SetProjectValue(
                "Change Breakpoints",
                List.of("settings", Breakpoints.SETTING),
                breakpoints.fields().toJson());
    }
}
