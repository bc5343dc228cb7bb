package dev.soba.core.nodes.backend;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.BackendLink;
import java.util.ArrayList;
import java.util.List;

/** What the declarations of all nodes that need a backend have in common. */
final class BackendTypes {
    private BackendTypes() {}

    /** A node that only works on what the app already has. */
    static NodeType.Builder local(String name, String label, String help) {
        return NodeType.named(name, Category.BACKEND).labelled(label).help(help);
    }

    static NodeType.Builder named(String name, String label, String help) {
        return local(name, label, help).traits(Trait.NEEDS_BACKEND);
    }

    static NodeType.Builder failing(String name, String label, String help) {
        return named(name, label, help)
                .ports(output("loading", PortType.BOOLEAN), output("failure", SIGNAL), output("error", STRING))
                .dynamicPorts(BackendTypes::choice);
    }

    /** Offered once there is something to choose, and kept for a node whose choice is gone. */
    static List<Port> choice(PortContext context) {
        OutsideBackends backends = OutsideBackends.of(context.project());
        boolean hasChosen = context.node().parameters().has(OutsideBackends.CHOICE);
        boolean isFixed = !hasChosen && OutsideBackends.choiceOf(context.node()).equals(OutsideBackends.OWN);
        if (isFixed || (backends.all().isEmpty() && !hasChosen)) {
            return List.of();
        }
        String own = BackendLink.of(context.project()) instanceof BackendLink.Local ? "Local backend" : "Parse server";
        List<Choice> choices = new ArrayList<>(List.of(
                new Choice(
                        OutsideBackends.ACTIVE,
                        "Active: "
                                + backends.chosenBy(OutsideBackends.ACTIVE)
                                        .map(OutsideBackend::name)
                                        .orElse(own)),
                new Choice(OutsideBackends.OWN, own)));
        backends.all().forEach(backend -> choices.add(new Choice(backend.id(), backend.name())));
        return List.of(input(OutsideBackends.CHOICE, PortType.oneOf(choices))
                .byDefault(OutsideBackends.ACTIVE)
                .editOnly());
    }

    /** A node that sends one request for each signal. */
    static NodeType.Builder action(String name, String label, String help, String trigger, String success) {
        return failing(name, label, help)
                .ports(
                        input(trigger, SIGNAL).labelled("Do"),
                        output(success, SIGNAL).labelled("Success"));
    }

    static BrowserCode code(String module, String className) {
        return BrowserCode.of("nodes/backend/" + module, className);
    }
}
