package dev.soba.app.projectsettings;

import static dev.soba.app.properties.FormPanel.note;
import static dev.soba.core.catalogue.Port.input;

import atlantafx.base.controls.Spacer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.extension.manifest.ExtensionSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The settings of the extension target. */
record ExtensionForm(EditorSession session, FormPanel form) implements TargetForm {
    private static final List<String> PATH = List.of(ProjectTargets.KEY, Target.EXTENSION.id());
    private static final PortType LINES = PortType.text(PortType.Syntax.MULTILINE);
    private static final PortType TIMES = PortType.oneOf(
            new Choice("document_idle", "Once Loaded"),
            new Choice("document_end", "Before Images"),
            new Choice("document_start", "At the Start"));

    /** The content components, each of which has rows. */
    @Override
    public List<String> shape() {
        Project project = session.project();
        return project.components().stream()
                .filter(component -> project.contextOf(component) == ExtensionContext.CONTENT)
                .map(Component::name)
                .toList();
    }

    @Override
    public List<Node> sections(ProjectValues values) {
        ExtensionSettings usual =
                ExtensionSettings.of(Project.named(session.project().name()));
        List<Node> identity = Stream.of(
                        input("name", PortType.STRING).byDefault(usual.name()),
                        input("version", PortType.STRING).byDefault(usual.version()),
                        input("icon", PortType.of(ValueKind.IMAGE)),
                        input("description", LINES).byDefault(usual.description()))
                .map(port -> form.row(values.in(PATH, port)))
                .toList();
        List<Node> access = List.of(
                note(
                        "Soba works out what your nodes need. Add only what scripts or requests need beyond that, one on a line."),
                list(values, input("hostPermissions", LINES).labelled("Sites, such as https://example.com/*")),
                list(values, input("permissions", LINES).labelled("Permissions, such as bookmarks")));
        List<Node> scripts = shape().isEmpty()
                ? List.of(
                        note(
                                "To show something on other sites, right-click a component and choose Runs As › Content Script."))
                : shape().stream()
                        .flatMap(component -> scriptRows(values, component))
                        .toList();
        return List.of(
                form.section("Extension", identity),
                form.section("Content Scripts", scripts),
                form.section("Extra Access", access));
    }

    private Node list(ProjectValues values, Port port) {
        List<String> path = Stream.concat(PATH.stream(), Stream.of(port.name())).toList();
        return form.row(values.derived(
                port,
                () -> textOf(session.project()
                        .extras()
                        .at(path)
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList()),
                text -> new SetProjectValue(
                        "Change Setting",
                        path,
                        Json.array(linesOf(text).stream().map(Json::of).toList()))));
    }

    private Stream<Node> scriptRows(ProjectValues values, String component) {
        Node title = FormPanel.line(
                Widgets.icon(Feather.LAYOUT),
                Widgets.label(ComponentPaths.lastSegment(component), "strong"),
                new Spacer());
        return Stream.of(
                title,
                form.row(values.derived(
                        input("matches", LINES).labelled("Sites where it starts by itself"),
                        () -> textOf(scriptOf(component).matches()),
                        text -> change(component, script -> script.withMatches(linesOf(text))))),
                form.row(values.derived(
                        input("runAt", TIMES).labelled("Starts").byDefault(ContentScript.USUAL_TIME),
                        () -> scriptOf(component).fields().get("runAt"),
                        time -> change(component, script -> script.withRunAt(time.asText(ContentScript.USUAL_TIME))))));
    }

    private ContentScript scriptOf(String component) {
        return ContentScript.allIn(session.project()).stream()
                .filter(script -> script.component().equals(component))
                .findFirst()
                .orElseGet(() -> ContentScript.of(component));
    }

    private Edit change(String component, UnaryOperator<ContentScript> change) {
        List<ContentScript> scripts = new ArrayList<>(ContentScript.allIn(session.project()));
        ContentScript before = scriptOf(component);
        if (scripts.contains(before)) {
            scripts.set(scripts.indexOf(before), change.apply(before));
        } else {
            scripts.add(change.apply(before));
        }
        return new SetProjectValue("Change Content Script", ContentScript.PATH, ContentScript.toJson(scripts));
    }

    private static JsonNode textOf(List<String> lines) {
        return lines.isEmpty() ? Json.MISSING : Json.of(String.join("\n", lines));
    }

    private static List<String> linesOf(JsonNode text) {
        return Stream.of(text.asText().split("\\s+"))
                .map(line -> line.replaceFirst("[,;]$", ""))
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
