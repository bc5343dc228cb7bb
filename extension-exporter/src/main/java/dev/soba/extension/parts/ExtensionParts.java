package dev.soba.extension.parts;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Component;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.extension.nodes.ContentFiles;
import dev.soba.extension.nodes.ExtensionNodes;
import dev.soba.target.compile.Part;
import dev.soba.target.validation.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which components go into the popup, the options page, the worker and each content script. */
public final class ExtensionParts {
    private final ProjectPorts ports;
    private final Project project;
    private final List<Reach> reaches;

    public ExtensionParts(ProjectPorts ports) {
        this.ports = ports;
        project = ports.project();
        List<Reach> all = Reach.of(ports, Target.EXTENSION);
        List<Reach> started = new ArrayList<>(all.stream()
                .filter(reach -> reach.context() == ExtensionContext.CONTENT
                        ? isListed(reach.start())
                        : !liesWithinAnother(reach, all))
                .toList());
        Set<Component> injected = injectedIn(started);
        all.stream()
                .filter(reach -> injected.contains(reach.start()) && !started.contains(reach))
                .forEach(started::add);
        reaches = List.copyOf(started);
    }

    public Optional<Part> popup() {
        return in(ExtensionContext.POPUP).stream().findFirst().map(this::pageOf);
    }

    public Optional<Part> options() {
        return in(ExtensionContext.OPTIONS).stream().findFirst().map(this::pageOf);
    }

    /** All background components run in the one worker. */
    public Optional<Part> worker() {
        List<Reach> background = in(ExtensionContext.BACKGROUND);
        List<Component> components =
                background.stream().flatMap(this::componentsOf).distinct().toList();
        return background.isEmpty()
                ? Optional.empty()
                : Optional.of(new Part(background.stream().map(Reach::start).toList(), components, false));
    }

    public List<Part> contentScripts() {
        return in(ExtensionContext.CONTENT).stream().map(this::pageOf).toList();
    }

    /** The entries that the browser starts by itself. The others wait for Inject Script. */
    public List<ContentScript> startedOnSites() {
        return ContentScript.allIn(project).stream()
                .map(script -> script.withMatches(script.matches().stream()
                        .filter(site -> !site.isEmpty())
                        .distinct()
                        .toList()))
                .filter(script -> !script.matches().isEmpty())
                .filter(script -> project.component(script.component()).isPresent())
                .toList();
    }

    /** The patterns of the pages that a content component can turn up on. Inject Script can put it on any. */
    public List<String> sitesOf(Component component) {
        return injectedIn(reaches).contains(component)
                ? List.of("<all_urls>")
                : startedOnSites().stream()
                        .filter(script -> script.component().equals(component.name()))
                        .flatMap(script -> script.matches().stream())
                        .toList();
    }

    /** The nodes that run anywhere in the extension. */
    public Stream<PortContext> nodes() {
        return nodesOf(reaches);
    }

    public Stream<PortContext> nodesIn(ExtensionContext context) {
        return nodesOf(in(context));
    }

    /** What is marked for a context and never starts, and what is to start and is not there. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        if (reaches.isEmpty()) {
            problems.add(
                    Problem.ofProject(
                            Severity.ERROR,
                            "The project has no root component, so the extension has nothing to run. Set a visual component as the root, or give a component another context."));
        }
        in(ExtensionContext.OPTIONS).stream()
                .skip(1)
                .forEach(reach -> problems.add(warning(
                        reach.start(),
                        "An extension has one options page, so this one is left out. Place it inside the other.")));
        project.components().stream()
                .filter(component -> project.contextOf(component) == ExtensionContext.CONTENT)
                .filter(component ->
                        reaches.stream().noneMatch(reach -> reach.components().contains(component)))
                .forEach(
                        component -> problems.add(
                                warning(
                                        component,
                                        "Nothing starts this content script. Give it sites in the extension's settings, or choose it in an Inject Script node.")));
        ContentScript.allIn(project).stream()
                .filter(script -> project.component(script.component()).isEmpty())
                .forEach(script -> problems.add(Problem.ofProject(
                        Severity.ERROR,
                        "The content script “%s” is not a component of the project. Remove it from the extension's settings."
                                .formatted(script.component()))));
        return problems;
    }

    private static Problem warning(Component component, String message) {
        return new Problem(Severity.WARNING, component.name(), null, null, message);
    }

    private List<Reach> in(ExtensionContext context) {
        return reaches.stream().filter(reach -> reach.context() == context).toList();
    }

    private Part pageOf(Reach reach) {
        return new Part(List.of(reach.start()), componentsOf(reach).toList(), true);
    }

    private Stream<Component> componentsOf(Reach reach) {
        return Stream.concat(reach.components().stream(), new LateNames(ports, reach).possible().stream());
    }

    private Stream<PortContext> nodesOf(List<Reach> some) {
        return some.stream()
                .flatMap(reach -> Stream.concat(Stream.of(reach), new LateNames(ports, reach).likely().stream()))
                .flatMap(reach -> reach.nodes(ports));
    }

    private Set<Component> injectedIn(List<Reach> some) {
        return nodesOf(some)
                .filter(node -> node.node().type().equals(ExtensionNodes.INJECT_SCRIPT))
                .flatMap(node -> ContentFiles.injectedBy(node).stream())
                .collect(Collectors.toSet());
    }

    private boolean isListed(Component component) {
        return ContentScript.allIn(project).stream()
                .anyMatch(script -> script.component().equals(component.name()));
    }

    /** Such a component runs as an instance of the other, and must not start a second time. */
    private static boolean liesWithinAnother(Reach reach, List<Reach> all) {
        return all.stream()
                .anyMatch(other -> other.context() == reach.context()
                        && other.components().contains(reach.start())
                        && !reach.components().contains(other.start()));
    }
}
