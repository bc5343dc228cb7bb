package dev.soba.core.nodes.network;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.nodes.script.Mentions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Nodes that talk to any web API. */
public final class NetworkNodes {
    /** The type whose parameters a pasted cURL command gives. */
    public static final String HTTP_REQUEST = "net.noodl.httpnode";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private NetworkNodes() {}

    public static List<NodeType> all() {
        return List.of(httpRequest(), rest());
    }

    private static Port method(String... methods) {
        return input(
                        "method",
                        oneOf(Stream.of(methods)
                                .map(name -> new Choice(name, name))
                                .toList()))
                .byDefault("GET");
    }

    private static NodeType httpRequest() {
        Condition reads = Condition.is("method", "GET", "HEAD");
        Condition basic = Condition.is("authType", "basic");
        Condition retried = valueOf -> valueOf.apply("retries").asInt() > 0;
        PortType bodies = oneOf(
                new Choice("json", "JSON"),
                new Choice("form"),
                new Choice("multipart", "Form with Files"),
                new Choice("text"),
                new Choice("file"));
        return NodeType.named(HTTP_REQUEST, Category.DATA)
                .labelled("HTTP Request")
                .help("Calls a web API and gives its answer. Each {name} in the URL becomes an input.")
                .captionFrom("url")
                .group(
                        "Request",
                        input("url", STRING).labelled("URL"),
                        method("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"))
                .group("Query", Port.names("queryNames").labelled("Query Parameters"))
                .group("Headers", Port.names("headerNames").labelled("Headers"))
                .group(
                        "Body",
                        input("bodyType", bodies)
                                .labelled("Send As")
                                .byDefault("json")
                                .shownWhen(reads.negate()),
                        input("body", new PortType(ValueKind.ANY, List.of(), List.of(), Syntax.MULTILINE))
                                .shownWhen(reads.negate()),
                        Port.names("fieldNames")
                                .labelled("Fields")
                                .shownWhen(reads.or(Condition.is("bodyType", "text", "file"))
                                        .negate()))
                .group(
                        "Authentication",
                        input(
                                        "authType",
                                        oneOf(
                                                new Choice("none"),
                                                new Choice("bearer", "Bearer Token"),
                                                new Choice("basic", "Name and Password")))
                                .labelled("Sign In With")
                                .byDefault("none"),
                        input("token", STRING).shownWhen(Condition.is("authType", "bearer")),
                        input("username", STRING).shownWhen(basic),
                        input("password", STRING).shownWhen(basic))
                .group(
                        "Timeout and Retry",
                        input("timeout", NUMBER).labelled("Timeout (ms)").byDefault(30_000),
                        input("retries", NUMBER).byDefault(0),
                        input("retryDelay", NUMBER)
                                .labelled("First Wait (ms)")
                                .byDefault(500)
                                .shownWhen(retried),
                        input("retryWrites", BOOLEAN)
                                .labelled("Safe to Repeat")
                                .byDefault(false)
                                .shownWhen(retried.and(reads.negate())))
                .ports(input("send", SIGNAL), input("cancel", SIGNAL))
                .group(
                        "Response",
                        output("response", ANY),
                        output("status", NUMBER),
                        output("headers", PortType.of(ValueKind.OBJECT)),
                        output("error", STRING),
                        output("loading", BOOLEAN).labelled("Is Loading"))
                .signals(Plug.OUTPUT, "success", "failure", "canceled")
                .dynamicPorts(context -> UserPorts.join(
                        UserPorts.named(
                                UserPorts.scan(PLACEHOLDER, context.text("url")),
                                "path-",
                                Plug.INPUT,
                                STRING,
                                "Request"),
                        UserPorts.named(context.names("queryNames"), "query-", Plug.INPUT, ANY, "Query"),
                        UserPorts.named(context.names("headerNames"), "headers-", Plug.INPUT, STRING, "Headers"),
                        UserPorts.named(context.names("fieldNames"), "body-", Plug.INPUT, ANY, "Body")))
                .onServer()
                .inBrowser("nodes/network/http-request", "HttpRequest")
                .build();
    }

    private static NodeType rest() {
        PortType script = PortType.text(Syntax.JAVASCRIPT);
        return NodeType.named("REST2", Category.DATA)
                .labelled("REST")
                .help("Calls a web API, with one script that shapes the request and one that reads the answer.")
                .captionFrom("resource")
                .ports(input("resource", STRING).byDefault("/"), method("GET", "POST", "PUT", "PATCH", "DELETE"))
                .group(
                        "Scripts",
                        input("requestScript", script).labelled("Request").editOnly(),
                        input("responseScript", script).labelled("Response").editOnly())
                .signals(Plug.INPUT, "fetch", "cancel")
                .signals(Plug.OUTPUT, "success", "failure", "canceled")
                .dynamicPorts(NetworkNodes::restPorts)
                .onServer()
                .inBrowser(BrowserCode.of("nodes/network/rest", "Rest")
                        .script("requestScript", text -> new Script(false, "Inputs,Outputs,Request", text))
                        .script("responseScript", text -> new Script(false, "Inputs,Outputs,Response", text)))
                .build();
    }

    private static List<Port> restPorts(PortContext context) {
        String scripts = context.text("requestScript") + "\n" + context.text("responseScript");
        return UserPorts.join(
                UserPorts.named(
                        UserPorts.scan(PLACEHOLDER, context.text("resource")), "in-", Plug.INPUT, STRING, "Inputs"),
                UserPorts.named(Mentions.of("Inputs", scripts), "in-", Plug.INPUT, ANY, "Inputs"),
                UserPorts.named(Mentions.of("Outputs", scripts), "out-", Plug.OUTPUT, ANY, "Outputs"));
    }
}
