package dev.soba.app.properties;

import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.nio.file.Path;
import java.util.List;

/** A project with a node for each kind of editor. */
public final class SampleSession {
    private SampleSession() {}

    public static EditorSession open(Path folder, boolean readOnly) {
        List<Node> nodes = List.of(
                Node.of("group", "Group"),
                Node.of("text", "Text"),
                Node.of("image", "Image"),
                Node.of("icon", "net.noodl.visual.icon"),
                Node.of("button", "net.noodl.controls.button"),
                Node.of("router", "Router"),
                Node.of("script", "JavaScriptFunction"),
                Node.of("states", "States").withParameter("states", "on,off").withParameter("values", "on"),
                Node.of("card", "/Card").withParameter("Title", "Hello"));
        List<Connection> wires = List.of(
                new Connection("button", "onClick", "states", "to-on"),
                new Connection("states", "on", "card", "Title"),
                new Connection("states", "at-on", "text", "visible"));
        Node inputs = Node.of("inputs", "Component Inputs");
        Fields title = Fields.EMPTY.with("name", "Title").with("plug", "output");
        Graph card = Graph.of(
                List.of(
                        inputs.withExtras(inputs.extras().with("ports", Json.array(List.of(title.toJson())))),
                        Node.of("title", "Text")),
                List.of(new Connection("inputs", "Title", "title", "text")));
        Project project = Project.named("SampleSession")
                .withComponents(List.of(
                        new Component("/App", Graph.of(nodes, wires), Fields.EMPTY),
                        new Component("/Card", card, Fields.EMPTY)));
        Fields styles = Fields.EMPTY.with("colors", Fields.EMPTY.with("Brand", "#5F53EE"));
        return new EditorSession(
                new Catalogue(BuiltInNodes.all()),
                folder,
                project.withExtras(project.extras().with("metadata", Fields.EMPTY.with("styles", styles))),
                readOnly);
    }

    /** A parameter of a node of the app, as JSON with single quotes; empty if it is not set. */
    public static String stored(EditorSession session, String nodeId, String port) {
        Graph app = session.project().component("/App").orElseThrow().graph();
        return app.node(nodeId).orElseThrow().parameters().get(port).toString().replace('"', '\'');
    }
}
