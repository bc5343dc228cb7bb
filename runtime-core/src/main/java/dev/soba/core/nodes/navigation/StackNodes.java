package dev.soba.core.nodes.navigation;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.visual.BoxPorts;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The Component Stack, and the nodes that push onto it and pop it. */
public final class StackNodes {
    private static final String STACK = "Page Stack";
    private static final String POP = "PageStackNavigateBack";
    private static final String ACTIONS = "nodes/navigation/stack-actions";
    private static final String MAIN = "Main";

    /** One of the components that a stack can show. */
    private record Entry(String id, String label, Node stack) {
        static List<Entry> of(Node stack) {
            return stack.parameters()
                    .get("pages")
                    .valueStream()
                    .map(page -> new Entry(
                            page.path("id").asText(), page.path("label").asText(), stack))
                    .toList();
        }

        String component() {
            return stack.parameters().text("pageComp-" + id).orElse("");
        }

        String defaultPath() {
            return label.toLowerCase(Locale.ROOT).replaceAll("\\s+", "-");
        }

        JsonNode toJson() {
            return Fields.EMPTY
                    .with("id", id)
                    .with("label", label)
                    .with("component", component())
                    .with("path", stack.parameters().text("pagePath-" + id).orElseGet(this::defaultPath))
                    .toJson();
        }
    }

    private StackNodes() {}

    public static List<NodeType> all() {
        return List.of(stack(), push(), pop());
    }

    private static NodeType stack() {
        return NodeType.named(STACK, Category.NAVIGATION)
                .labelled("Component Stack")
                .help("Shows the top one of a pile of components, as the screens of a phone app do.")
                .traits(Trait.VISUAL, Trait.HAS_CHILDREN)
                .captionFrom("name")
                .ports(
                        input("name", STRING).byDefault(MAIN),
                        input("useRoutes", BOOLEAN).labelled("Show in Address").byDefault(false),
                        input("reset", SIGNAL))
                .group(
                        "Components",
                        input("pages", PortType.of(ValueKind.PROP_LIST))
                                .labelled("Components")
                                .editOnly(),
                        output("topPageName", STRING).labelled("Top Component"),
                        output("stackDepth", NUMBER),
                        output("isTransitioning", BOOLEAN))
                .group(
                        "Style",
                        input("backgroundColor", COLOR).labelled("Background").byDefault("transparent"),
                        input("clip", BOOLEAN).labelled("Clip Content").byDefault(true))
                .ports(BoxPorts.mounted())
                .ports(BoxPorts.common())
                .ports(BoxPorts.childrenCount())
                .dynamicPorts(StackNodes::entryPorts)
                .inBrowser(BrowserCode.of("nodes/navigation/stack", "Stack")
                        .with(BoxPorts.BOUNDS)
                        .prepared(StackNodes::withEntries))
                .build();
    }

    private static List<Port> entryPorts(PortContext context) {
        List<Entry> entries = Entry.of(context.node());
        List<Port> ports = new ArrayList<>();
        for (Entry entry : entries) {
            ports.add(input("pageComp-" + entry.id(), PortType.of(ValueKind.COMPONENT))
                    .labelled(entry.label())
                    .editOnly());
            ports.add(input("pagePath-" + entry.id(), STRING)
                    .labelled(entry.label() + " Path")
                    .byDefault(entry.defaultPath())
                    .editOnly()
                    .shownWhen(Condition.isOn("useRoutes")));
        }
        chooser("startPage", entries).ifPresent(port -> ports.add(port.labelled("Start With")));
        return ports.stream().map(port -> port.in("Components")).toList();
    }

    private static Optional<Port> chooser(String name, List<Entry> entries) {
        List<Choice> choices = entries.stream()
                .map(entry -> new Choice(entry.id(), entry.label()))
                .toList();
        return choices.stream()
                .findFirst()
                .map(first -> input(name, oneOf(choices)).byDefault(first.value()));
    }

    private static Fields withEntries(PortContext context, Fields parameters) {
        List<JsonNode> entries = Entry.of(context.node()).stream()
                .filter(entry -> !entry.component().isEmpty())
                .map(Entry::toJson)
                .toList();
        return parameters
                .mapValues((name, value) -> name.startsWith("page") ? Json.MISSING : value)
                .with("entries", Json.array(entries));
    }

