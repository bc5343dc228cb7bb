package dev.soba.core.catalogue;

import java.util.Arrays;
import java.util.List;

/**
 * The kind of a port, with what an editor needs to offer values for it.
 *
 * @param choices the values of an enum, or suggestions for a text
 * @param units the units of a number, with the default first
 */
public record PortType(ValueKind kind, List<Choice> choices, List<String> units, Syntax syntax) {
    public static final PortType ANY = of(ValueKind.ANY);
    public static final PortType SIGNAL = of(ValueKind.SIGNAL);
    public static final PortType STRING = of(ValueKind.STRING);
    public static final PortType NUMBER = of(ValueKind.NUMBER);
    public static final PortType BOOLEAN = of(ValueKind.BOOLEAN);
    public static final PortType COLOR = of(ValueKind.COLOR);

    /** How text is written into a port. */
    public enum Syntax {
        LINE,
        MULTILINE,
        JAVASCRIPT,
        JSON,
        CSV,
        CSS,
        HTML
    }

    public record Choice(String value, String label) {
        /** A choice labelled after its value: "space-between" shows as "Space Between". */
        public Choice(String value) {
            this(value, Labels.of(value));
        }
    }

    public PortType {
        choices = List.copyOf(choices);
        units = List.copyOf(units);
    }

    public static PortType of(ValueKind kind) {
        return new PortType(kind, List.of(), List.of(), Syntax.LINE);
    }

    public static PortType text(Syntax syntax) {
        return new PortType(ValueKind.STRING, List.of(), List.of(), syntax);
    }

    public static PortType number(String... units) {
        return new PortType(ValueKind.NUMBER, List.of(), List.of(units), Syntax.LINE);
    }

    public static PortType dimension(String... units) {
        return new PortType(ValueKind.DIMENSION, List.of(), List.of(units), Syntax.LINE);
    }

    public static PortType oneOf(String... values) {
        return oneOf(Arrays.stream(values).map(Choice::new).toList());
    }

    public static PortType oneOf(Choice... choices) {
        return oneOf(List.of(choices));
    }

    public static PortType oneOf(List<Choice> choices) {
        return new PortType(ValueKind.ENUM, choices, List.of(), Syntax.LINE);
    }

    public boolean isSignal() {
        return kind == ValueKind.SIGNAL;
    }

    public boolean isCode() {
        return syntax != Syntax.LINE && syntax != Syntax.MULTILINE;
    }
}
