package dev.soba.app.adaptation;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Replacements;
import dev.soba.core.edit.Replacements.Replacement;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;

/** Offers another node in place of one that the target lacks. */
public final class Alternatives {
    private Alternatives() {}

    public static Optional<Replacement> forProblem(EditorSession session, Target target, Problem problem) {
        String nodeId = problem.nodeId();
        if (nodeId == null || !problem.isError() || session.isReadOnly()) {
            return Optional.empty();
        }
        return Optional.ofNullable(problem.component())
                .flatMap(session.project()::component)
                .flatMap(component ->
                        component.graph().node(nodeId).map(node -> new PortContext(session.ports(), component, node)))
                .flatMap(node -> Replacements.on(target, node));
    }

    public static Button button(Replacement alternative, Runnable use) {
        return Widgets.hinted(
                Widgets.button(
                        "Use Alternative: " + alternative.successor().displayName(), use, "fix", "use-alternative"),
                effectOf(alternative));
    }

    static String effectOf(Replacement replacement) {
        return replacement.lost().isEmpty()
                ? "Keeps its wires and settings."
                : replacement.lost().stream()
                        .map(Port::displayName)
                        .collect(Collectors.joining(", ", "Keeps its wires and settings, except ", "."));
    }
}
