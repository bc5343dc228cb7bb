package dev.soba.core.lineage;

import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.lineage.Flow.Crossing;
import dev.soba.core.lineage.Stop.Lane;
import dev.soba.core.lineage.Stop.Shared;
import dev.soba.core.lineage.Stop.Whole;
import dev.soba.core.project.Component;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Adds to a flow what one node passes on without a wire. This is the only place that knows how each type does so. */
final class NodeLinks {
    private static final Pattern SCRIPT_VARIABLE = Pattern.compile(
            "\\bVariables\\s*(?:\\.\\s*([\\w$]+)|\\[\\s*['\"]([^'\"]+)['\"]\\s*])\\s*([-+*/]?=(?!=)|\\+\\+|--)?");
    private static final Set<String> WRITING_INPUTS = Set.of("value", "items", "add", "remove", "clear");

    private final Flow flow;
    private final Owners owners;
    private final Component component;
    private final Node node;
    private final Place place;
    private final Whole whole;
    private final Set<Lane> lanes = new HashSet<>();

    NodeLinks(Flow flow, Owners owners, Component component, Node node) {
        this.flow = flow;
        this.owners = owners;
        this.component = component;
        this.node = node;
        place = new Place(component.name(), node.id());
        whole = new Whole(place);
        link();
    }

    /** Where a wire at a port starts or ends. */
    Stop stopAt(Plug plug, String port) {
        Lane lane = new Lane(place, plug, port);
        return lanes.contains(lane) ? lane : whole;
    }

    private void link() {
        switch (node.type()) {
            case ComponentInterface.INPUTS_TYPE ->
                wired(Plug.OUTPUT)
                        .forEach(port -> flow.add(
                                portOf(component.name(), Plug.INPUT, port), lane(Plug.OUTPUT, port), Crossing.NONE));
            case ComponentInterface.OUTPUTS_TYPE ->
                wired(Plug.INPUT)
                        .forEach(port -> flow.add(
                                lane(Plug.INPUT, port), portOf(component.name(), Plug.OUTPUT, port), Crossing.NONE));
            case "For Each" -> linkRepeater(text("template"));
            case "NavigationShowPopup" -> passInputs(text("target"), "popupParam-");
            case "Variable", "Variable2" -> hold(new Shared("variable", "", text("name")));
            case "Set Variable" -> write(whole, new Shared("variable", "", text("name")));
            case "Collection", "Collection2" -> hold(array());
            case "CollectionInsert", "CollectionRemove", "CollectionClear", "CollectionNew" -> write(whole, array());
            case "Model", "Model2" -> holdProperties(owners.ofObject(component, node), "prop-");
            case "SetModelProperties", "NewModel" -> writeProperties(owners.ofObject(component, node));
            case "net.noodl.ComponentObject", "Component State" -> holdProperties(component.name(), "value-");
            case "net.noodl.SetComponentObjectProperties" -> writeProperties(component.name());
            case "net.noodl.ParentComponentObject", "Parent Component State" ->
                owners.above(component).forEach(owner -> holdProperties(owner, "value-"));
            case "net.noodl.SetParentComponentObjectProperties" ->
                owners.above(component).forEach(this::writeProperties);
            case "Event Sender" -> sendEvent(text("channelName"));
            case "Event Receiver" -> receiveEvent(text("channelName"));
            case "JavaScriptFunction", "Javascript2", "Expression" -> linkScripts();
            default -> {
                if (node.isInstance()) {
                    passInputs(node.type(), "");
                    passOutputs(node.type(), "");
                }
            }
        }
    }

    private void passInputs(String target, String prefix) {
        for (String port : wired(Plug.INPUT)) {
            if (port.startsWith(prefix)) {
                flow.add(
                        lane(Plug.INPUT, port),
                        portOf(target, Plug.INPUT, port.substring(prefix.length())),
                        Crossing.INTO_INSTANCE);
            }
        }
    }

    private void passOutputs(String target, String prefix) {
        for (String port : wired(Plug.OUTPUT)) {
            if (port.startsWith(prefix)) {
                flow.add(
                        portOf(target, Plug.OUTPUT, port.substring(prefix.length())),
                        lane(Plug.OUTPUT, port),
                        Crossing.OUT_OF_INSTANCE);
            }
        }
    }

