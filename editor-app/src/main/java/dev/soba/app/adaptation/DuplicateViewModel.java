package dev.soba.app.adaptation;

import dev.soba.app.session.ComponentNames;
import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Replacements.Replacement;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Connection;
import dev.soba.target.adaptation.Adaptation;
import dev.soba.target.adaptation.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The choices of Duplicate as Target: which steps to take, and what to call the copy. */
final class DuplicateViewModel {
    enum Group {
        REPLACEMENTS,
        REMOVALS,
        BLOCKERS
    }

    record Row(Step step, Group group, String title, String detail, BooleanProperty chosen) {}

    private final EditorSession session;
    private final Component original;
    private final Target target;
    private final Adaptation adaptation;
    private final List<Row> rows;
    private final BooleanProperty startsWithCopy;

    DuplicateViewModel(EditorSession session, Component original, Target target) {
        this.session = session;
        this.original = original;
        this.target = target;
        adaptation = new Adaptation(session.ports(), original, target);
        rows = adaptation.steps().stream().map(this::rowOf).toList();
        startsWithCopy = new SimpleBooleanProperty(adaptation.isOfRoot());
    }

    List<Row> rowsIn(Group group) {
        return rows.stream().filter(row -> row.group() == group).toList();
    }

    String summary() {
        if (rows.isEmpty()) {
            return "Every node in it runs on this target as it is, so you need a copy only to make it differ.";
        }
        List<String> others = adaptation.copiedFor(adaptation.steps()).stream()
                .skip(1)
                .map(Component::shortName)
                .toList();
        return (rows.size() == 1 ? "1 node does" : rows.size() + " nodes do")
                + " not run on this target. The original stays as it is."
                + (others.isEmpty() ? "" : " Also copied: " + String.join(", ", others) + ".");
    }

    boolean canStartWithCopy() {
        return adaptation.isOfRoot();
    }

    BooleanProperty startsWithCopyProperty() {
        return startsWithCopy;
    }

    String suggestedName() {
        return ComponentPaths.lastSegment(adaptation.nameFor(original));
    }

    Optional<String> objectionTo(String name) {
        return ComponentNames.objectionTo(session.project(), name, pathOf(name));
    }

    void create(String name) {
        List<Step> chosen =
                rows.stream().filter(row -> row.chosen().get()).map(Row::step).toList();
        session.apply(adaptation.duplicate(pathOf(name), chosen, startsWithCopy.get()));
        session.open(pathOf(name));
    }

    private String pathOf(String name) {
        return ComponentPaths.parent(original.name()) + "/" + name;
    }

    private Row rowOf(Step step) {
        PortContext at = step.at();
        String type = at.ports().typeOf(at.node()).orElseThrow().displayName();
        String caption = at.ports().captionOf(at.node());
        String name = (at.component().equals(original) ? "" : at.component().shortName() + " › ")
                + (caption.equals(type) ? type : caption + " (" + type + ")");
        if (step instanceof Step.Remove removal) {
            String cut = removal.cut().isEmpty()
                    ? "It has no wires."
                    : removal.cut().stream()
                            .map(wire -> describe(at, wire))
                            .collect(Collectors.joining("\n", "Removing it cuts:\n", ""));
            return new Row(
                    step,
                    removal.blocks() ? Group.BLOCKERS : Group.REMOVALS,
                    name,
                    cut,
                    new SimpleBooleanProperty(!removal.blocks()));
        }
        Replacement replacement = ((Step.Replace) step).replacement();
        String limitation = replacement
                .successor()
                .availability()
                .limitationOn(target)
                .map(text -> " " + text)
                .orElse("");
        return new Row(
                step,
                Group.REPLACEMENTS,
                name + " → " + replacement.successor().displayName(),
                Alternatives.effectOf(replacement) + limitation,
                new SimpleBooleanProperty(true));
    }

    private static String describe(PortContext at, Connection wire) {
        return end(at, wire.fromId(), Plug.OUTPUT, wire.fromPort()) + " → "
                + end(at, wire.toId(), Plug.INPUT, wire.toPort());
    }

    private static String end(PortContext at, String nodeId, Plug plug, String port) {
        return at.component()
                .graph()
                .node(nodeId)
                .map(node -> {
                    String label = at.ports()
                            .portsOf(at.component(), node)
                            .find(plug, port)
                            .map(Port::displayName)
                            .orElse(port);
                    return nodeId.equals(at.node().id()) ? label : at.ports().captionOf(node) + " · " + label;
                })
                .orElse(port);
    }
}
