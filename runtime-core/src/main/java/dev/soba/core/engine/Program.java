package dev.soba.core.engine;

import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** One version of a project's components, ready to run. It never changes, so a run keeps the version that it began with. */
public final class Program {
    private final Map<String, ComponentPlan> components = new LinkedHashMap<>();

    private Program() {}

    /** Compiles the chosen components. A node whose type has no behaviour is a fault of its component. */
    public static Program compile(
            ProjectPorts ports, Predicate<Component> chosen, Map<String, Function<Place, RunningNode>> behaviours) {
        Program program = new Program();
        ports.project().components().stream()
                .filter(chosen)
                .forEach(component -> program.components.put(
                        component.name(), new PlanCompiler(ports, component, behaviours).compile()));
        return program;
    }

    public Collection<ComponentPlan> components() {
        return Collections.unmodifiableCollection(components.values());
    }

    public Optional<ComponentPlan> component(String name) {
        return Optional.ofNullable(components.get(name));
    }
}