    private void linkRepeater(String template) {
        owners.inputsOf(template)
                .forEach(input -> flow.add(whole, portOf(template, Plug.INPUT, input), Crossing.INTO_INSTANCE));
        flow.add(whole, new Shared("item", template, ""), Crossing.INTO_INSTANCE);
        passOutputs(template, "itemOutput-");
        passOutputs(template, "itemOutputSignal-");
    }

    /** Every such node reads. One writes only if it is given something to write. */
    private void hold(Shared shared) {
        read(shared, whole);
        if (node.parameters().has("value") || !Collections.disjoint(wired(Plug.INPUT), WRITING_INPUTS)) {
            write(whole, shared);
        }
    }

    private void holdProperties(String owner, String prefix) {
        if (text("idSource").equals("foreach")) {
            flow.add(new Shared("item", component.name(), ""), whole, Crossing.NONE);
        }
        for (String name : NameLists.of(node.parameters().get("properties"))) {
            Shared property = new Shared("property", owner, name);
            if (wired(Plug.INPUT).contains(prefix + name)) {
                write(lane(Plug.INPUT, prefix + name), property);
            }
            for (String port : List.of(prefix + name, "changed-" + name, "changed")) {
                if (wired(Plug.OUTPUT).contains(port)) {
                    read(property, lane(Plug.OUTPUT, port));
                    flow.add(whole, lane(Plug.OUTPUT, port), Crossing.NONE);
                }
            }
        }
    }

    private void writeProperties(String owner) {
        for (String name : NameLists.of(node.parameters().get("properties"))) {
            Shared property = new Shared("property", owner, name);
            write(lane(Plug.INPUT, "prop-" + name), property);
            write(whole, property);
            if (node.type().equals("NewModel")) {
                flow.add(lane(Plug.INPUT, "prop-" + name), new Lane(place, Plug.OUTPUT, "id"), Crossing.NONE);
            }
        }
        if (node.type().equals("NewModel")) {
            flow.add(whole, lane(Plug.OUTPUT, "id"), Crossing.NONE);
        }
    }

    private void sendEvent(String channel) {
        write(whole, new Shared("event", "", channel));
        for (String name : NameLists.of(node.parameters().get("payload"))) {
            write(lane(Plug.INPUT, name), new Shared("payload", channel, name));
        }
    }

    private void receiveEvent(String channel) {
        read(new Shared("event", "", channel), whole);
        for (String port : wired(Plug.OUTPUT)) {
            if (!port.equals("eventReceived")) {
                read(new Shared("payload", channel, port), lane(Plug.OUTPUT, port));
                flow.add(whole, lane(Plug.OUTPUT, port), Crossing.NONE);
            }
        }
    }

    private void linkScripts() {
        node.parameters()
                .forEach((port, value) -> SCRIPT_VARIABLE
                        .matcher(value.asText())
                        .results()
                        .forEach(use -> {
                            Shared variable =
                                    new Shared("variable", "", use.group(1) == null ? use.group(2) : use.group(1));
                            if (use.group(3) != null) {
                                write(whole, variable);
                            }
                            if (!"=".equals(use.group(3))) {
                                read(variable, whole);
                            }
                        }));
    }

    /** A Variable or a channel without a name is nobody's. */
    private void write(Stop from, Shared to) {
        if (!to.name().isEmpty()) {
            flow.add(from, to, crossingOf(to));
        }
    }

    private void read(Shared from, Stop to) {
        if (!from.name().isEmpty()) {
            flow.add(from, to, crossingOf(from));
        }
    }

    /** Each instance has a Component Object of its own. */
    private Crossing crossingOf(Shared shared) {
        return shared.owner().equals(component.name()) ? Crossing.NONE : Crossing.ACROSS_APP;
    }

    private Shared array() {
        return new Shared("array", "", owners.ofArray(component, node));
    }

    private static Shared portOf(String component, Plug plug, String name) {
        return new Shared(plug.id(), component, name);
    }

    private Lane lane(Plug plug, String port) {
        Lane lane = new Lane(place, plug, port);
        lanes.add(lane);
        return lane;
    }

    private List<String> wired(Plug plug) {
        return component.graph().connectionsOf(node.id()).stream()
                .filter(wire -> node.id().equals(plug == Plug.INPUT ? wire.toId() : wire.fromId()))
                .map(wire -> plug == Plug.INPUT ? wire.toPort() : wire.fromPort())
                .distinct()
                .toList();
    }

    private String text(String parameter) {
        return node.parameters().text(parameter).orElse("");
    }
}
