package dev.soba.core.engine;

import java.util.List;

/**
 * One component, ready to run.
 *
 * @param faults why it cannot run, if it cannot
 */
public record ComponentPlan(
        String name, List<NodePlan> nodes, List<NodePlan.Wire> wires, List<String> inputs, List<Fault> faults) {
    public record Fault(String nodeId, String message) {}
}
