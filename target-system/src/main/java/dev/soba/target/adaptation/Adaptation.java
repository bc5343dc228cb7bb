package dev.soba.target.adaptation;

import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.AddComponent;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.Fragment;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Project;
import dev.soba.target.validation.Reach;
import dev.soba.target.validation.TargetCheck;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What it takes to make a component, and all that it uses, run on another target. */
public final class Adaptation {
    private final ProjectPorts ports;
    private final Component start;
    private final Target target;
    private final Reach reach;
    private final List<Step> steps;

    public Adaptation(ProjectPorts ports, Component start, Target target) {
        this.ports = ports;
        this.start = start;
        this.target = target;
        reach = Reach.from(ports, start, ExtensionContext.POPUP);
        steps = reach.nodes(ports)
                .filter(node -> ports.catalogue()
                        .find(node.node().type())
                        .filter(type -> TargetCheck.isForeign(type, target))
                        .isPresent())
                .map(node -> Step.of(node, target))
                .toList();
    }

    public List<Step> steps() {
        return steps;
    }

    /** Whether some target starts with the component, so that this one can start with the copy. */
    public boolean isOfRoot() {
        return Stream.of(Target.values())
                .anyMatch(any -> ProjectTargets.startingFor(any, ports.project())
                        .rootComponent()
                        .filter(start::equals)
                        .isPresent());
    }

    /** A free name for a component's copy. */
    public String nameFor(Component original) {
        String usual = original.name() + " " + target.label();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? usual : usual + " " + number)
                .filter(name -> ports.project().components().stream()
                        .noneMatch(other -> other.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow();
    }

    /** The components that get a copy: the start, those that change, and those that lead to one that does. */
    public List<Component> copiedFor(Collection<Step> chosen) {
        Set<String> copied = new HashSet<>(Set.of(start.name()));
        chosen.forEach(step -> copied.add(step.at().component().name()));
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Component component : reach.components()) {
                if (usesAny(component, copied)) {
                    grew |= copied.add(component.name());
                }
            }
        }
        return reach.components().stream()
                .filter(component -> copied.contains(component.name()))
                .toList();
    }

    /** One edit that adds the adapted copies and enables the target. The originals stay as they are. */
    public Edit duplicate(String name, Collection<Step> chosen, boolean startsWithCopy) {
        Project adapted = new Batch("Adapt", chosen.stream().map(Step::edit).toList()).applyTo(ports.project());
        ProjectPorts adaptedPorts = new ProjectPorts(ports.catalogue(), adapted);
        Map<String, String> names = new LinkedHashMap<>();
        copiedFor(chosen)
                .forEach(original -> names.put(original.name(), original.equals(start) ? name : nameFor(original)));

        List<Edit> edits = new ArrayList<>(List.of(enabling()));
        names.forEach((original, copyName) -> {
            Component changed = adapted.component(original).orElseThrow();
            Graph rewired = changed.graph()
                    .mapNodes(node -> ComponentReferences.map(
                            adaptedPorts, changed, node, used -> names.getOrDefault(used, used)));
            Component copy = Fragment.copyOf(changed.withGraph(rewired), copyName);
            edits.add(new AddComponent(copy));
            if (startsWithCopy && original.equals(start.name())) {
                adaptedPorts
                        .visualRootOf(changed)
                        .ifPresent(root -> edits.add(new SetProjectValue(
                                "Set as Root",
                                List.of(ProjectTargets.KEY, target.id(), ProjectTargets.ROOT),
                                Json.of(copy.graph()
                                        .roots()
                                        .get(changed.graph().roots().indexOf(root))
                                        .id()))));
            }
        });
        return new Batch("Duplicate for " + target.label(), edits);
    }

    private Edit enabling() {
        ProjectTargets targets = ProjectTargets.of(ports.project());
        Set<Target> enabled = EnumSet.of(target);
        enabled.addAll(targets.enabled());
        return new SetProjectValue(
                "Change Targets",
                List.of(ProjectTargets.KEY),
                targets.with(targets.primary(), enabled).fields().toJson());
    }

    private boolean usesAny(Component component, Set<String> names) {
        return component.graph().nodes().stream()
                .anyMatch(node -> !Collections.disjoint(ComponentReferences.of(ports, component, node), names));
    }
}
