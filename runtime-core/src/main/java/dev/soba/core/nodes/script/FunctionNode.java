package dev.soba.core.nodes.script;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Syntax;

/** The body of an async function. Its ports are those listed by the user, and those that its text mentions. */
final class FunctionNode {
    private static final String SCRIPT = "functionScript";

    private FunctionNode() {}

    static NodeType type() {
        return NodeType.named("JavaScriptFunction", Category.SCRIPTS)
                .labelled("Function")
                .help("Runs your JavaScript. Inputs.name and Outputs.name become ports.")
                .ports(
                        input(SCRIPT, PortType.text(Syntax.JAVASCRIPT))
                                .labelled("Script")
                                .editOnly(),
                        input("run", SIGNAL))
                .ports(DeclaredPorts.lists())
                .dynamicPorts(context -> declared(context).ports("in-", "out-"))
                .onServer()
                .inBrowser(BrowserCode.of("nodes/script/function", "ScriptFunction")
                        .script(SCRIPT, text -> new Script(true, "Inputs,Outputs,Noodl,Component", text))
                        .prepared((context, parameters) -> declared(context).withSignals(parameters, "signals")))
                .build();
    }

    private static DeclaredPorts declared(PortContext context) {
        return new DeclaredPorts(context, context.text(SCRIPT));
    }
}
