package dev.soba.core.nodes.workflow;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Values;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nodes that steer a workflow, and those that reach what only a server may. */
public final class WorkflowNodes {
    public static final String STOPPED = "Workflow stopped";
    public static final String IF = "Workflow IF";
    public static final String SECRET = "noodl.cloud.secret";
    private static final int MOST_BRANCHES = 32;
    private static final PortType OBJECT = PortType.of(ValueKind.OBJECT);
    private static final PortType ARRAY = PortType.of(ValueKind.ARRAY);

    private WorkflowNodes() {}

    public static List<NodeType> all() {
        return Stream.of(branching(), recovery(), waiting(), services())
                .flatMap(List::stream)
                .map(NodeType.Builder::build)
                .toList();
    }

    public static int branchCount(double wished) {
        return Math.max(1, Math.min(MOST_BRANCHES, Double.isNaN(wished) ? 2 : (int) wished));
    }

    private static NodeType.Builder named(String name, String label, String help) {
        return NodeType.named(name, Category.WORKFLOW)
                .labelled(label)
                .help(help)
                .serverOnly();
    }

    private static NodeType.Builder running(String name, String label, String help) {
        return named(name, label, help).signals(Plug.INPUT, "run");
    }

    private static List<NodeType.Builder> branching() {
        return List.of(
                running(IF, "IF", "Goes one of two ways, by a condition or by rules about the fields of Data.")
                        .ports(
                                input("condition", BOOLEAN),
                                input("data", ANY),
                                input("rules", OBJECT).editOnly(),
                                output("data", ANY))
                        .ports(
                                output("onTrue", SIGNAL).labelled("True"),
                                output("onFalse", SIGNAL).labelled("False"))
                        .dynamicPorts(context -> UserPorts.named(
                                context.value("rules").findValuesAsText("input"),
                                "rule-",
                                Plug.INPUT,
                                ANY,
                                "Rule Values")),
                running("Workflow Switch", "Switch by Value", "Fires the case that equals Value, or else Default.")
                        .ports(
                                input("value", ANY),
                                input("data", ANY),
                                Port.names("cases"),
                                output("data", ANY),
                                output("default", SIGNAL))
                        .dynamicPorts(WorkflowNodes::casePorts),
                running(
                                "Workflow For Each",
                                "For Each",
                                "Fires Iteration for one item after the other, and waits each time for the work that follows.")
                        .ports(
                                input("items", ARRAY),
                                input("result", ANY).labelled("Result of Item").wireOnly())
                        .ports(
                                output("currentItem", ANY),
                                output("currentIndex", NUMBER).labelled("Index"),
                                output("allResults", ARRAY))
                        .signals(Plug.OUTPUT, "iteration", "completed"),
                named("Workflow Merge", "Merge", "Waits until every branch has fired, and gives their data together.")
                        .ports(
                                input("branchCount", NUMBER)
                                        .labelled("Branches")
                                        .byDefault(2)
                                        .editOnly(),
                                output("data", OBJECT),
                                output("merged", SIGNAL))
                        .dynamicPorts(context -> IntStream.range(
                                        0,
                                        branchCount(context.value("branchCount").asDouble(2)))
                                .boxed()
                                .flatMap(index -> Stream.of(
                                        input("branch_" + index, SIGNAL).labelled("Branch " + (index + 1)),
                                        input("data_" + index, ANY).labelled("Data " + (index + 1))))
                                .toList()));
    }

    private static List<Port> casePorts(PortContext context) {
        List<String> cases = Values.names(JsonValues.read(context.value("cases")));
        return IntStream.range(0, cases.size())
                .mapToObj(index -> output("case_" + index, SIGNAL).labelled("Case " + cases.get(index)))
                .toList();
    }

    private static List<NodeType.Builder> recovery() {
        return List.of(
                running(
                                "Workflow Try Catch",
                                "Try / Catch",
                                "Fires Try, and Catch if any of the work that follows fails.")
                        .signals(Plug.OUTPUT, "try", "catch", "finally")
                        .ports(
                                output("error", OBJECT),
                                output("errorMessage", STRING),
                                output("success", BOOLEAN).labelled("Succeeded")),
                running(
                                "Workflow Retry",
                                "Retry",
                                "Fires Attempt again, after a growing wait, while the work that follows fails.")
                        .ports(
                                input("maxAttempts", NUMBER)
                                        .labelled("Attempts")
                                        .byDefault(3),
                                input("delayMs", NUMBER)
                                        .labelled("First Wait (ms)")
                                        .byDefault(1000),
                                input("backoffMultiplier", NUMBER)
                                        .labelled("Wait Grows By")
                                        .byDefault(2))
                        .signals(Plug.OUTPUT, "attempt", "success", "failure")
                        .ports(
                                output("attemptNumber", NUMBER),
                                output("lastError", OBJECT),
                                output("errorMessage", STRING)),
                running("Workflow Stop", "Stop / Error", "Fails with a message, or just ends this branch.")
                        .ports(
                                input("isError", BOOLEAN).byDefault(true),
                                input("errorMessage", STRING).byDefault(STOPPED)));
    }

    private static List<NodeType.Builder> waiting() {
        return List.of(
                running("Workflow Wait", "Wait", "Goes on after some time.")
                        .ports(
                                input("duration", NUMBER).byDefault(1000),
                                input("unit", oneOf("milliseconds", "seconds", "minutes", "hours"))
                                        .byDefault("milliseconds"),
                                output("done", SIGNAL)),
                running(
                                "Workflow Wait Until",
                                "Wait Until",
                                "Goes on at a point in time. Skipped fires if that has passed.")
                        .ports(
                                input("targetTime", STRING).labelled("Time (ISO)"),
                                input("targetDate", PortType.of(ValueKind.DATE))
                                        .labelled("Date")
                                        .wireOnly())
                        .signals(Plug.OUTPUT, "done", "skipped"),
                running(
                                "Workflow Debounce",
                                "Debounce",
                                "Fires once, when Run has been quiet for a while within this run.")
                        .ports(
                                input("delay", NUMBER).labelled("Delay (ms)").byDefault(500),
                                output("trigger", SIGNAL)));
    }

    private static List<NodeType.Builder> services() {
        return List.of(
                named(
                                "noodl.cloud.sendEmail",
                                "Send Email",
                                "Sends a mail through the backend's mail server, or without one into its outbox.")
                        .ports(
                                input("to", STRING),
                                input("subject", STRING),
                                input("text", PortType.text(PortType.Syntax.MULTILINE)),
                                input("send", SIGNAL),
                                output("error", STRING))
                        .signals(Plug.OUTPUT, "success", "failure"),
                named(
                                SECRET,
                                "Secret",
                                "Gives a key or password that is kept outside the project, and hidden in the history.")
                        .captionFrom("name")
                        .ports(input("name", STRING).editOnly(), output("value", STRING)));
    }
}
