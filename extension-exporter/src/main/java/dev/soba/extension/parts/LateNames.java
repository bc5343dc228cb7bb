package dev.soba.extension.parts;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Component;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.target.validation.Reach;
import dev.soba.target.validation.TargetCheck;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The components beyond a reach that a wire or a script in it can name while the extension runs. */
record LateNames(ProjectPorts ports, Reach reach) {
    private static final Pattern OPENS_A_COMPONENT = Pattern.compile("\\b(showPopup|createComponent)\\b");

    /** A name may come from anywhere, so these are all that could run in the same context. */
    List<Component> possible() {
        return candidates().map(Reach::start).toList();
    }

    /** Those whose names are written somewhere in the reach. Only they are worth asking permissions for. */
    List<Reach> likely() {
        List<Reach> candidates = candidates().toList();
        String written = candidates.isEmpty()
                ? ""
                : reach.nodes(ports)
                        .map(node -> node.node().parameters().toString())
                        .collect(Collectors.joining());
        return candidates.stream()
                .filter(candidate -> written.contains(candidate.start().shortName()))
                .toList();
    }

    private Stream<Reach> candidates() {
        if (reach.nodes(ports).noneMatch(LateNames::namesLate)) {
            return Stream.empty();
        }
        Project project = ports.project();
        return project.components().stream()
                .filter(component ->
                        !component.isServerSide() && !reach.components().contains(component))
                .filter(component ->
                        project.rootComponent().filter(component::equals).isEmpty())
                .filter(component -> project.contextOf(component) == ExtensionContext.POPUP
                        || project.contextOf(component) == reach.context())
                .map(component -> Reach.from(ports, component, reach.context()))
                .filter(candidate -> TargetCheck.problemsOf(ports, Target.EXTENSION, candidate)
                        .noneMatch(Problem::isError));
    }

    private static boolean namesLate(PortContext node) {
        NodePorts inputs = node.ports().portsOf(node.component(), node.node());
        return node.text("templateType").equals("dynamic")
                || node.isWired(Plug.INPUT, "templateType")
                || node.node().parameters().has("externalFile")
                || OPENS_A_COMPONENT
                        .matcher(node.node().parameters().toString())
                        .find()
                || node.wiredPorts(Plug.INPUT).stream()
                        .flatMap(port -> inputs.find(Plug.INPUT, port).stream())
                        .anyMatch(port -> port.type().kind() == ValueKind.COMPONENT);
    }
}
