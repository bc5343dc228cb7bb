package dev.soba.target.compile;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.analysis.LocalChange;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.nodes.script.ScriptSyntax;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One run of the compiler, and what its parts share. */
final class Compilation {
    final ProjectPorts ports;
    final ScriptSyntax syntax;
    final Library library;
    final Looks looks;
    final ScriptNeeds scriptNeeds;
    final BackendNeeds backendNeeds;
    final boolean keepsIds;

    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Set<String>> nestedComponents = new HashMap<>();
    private final Map<String, CompiledComponent> components = new LinkedHashMap<>();
    private Optional<LocalChange> change = Optional.empty();

    Compilation(ProjectPorts ports, ScriptSyntax syntax, Library library, boolean keepsIds) {
        this.ports = ports;
        this.syntax = syntax;
        this.library = library;
        this.keepsIds = keepsIds;
        backendNeeds = new BackendNeeds(ports.project(), keepsIds);
        looks = new Looks(ports.project());
        scriptNeeds = new ScriptNeeds();
    }

    private Compilation(Compilation earlier, ProjectPorts ports) {
        this.ports = ports;
        syntax = earlier.syntax;
        library = earlier.library;
        keepsIds = earlier.keepsIds;
        backendNeeds = earlier.backendNeeds;
        looks = earlier.looks;
        scriptNeeds = earlier.scriptNeeds;
        components.putAll(earlier.components);
    }

    /** The next run, which keeps all that this one needed. That may be too much, which only a preview can afford. */
    Compilation after(LocalChange local, ProjectPorts changed) {
        Compilation next = new Compilation(this, changed);
        next.change = Optional.of(local);
        return next;
    }

    List<Problem> problemsAt(LocalChange local) {
        ports.project()
                .component(local.component())
                .ifPresent(component -> new ComponentCompiler(this, component).check(local.nodesIn(component)));
        return problems;
    }

    CompiledApp run(Part part) {
        Project project = ports.project();
        ObjectNode app = JsonNodeFactory.instance.objectNode();
        if (!part.hasPage()) {
            part.roots().forEach(root -> app.withArrayProperty("roots").add(root.name()));
        } else if (part.roots().isEmpty()) {
            problems.add(
                    Problem.ofProject(
                            Severity.ERROR,
                            "The project has no root component, so the app has nothing to show. Set a visual component as the root."));
        } else {
            app.put("root", part.roots().get(0).name());
        }
        app.putObject("components");
        change.ifPresentOrElse(this::compileAffected, () -> compileAll(part));
        looks.addStylesTo(app);
        scriptNeeds.addTo(app, library, project, part.hasPage());
        if (part.hasPage()) {
            backendNeeds.noteScript(project.settings().text("headCode").orElse(""));
        }
        backendNeeds.addTo(app, library);
        problems.addAll(backendNeeds.problems());
        if (library.hasService(Library.BREAKPOINT_MANAGER)) {
            looks.addRangesTo(app);
        }
        if (project.settings().get("bodyScroll").asBoolean()) {
            app.put("bodyScroll", true);
        }
        if (project.usesPathUrls()) {
            app.put("pathUrls", true);
        }
        boolean showsIcons = keepsIds || looks.showsMaterialIcons(project);
        return new CompiledApp(new Description(app, components), library, showsIcons, backendNeeds.used(), problems);
    }

    private void compileAll(Part part) {
        for (Component component : part.components()) {
            if (!component.isServerSide()) {
                components.computeIfAbsent(component.name(), name -> new ComponentCompiler(this, component).compile());
            }
        }
    }

    private void compileAffected(LocalChange local) {
        ports.project()
                .component(local.component())
                .ifPresent(component -> components.computeIfPresent(
                        component.name(),
                        (name, earlier) ->
                                new ComponentCompiler(this, component).compile(earlier, local.nodeIds()::contains)));
    }

    /** The code of a user's script that has no syntax errors. */
    String functionOf(Script script) {
        scriptNeeds.note(script.body());
        backendNeeds.noteScript(script.body());
        return keepsIds ? PreviewScripts.placed(script, syntax) : ScriptSyntax.functionOf(script);
    }

    void warn(Component component, Node node, String message) {
        problems.add(Problem.warning(ports, component, node, message));
    }

    /** A component, and all that an instance of it holds instances of, at any depth. */
    Set<String> componentsWithin(String name) {
        return nestedComponents.computeIfAbsent(name, start -> {
            Set<String> found = new HashSet<>(Set.of(start));
            Deque<String> waiting = new ArrayDeque<>(found);
            while (!waiting.isEmpty()) {
                ports.project().component(waiting.pop()).stream()
                        .flatMap(component -> component.graph().nodes().stream())
                        .filter(node -> node.isInstance() && found.add(node.type()))
                        .forEach(node -> waiting.push(node.type()));
            }
            return found;
        });
    }
}
