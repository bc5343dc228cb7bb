package dev.soba.target.validation;

import dev.soba.core.analysis.LocalChange;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.ProjectCheck;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.nodes.script.ScriptNode;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.compile.AppCompiler;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Brings the problems of an app of one page up to date after a local change. For one thread at a time. */
public final class Recheck {
    private final AppCompiler compiler;
    private final ProjectAssets assets;
    private final Target target;
    private final List<Reach> reaches;
    private ProjectPorts ports;
    private List<Problem> problems;

    /** Starts from all the problems that a project has. */
    public Recheck(AppCompiler compiler, ProjectAssets assets, Target target, Project project, List<Problem> problems) {
        this.compiler = compiler;
        this.assets = assets;
        this.target = target;
        this.problems = problems;
        ports = new ProjectPorts(compiler.catalogue(), project);
        reaches = Reach.of(ports, target);
    }

    /** Empty if the change is not local, so that the whole project has to be checked. */
    public Optional<List<Problem>> problemsOf(Project changed) {
        ProjectPorts next = new ProjectPorts(compiler.catalogue(), changed);
        return LocalChange.between(ports, next).map(change -> {
            ports = next;
            Set<Problem> found = changed.component(change.component())
                    .map(component -> problemsAt(component, change))
                    .orElse(Set.of());
            // Those that still stand keep their place in the list.
            Stream<Problem> standing = problems.stream()
                    .filter(problem -> found.contains(problem)
                            || !change.component().equals(problem.component())
                            || problem.nodeId() == null
                            || !change.nodeIds().contains(problem.nodeId()));
            problems = Stream.concat(standing, found.stream()).distinct().toList();
            return problems;
        });
    }

    private Set<Problem> problemsAt(Component component, LocalChange change) {
        List<Node> nodes = change.nodesIn(component);
        Set<Problem> found = new LinkedHashSet<>();
        for (Reach reach : reaches) {
            if (reach.components().stream().anyMatch(reached -> reached.name().equals(component.name()))) {
                nodes.forEach(node -> TargetCheck.problemOf(new PortContext(ports, component, node), target, reach)
                        .ifPresent(found::add));
            }
        }
        found.addAll(compiler.problemsAt(ScriptNode.withFilesInlined(ports.project(), assets::text), change));
        found.addAll(ProjectCheck.problemsAt(ports, assets::exists, component, nodes));
        return found;
    }
}
