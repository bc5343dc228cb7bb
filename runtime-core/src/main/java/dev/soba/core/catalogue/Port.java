package dev.soba.core.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.function.Consumer;

/**
 * One input or output of a node.
 *
 * @param defaultValue what an unset input means, or {@link Json#MISSING}
 * @param followsStates whether a visual state such as hover can give the port another value
 * @param followsBreakpoints whether the port can have another value at another window width
 * @param existence when this fails the port is gone, and so are its wires
 * @param visibility when this fails the port has no effect and is only hidden
 */
public record Port(
        String name,
        Plug plug,
        PortType type,
        String displayName,
        String group,
        JsonNode defaultValue,
        Access access,
        boolean followsStates,
        boolean followsBreakpoints,
        Condition existence,
        Condition visibility) {

    /** Where a node that calls its platform tells that this failed, and why. */
    public static final List<Port> FAILURE = List.of(
            output("failed", PortType.SIGNAL), output("error", PortType.STRING).in("Events"));

    /** How an input may get its value. */
    public enum Access {
        EDIT_OR_WIRE,
        EDIT_ONLY,
        WIRE_ONLY
    }

    public static Port input(String name, PortType type) {
        return of(name, Plug.INPUT, type);
    }

    public static Port output(String name, PortType type) {
        return of(name, Plug.OUTPUT, type);
    }

    /** An input at which the user lists names, from which other ports follow. */
    public static Port names(String name) {
        return input(name, PortType.of(ValueKind.STRING_LIST)).editOnly();
    }

    /** A port labelled after its name, in a group that suits its plug and type. */
    public static Port of(String name, Plug plug, PortType type) {
        String signalGroup = plug == Plug.INPUT ? "Actions" : "Events";
        return new Port(
                name,
                plug,
                type,
                Labels.of(name),
                type.isSignal() ? signalGroup : "General",
                Json.MISSING,
                Access.EDIT_OR_WIRE,
                false,
                false,
                Condition.ALWAYS,
                Condition.ALWAYS);
    }

    public boolean isEditable() {
        return plug == Plug.INPUT && access != Access.WIRE_ONLY && !type.isSignal();
    }

    public boolean isWirable() {
        return access != Access.EDIT_ONLY;
    }

    public Port labelled(String label) {
        return change(draft -> draft.displayName = label);
    }

    public Port in(String newGroup) {
        return change(draft -> draft.group = newGroup);
    }

    public Port byDefault(JsonNode value) {
        return change(draft -> draft.defaultValue = Json.freeze(value));
    }

    public Port byDefault(String value) {
        return byDefault(Json.of(value));
    }

    public Port byDefault(double value) {
        return byDefault(Json.of(value));
    }

    public Port byDefault(boolean value) {
        return byDefault(Json.of(value));
    }

    public Port editOnly() {
        return change(draft -> draft.access = Access.EDIT_ONLY);
    }

    public Port wireOnly() {
        return change(draft -> draft.access = Access.WIRE_ONLY);
    }

    public Port perState() {
        return change(draft -> draft.followsStates = true);
    }

    public Port perBreakpoint() {
        return change(draft -> draft.followsBreakpoints = true);
    }

    public Port onlyWhen(Condition condition) {
        return change(draft -> draft.existence = condition);
    }

    public Port shownWhen(Condition condition) {
        return change(draft -> draft.visibility = condition);
    }

    private Port change(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new Port(
                name,
                plug,
                type,
                draft.displayName,
                draft.group,
                draft.defaultValue,
                draft.access,
                draft.followsStates,
                draft.followsBreakpoints,
                draft.existence,
                draft.visibility);
    }

    private static final class Draft {
        String displayName;
        String group;
        JsonNode defaultValue;
        Access access;
        boolean followsStates;
        boolean followsBreakpoints;
        Condition existence;
        Condition visibility;

        Draft(Port port) {
            displayName = port.displayName;
            group = port.group;
            defaultValue = port.defaultValue;
            access = port.access;
            followsStates = port.followsStates;
            followsBreakpoints = port.followsBreakpoints;
            existence = port.existence;
            visibility = port.visibility;
        }
    }
}
