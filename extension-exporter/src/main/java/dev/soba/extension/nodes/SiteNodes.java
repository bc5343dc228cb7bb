package dev.soba.extension.nodes;

import static dev.soba.core.catalogue.Plug.INPUT;
import static dev.soba.core.catalogue.Plug.OUTPUT;
import static dev.soba.core.catalogue.Port.FAILURE;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.extension.nodes.Declarations.ANYWHERE;
import static dev.soba.extension.nodes.Declarations.ARRAY;
import static dev.soba.extension.nodes.Declarations.OUTSIDE_SITES;
import static dev.soba.extension.nodes.Declarations.TAB;
import static dev.soba.extension.nodes.Declarations.api;
import static dev.soba.extension.nodes.Declarations.code;
import static dev.soba.extension.nodes.Declarations.declare;

import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.ExtensionContext;
import java.util.List;
import java.util.stream.Stream;

/** Nodes that work on the sites that the user visits. */
final class SiteNodes {
    private static final String MODULE = "pages";
    private static final Port ALL_FRAMES = input("allFrames", BOOLEAN);

    private SiteNodes() {}

    static List<NodeType> all() {
        return List.of(
                declare("Inject Script", MODULE)
                        .help("Starts a content component in a tab; -1 is the active one.")
                        .traits(NodeType.Trait.STARTS_ELSEWHERE)
                        .available(injecting("Adds the extension's own tools to a page."))
                        .ports(input("scriptId", PortType.of(ValueKind.COMPONENT))
                                .labelled("Content Script")
                                .editOnly())
                        .ports(TAB, ALL_FRAMES)
                        .signals(INPUT, "inject")
                        .signals(OUTPUT, "injected")
                        .ports(FAILURE)
                        .inBrowser(code(MODULE, "InjectScript")
                                .prepared((node, parameters) -> ContentFiles.injectedBy(node)
                                        .map(component -> parameters.with("file", ContentFiles.scriptOf(component)))
                                        .orElse(parameters)))
                        .build(),
                declare("Inject CSS", MODULE)
                        .help("Adds styles to the page in a tab; -1 is the active one.")
                        .available(injecting("Changes the look of a page."))
                        .ports(input("css", PortType.text(PortType.Syntax.CSS)).labelled("CSS"), TAB, ALL_FRAMES)
                        .signals(INPUT, "inject")
                        .signals(OUTPUT, "injected")
                        .ports(FAILURE)
                        .build(),
                pageDom());
    }

    private static Availability injecting(String reason) {
        return OUTSIDE_SITES.needing(node -> Stream.of(
                        api("scripting", reason),
                        api("activeTab", "Works on the page in which the user calls on the extension."))
                .flatMap(List::stream)
                .toList());
    }

    private static NodeType pageDom() {
        return declare("Page DOM", MODULE)
                .help("Finds elements of the site by a CSS selector, and reads, changes or clicks the first.")
                .available(ANYWHERE.notIn(
                        "Only a content script sees the site. Put it in a content component, and ask for it from here with Send Message.",
                        ExtensionContext.POPUP,
                        ExtensionContext.OPTIONS,
                        ExtensionContext.BACKGROUND))
                .captionFrom("selector")
                .ports(
                        input("selector", STRING),
                        input("action", PortType.oneOf("get", "set", "click", "getAttribute", "setAttribute"))
                                .byDefault("get"),
                        input("property", STRING)
                                .byDefault("textContent")
                                .shownWhen(Condition.is("action", "get", "set")),
                        input("attributeName", STRING)
                                .shownWhen(Condition.is("action", "getAttribute", "setAttribute")),
                        input("value", STRING).shownWhen(Condition.is("action", "set", "setAttribute")))
                .ports(output("element", PortType.of(ValueKind.DOM_ELEMENT)), output("elements", ARRAY))
                .ports(output("count", NUMBER), output("value", STRING))
                .signals(INPUT, "query")
                .signals(OUTPUT, "success", "notFound")
                .ports(FAILURE)
                .build();
    }
}
