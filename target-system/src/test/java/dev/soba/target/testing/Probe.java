package dev.soba.target.testing;

import com.microsoft.playwright.Page;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lets a test stand at the other end of wires. Wires from {@code probe.out-x} carry what {@link #send} and
 * {@link #signal} give, and the values that reach {@code probe.in-x} are kept for {@link #await} and {@link #history}.
 */
public record Probe(Page page) {
    private static final String SCRIPT = "window.probe = Outputs; window.heard ??= {};"
            + " for (const name of Object.keys(Inputs)) { const list = heard[name] ??= [];"
            + " if (Inputs[name] !== undefined && list.at(-1) !== Inputs[name]) list.push(Inputs[name]); }";

    /** The node, with a port for each of the wires that name it. */
    public static String node(String... wires) {
        String ports = Stream.of(wires)
                .flatMap(wire -> Stream.of(wire.split(" > ")))
                .filter(end -> end.startsWith("probe."))
                .map(end -> end.replace("probe.in-", "Inputs.").replace("probe.out-", "Outputs."))
                .collect(Collectors.joining(" "));
        return "{id: 'probe', type: 'JavaScriptFunction', parameters: {functionScript: '%s // %s'}}"
                .formatted(SCRIPT, ports);
    }

    /** A project of one component that has the probe after the given nodes. */
    public static Project project(String nodes, String... wires) {
        return Sketch.main(nodes + "," + node(wires), wires);
    }

    public void send(String output, String expression) {
        page.evaluate("async () => { probe.%s = %s }".formatted(output, expression));
    }

    public void signal(String output) {
        page.evaluate("name => { probe[name] = true; probe[name] = false }", output);
    }

    /** Waits until the last value at an input equals an expression. */
    public void await(String input, String expression) {
        until("window.heard?.%s?.at(-1) === %s".formatted(input, expression));
    }

    public void awaitSignal(String input) {
        until("window.heard?.%s?.includes(true)".formatted(input));
    }

    /** Asks from outside, since waiting inside the page needs an eval that a content policy forbids. */
    public void until(String condition) {
        page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate("!!(" + condition + ")")));
    }

    public List<Object> history(String input) {
        return List.copyOf((List<?>) page.evaluate("name => heard[name] ?? []", input));
    }
}