    private static NodeType push() {
        return NodeType.named("PageStackNavigate", Category.NAVIGATION)
                .labelled("Push Component To Stack")
                .help("Puts a component on top of a Component Stack, or in place of all that it holds.")
                .ports(
                        input("stack", STRING).byDefault(MAIN),
                        input("mode", oneOf("push", "replace")).byDefault("push"),
                        input("navigate", SIGNAL),
                        output("navigated", SIGNAL))
                .dynamicPorts(StackNodes::targetPorts)
                .dynamicPorts(context -> context.text("mode").equals("push") ? transitionPorts(context) : List.of())
                .inBrowser(ACTIONS, "PushComponent")
                .build();
    }

    private static List<Port> targetPorts(PortContext context) {
        List<Entry> entries = context.project().components().stream()
                .flatMap(component -> component.graph().nodes().stream())
                .filter(node -> node.type().equals(STACK)
                        && node.parameters().text("name").orElse(MAIN).equals(context.text("stack")))
                .flatMap(stack -> Entry.of(stack).stream())
                .toList();
        String chosen = context.text("target");
        String target = entries.stream()
                .filter(entry -> chosen.isEmpty() || entry.id().equals(chosen))
                .findFirst()
                .map(Entry::component)
                .orElse("");
        List<Port> returning = context.project().component(target).stream()
                .flatMap(component -> component.graph().nodes().stream())
                .filter(node -> node.type().equals(POP))
                .flatMap(node -> returningPorts(node, "backResult-", Plug.OUTPUT).stream())
                .toList();
        return UserPorts.join(
                List.of(chooser("target", entries)
                        .orElseGet(() -> input("target", STRING))
                        .labelled("Component")),
                UserPorts.relayed(context.portsOfComponent(target, Plug.INPUT), "pm-", "Component Inputs"),
                returning);
    }

    private static List<Port> transitionPorts(PortContext context) {
        String kind = context.value("transition").asText("Push");
        boolean isPush = kind.equals("Push");
        List<Port> ports = new ArrayList<>();
        ports.add(input("transition", oneOf("None", "Push", "Popup")).byDefault("Push"));
        if (!kind.equals("None")) {
            Condition zooms = Condition.is("tr-direction", "In", "Out");
            ports.addAll(List.of(
                    input("tr-direction", oneOf("Left", "Right", "Up", "Down", "In", "Out"))
                            .labelled("Direction")
                            .byDefault(isPush ? "Left" : "Right"),
                    input("tr-shift", PortType.number("%", "px"))
                            .labelled("Distance")
                            .byDefault(25)
                            .shownWhen(zooms.negate()),
                    input("tr-zoom", PortType.number("%"))
                            .labelled("Zoom")
                            .byDefault(25)
                            .shownWhen(zooms),
                    input(isPush ? "tr-crossfade" : "tr-fadein", BOOLEAN)
                            .labelled("Fade")
                            .byDefault(false),
                    input("tr-timing", PortType.of(ValueKind.CURVE)).labelled("Timing")));
        }
        if (isPush) {
            ports.add(input("tr-darkoverlay", BOOLEAN).labelled("Darken Below").byDefault(true));
            ports.add(input("tr-darkoverlayamount", NUMBER).labelled("Darkness").byDefault(0.5));
        }
        return ports.stream().map(port -> port.in("Transition")).toList();
    }

    private static NodeType pop() {
        PortType names = PortType.of(ValueKind.STRING_LIST);
        return NodeType.named(POP, Category.NAVIGATION)
                .labelled("Pop Component Stack")
                .help("Takes the component that it stands in off its stack, and can hand results back.")
                .ports(
                        input("results", names).editOnly(),
                        input("backActions", names).editOnly(),
                        input("navigate", SIGNAL))
                .dynamicPorts(context -> returningPorts(context.node(), "result-", Plug.INPUT))
                .inBrowser(ACTIONS, "PopComponent")
                .build();
    }

    private static List<Port> returningPorts(Node pop, String resultPrefix, Plug plug) {
        return UserPorts.join(
                UserPorts.named(NameLists.of(pop.parameters().get("results")), resultPrefix, plug, ANY, "Results"),
                UserPorts.named(
                        NameLists.of(pop.parameters().get("backActions")),
                        "backAction-",
                        plug,
                        SIGNAL,
                        "Back Actions"));
    }
}
