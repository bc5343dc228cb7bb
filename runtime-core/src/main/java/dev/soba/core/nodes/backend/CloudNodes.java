package dev.soba.core.nodes.backend;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.nodes.backend.BackendTypes.action;
import static dev.soba.core.nodes.backend.BackendTypes.code;
import static dev.soba.core.nodes.backend.BackendTypes.named;

import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Component;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.stream.Stream;

/** Nodes for a backend's functions, files and settings. */
public final class CloudNodes {
    public static final String FUNCTION = "CloudFunction2";

    private static final String PARAMS = "params";
    private static final String RESULTS = "results";
    private static final Port PARAMETERS =
            Port.names(PARAMS).labelled("Parameters").in("Parameters");
    private static final PortType FILE = PortType.of(ValueKind.CLOUD_FILE);

    private CloudNodes() {}

    public static List<NodeType> all() {

        return List.of(
                action(
                                FUNCTION,
                                "Cloud Function",
                                "Calls a workflow or function on the server, and gives its results.",
                                "call",
                                "success")
                        .captionFrom("function")
                        .ports(output("result", ANY).labelled("Whole Result"))
                        .dynamicPorts(CloudNodes::functionPorts)
                        .onServer()
                        .inBrowser(code("cloud", "CloudFunction"))
                        .build(),
                action("Upload File", "Upload File", "Stores a file on the server.", "upload", "success")
                        .ports(input("file", ANY), output("cloudFile", FILE), output("errorStatus", NUMBER))
                        .group(
                                "Progress",
                                output("progressChanged", SIGNAL),
                                output("progressTotalBytes", NUMBER).labelled("Total Bytes"),
                                output("progressLoadedBytes", NUMBER).labelled("Uploaded Bytes"),
                                output("progressLoadedPercent", NUMBER).labelled("Uploaded Percent"))
                        .inBrowser(code("cloud", "UploadFile"))
                        .build(),
                BackendTypes.local("Cloud File", "Cloud File", "Gives the address and name of a stored file.")
                        .ports(input("file", FILE), output("url", STRING).labelled("URL"), output("name", STRING))
                        .onServer()
                        .inBrowser(code("local", "CloudFile"))
                        .build(),
                named("DbConfig", "Config", "Reads one of the backend's settings.")
                        .captionFrom("configKey")
                        .dynamicPorts(CloudNodes::configPorts)
                        .onServer()
                        .inBrowser(code("cloud", "Config"))
                        .build(),
                named("Cloud Function", "Cloud Function", "Runs a server function by its name, and gives one result.")
                        .traits(Trait.DEPRECATED)
                        .ports(input("functionName", STRING), PARAMETERS, input("call", SIGNAL), output("result", ANY))
                        .signals(Plug.OUTPUT, "success", "failure")
                        .dynamicPorts(
                                context -> UserPorts.named(context.names(PARAMS), "pm-", Plug.INPUT, ANY, "Parameters"))
                        .inBrowser(code("deprecated", "NamedFunction"))
                        .build());
    }

    /** The names of the project's workflows that an app can call. */
    public static List<String> functionsOf(Project project) {
        return project.components().stream()
                .filter(component -> component.isServerSide()
                        && component.graph().nodes().stream()
                                .anyMatch(node -> node.type().equals(TriggerNodes.REQUEST)))
                .map(component -> Component.workflowName(component.name()))
                .toList();
    }

    static boolean callsOwnFunction(PortContext context) {
        return context.node().type().startsWith("Cloud")
                && Stream.of("function", "functionName")
                        .map(context::text)
                        .anyMatch(functionsOf(context.project())::contains);
    }

    /** Nothing tells the parameters and results of an outside backend's function, so the node lists them. */
    private static List<Port> functionPorts(PortContext context) {
        boolean isOutside = !ServiceLimits.backendOf(context).equals(OutsideBackends.OWN);
        return UserPorts.join(
                List.of(SchemaPorts.name("function", functionsOf(context.project()).stream())),
                isOutside ? List.of(PARAMETERS, Port.names(RESULTS).in("Results")) : List.of(),
                UserPorts.named(
                        isOutside ? context.names(PARAMS) : namesIn(context, TriggerNodes.REQUEST),
                        "in-",
                        Plug.INPUT,
                        ANY,
                        "Parameters"),
                UserPorts.named(
                        isOutside ? context.names(RESULTS) : namesIn(context, TriggerNodes.RESPONSE),
                        "out-",
                        Plug.OUTPUT,
                        ANY,
                        "Results"));
    }

    private static List<String> namesIn(PortContext context, String type) {
        return context.project().components().stream()
                .filter(component -> component.isServerSide()
                        && Component.workflowName(component.name()).equals(context.text("function")))
                .flatMap(component -> component.graph().nodes().stream())
                .filter(node -> node.type().equals(type))
                .flatMap(node -> NameLists.of(node.parameters().get(PARAMS)).stream())
                .toList();
    }

    private static List<Port> configPorts(PortContext context) {
        return List.of(
                SchemaPorts.name("configKey", context.project().metadata().fields("dbConfigSchema").keys().stream())
                        .labelled("Setting"),
                input("useDevValue", BOOLEAN)
                        .labelled("Other Value in Preview")
                        .byDefault(false)
                        .editOnly(),
                input("devValue", ANY).labelled("Preview Value").editOnly().shownWhen(Condition.isOn("useDevValue")),
                output("value", ANY));
    }
}
