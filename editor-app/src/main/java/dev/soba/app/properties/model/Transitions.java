package dev.soba.app.properties.model;

import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Styled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Presents the transitions into a visual state as ports, so that the form edits them like any other value. */
final class Transitions {
    private static final String PREFIX = "transition:";
    private static final Set<ValueKind> ANIMATED = Set.of(ValueKind.NUMBER, ValueKind.DIMENSION, ValueKind.COLOR);

    private Transitions() {}

    /** One for all properties, and one for each that a state changes. None while nothing would change. */
    static List<Port> portsFor(String state, List<Port> ports, List<Styled> looks) {
        List<Port> changing = ports.stream()
                .filter(port -> ANIMATED.contains(port.type().kind()))
                .filter(port -> looks.stream().anyMatch(look -> changes(look, state, port)))
                .toList();
        List<Port> curves = new ArrayList<>();
        if (!state.isEmpty() || !changing.isEmpty()) {
            curves.add(curve("", "All", state));
        }
        changing.forEach(port -> curves.add(curve(port.name(), port.displayName(), state)));
        return curves;
    }

    /** Where a look keeps the curve that a port stands for, if it stands for one. */
    static Optional<List<String>> pathOf(Port port, String state) {
        if (!port.name().startsWith(PREFIX)) {
            return Optional.empty();
        }
        String entered = state.isEmpty() ? "neutral" : state;
        String animated = port.name().substring(PREFIX.length());
        return Optional.of(
                animated.isEmpty()
                        ? List.of("defaultStateTransitions", entered)
                        : List.of("stateTransitions", entered, animated));
    }

    private static boolean changes(Styled look, String state, Port port) {
        return look.stateParameters().keys().stream()
                .filter(other -> state.isEmpty() || other.equals(state))
                .anyMatch(other -> look.stateParameters().fields(other).has(port.name()));
    }

    private static Port curve(String port, String label, String state) {
        return Port.input(PREFIX + port, PortType.of(ValueKind.CURVE))
                .labelled(label)
                .in(state.isEmpty() ? "Transition Back to Normal" : "Transition");
    }
}
