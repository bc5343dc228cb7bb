package dev.soba.core.nodes.backend;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;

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
        return named(name, label, help).ports(output("failure", SIGNAL), output("error", STRING));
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
