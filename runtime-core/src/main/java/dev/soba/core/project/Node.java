package dev.soba.core.project;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One node of a graph.
 *
 * @param id unique within its component only
 * @param type the name of a node type, or of a component if the node is an instance
 * @param parameters the values that were set, in the order in which the runtime applies them
 * @param children the visual nodes inside this one, in display order
 */
public record Node(String id, String type, Fields parameters, List<Node> children, Fields extras) implements Styled {
    public Node {
        children = List.copyOf(children);
    }

    public static Node create(String type) {
        return of(Component.newId(), type);
    }

    public static Node of(String id, String type) {
        // The empty object makes a save write "parameters" even while none is set, as Noodl does.
        return new Node(id, type, Fields.EMPTY, List.of(), Fields.EMPTY.with("parameters", Fields.EMPTY));
    }

    public boolean isInstance() {
        return type.startsWith("/");
    }

    public Optional<String> label() {
        return extras.text("label");
    }

    public Optional<String> variant() {
        return extras.text("variant");
    }

    @Override
    public Fields stateParameters() {
        return extras.fields("stateParameters");
    }

    @Override
    public Fields breakpointParameters() {
        return extras.fields("breakpointParameters");
    }

    @Override
    public Fields stateBreakpointParameters() {
        return extras.fields("stateBreakpointParameters");
    }

    @Override
    public Fields look() {
        return extras.with("parameters", parameters).only(LOOK_KEYS);
    }

    public Node withLook(Fields look) {
        Fields rest = extras;
        for (String key : LOOK_KEYS) {
            rest = key.equals("parameters") ? rest : rest.with(key, look.get(key));
        }
        return new Node(id, type, look.fields("parameters"), children, rest);
    }

    /** Meaningful for a node without a parent: children are stacked under theirs. */
    public Position position() {
        return new Position(extras.get("x").asDouble(), extras.get("y").asDouble());
    }

    /** This node and everything inside it, parents before children. */
    public Stream<Node> subtree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Node::subtree));
    }

    public Node withId(String newId) {
        return new Node(newId, type, parameters, children, extras);
    }

    public Node withType(String newType) {
        return new Node(id, newType, parameters, children, extras);
    }

    public Node withParameters(Fields newParameters) {
        return new Node(id, type, newParameters, children, extras);
    }

    public Node withParameter(String name, JsonNode value) {
        return withParameters(parameters.with(name, value));
    }

    public Node withParameter(String name, String text) {
        return withParameter(name, Json.of(text));
    }

    public Node withChildren(List<Node> newChildren) {
        return new Node(id, type, parameters, newChildren, extras);
    }

    public Node withExtras(Fields newExtras) {
        return new Node(id, type, parameters, children, newExtras);
    }

    public Node at(Position position) {
        return withExtras(
                extras.with("x", Json.of(Math.rint(position.x()))).with("y", Json.of(Math.rint(position.y()))));
    }

    /** What someone has written about the node. */
    public Optional<String> comment() {
        return extras.fields("metadata").text("comment").filter(text -> !text.isBlank());
    }

    /** A blank one removes it. */
    public Node withComment(String text) {
        return withExtras(
                extras.withAt(List.of("metadata", "comment"), text.isBlank() ? Json.MISSING : Json.of(text.strip())));
    }
}
