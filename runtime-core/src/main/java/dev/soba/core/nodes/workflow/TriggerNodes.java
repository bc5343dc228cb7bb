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
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.List;
import java.util.stream.Stream;

/** The nodes that start a workflow, and the one that answers its caller. */
public final class TriggerNodes {
    public static final String REQUEST = "noodl.cloud.request";
    public static final String RESPONSE = "noodl.cloud.response";
    public static final String WEBHOOK = "noodl.trigger.webhook";
    public static final String SCHEDULE = "noodl.trigger.schedule";
    public static final String DATABASE_CHANGE = "noodl.trigger.dbChange";
    public static final String MANUAL = "noodl.trigger.manual";
    private static final PortType OBJECT = PortType.of(ValueKind.OBJECT);
    private static final PortType DATE = PortType.of(ValueKind.DATE);
    private static final Port PARAMETERS =
            Port.names("params").labelled("Parameters").in("Parameters");

    private TriggerNodes() {}

    public static List<NodeType> all() {
        return List.of(
                request(),
                response(),
                webhook(),
                schedule(),
                trigger(MANUAL, "Manual Start", "Starts a workflow only when you press Run Now.")
                        .ports(output("data", ANY))
                        .build());
    }

    private static NodeType.Builder named(String name, String label, String help) {
        return NodeType.named(name, Category.TRIGGERS)
                .labelled(label)
                .help(help)
                .serverOnly();
    }

    public static NodeType.Builder trigger(String name, String label, String help) {
        return named(name, label, help).signals(Plug.OUTPUT, "triggered");
    }

    public static Port enabled() {
        return input("enabled", BOOLEAN).byDefault(true).editOnly();
    }

    private static List<Port> parameters(PortContext context, Plug plug) {
        return UserPorts.named(context.names(PARAMETERS.name()), "pm-", plug, ANY, "Parameters");
    }

    private static NodeType request() {
        return named(REQUEST, "Request", "Starts a server function, with the values that its caller sent.")
                .ports(
                        input("allowNoAuth", BOOLEAN)
                                .labelled("Allow Without Login")
                                .byDefault(false)
                                .editOnly(),
                        PARAMETERS)
                .ports(
                        output("receive", SIGNAL).labelled("Received"),
                        output("auth", BOOLEAN).labelled("Authenticated"),
                        output("userId", STRING))
                .dynamicPorts(context -> parameters(context, Plug.OUTPUT))
                .build();
    }

    private static NodeType response() {
        Condition succeeds = Condition.is("status", "success");
        return named(RESPONSE, "Response", "Answers the caller of a function or webhook, with results or an error.")
                .ports(
                        input("status", oneOf("success", "failure")).byDefault("success"),
                        input("errorMessage", STRING).onlyWhen(succeeds.negate()),
                        PARAMETERS.onlyWhen(succeeds),
                        input("send", SIGNAL))
                .group(
                        "Advanced",
                        input("statusCode", NUMBER).labelled("HTTP Status"),
                        input("body", ANY).labelled("Webhook Body").onlyWhen(succeeds))
                .dynamicPorts(context -> succeeds.holds(context::value) ? parameters(context, Plug.INPUT) : List.of())
                .build();
    }

    private static NodeType webhook() {
        Condition signed = valueOf -> !valueOf.apply("secret").asText().isEmpty();
        return trigger(WEBHOOK, "Webhook", "Starts a workflow when another service calls its address.")
                .ports(
                        input("path", STRING).editOnly(),
                        input(
                                        "method",
                                        oneOf(Stream.concat(
                                                        Stream.of(new Choice("any")),
                                                        Stream.of("GET", "POST", "PUT", "PATCH", "DELETE")
                                                                .map(name -> new Choice(name, name)))
                                                .toList()))
                                .byDefault("any")
                                .editOnly(),
                        enabled())
                .group(
                        "Signature",
                        input("secret", STRING).labelled("Secret's Name").editOnly(),
                        input("signatureHeader", STRING)
                                .labelled("Header")
                                .byDefault("X-Signature")
                                .editOnly()
                                .shownWhen(signed),
                        input(
                                        "algorithm",
                                        oneOf(
                                                new Choice("sha256", "HMAC SHA-256"),
                                                new Choice("sha512", "HMAC SHA-512"),
                                                new Choice("sha1", "HMAC SHA-1")))
                                .byDefault("sha256")
                                .editOnly()
                                .shownWhen(signed))
                .ports(
                        output("body", ANY),
                        output("rawBody", STRING),
                        output("query", OBJECT),
                        output("headers", OBJECT),
                        output("method", STRING))
                .build();
    }

    private static NodeType schedule() {
        return trigger(SCHEDULE, "Schedule", "Starts a workflow at set times, while the backend runs.")
                .ports(
                        input("cron", STRING)
                                .labelled("When")
                                .byDefault("0 * * * *")
                                .editOnly(),
                        input("timezone", STRING)
                                .labelled("Time Zone")
                                .byDefault("UTC")
                                .editOnly(),
                        enabled(),
                        output("lastRun", DATE).labelled("Time of Run"))
                .build();
    }
}
