package dev.soba.target.validation;

import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What runs when one component is started: its instances, templates, pages and popups, at any depth.
 *
 * @param context the part of an extension that this is; the popup for the other targets
 * @param components the start first
 */
public record Reach(ExtensionContext context, List<Component> components) {
    /** One for each component that a target starts. */
    public static List<Reach> of(ProjectPorts ports, Target target) {
        Project project = ports.project();
        List<Reach> reaches = new ArrayList<>();
        for (Component component : project.components()) {
            ExtensionContext context =
                    target == Target.EXTENSION ? project.contextOf(component) : ExtensionContext.POPUP;
            boolean starts = context != ExtensionContext.POPUP
                    || project.rootComponent().filter(component::equals).isPresent();
            if (starts && !component.isServerSide()) {
                reaches.add(from(ports, component, context));
            }
        }
        return reaches;
    }

    public Component start() {
        return components.get(0);
    }

    public Stream<PortContext> nodes(ProjectPorts ports) {
        return components.stream()
                .flatMap(component ->
                        component.graph().nodes().stream().map(node -> new PortContext(ports, component, node)));
    }

    public static Reach from(ProjectPorts ports, Component start, ExtensionContext context) {
        List<Component> found = new ArrayList<>(List.of(start));
        Set<String> seen = new HashSet<>(Set.of(start.name()));
        for (int next = 0; next < found.size(); next++) {
            Component component = found.get(next);
            for (Node node : component.graph().nodes()) {
                usedBy(ports, component, node).stream()
                        .filter(used -> seen.add(used.name()))
                        .forEach(found::add);
            }
        }
        return new Reach(context, List.copyOf(found));
    }

    /** Parameters of ports that are switched off lead nowhere, and a content script that is injected runs apart. */
    private static List<Component> usedBy(ProjectPorts ports, Component component, Node node) {
        if (ports.typeOf(node).filter(type -> !type.is(Trait.STARTS_ELSEWHERE)).isEmpty()) {
            return List.of();
        }
        NodePorts inputs = ports.portsOf(component, node);
        Node live = node.withParameters(node.parameters()
                .mapValues((port, value) -> inputs.find(Plug.INPUT, port).isPresent() ? value : Json.MISSING));
        return ComponentReferences.of(ports, component, live).stream()
                .flatMap(name -> ports.project().component(name).stream())
                .filter(used -> !used.isServerSide())
                .toList();
    }
}
