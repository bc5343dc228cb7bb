package dev.soba.core.merge;

import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.json.Json;
import dev.soba.core.merge.Conflict.Kind;
import dev.soba.core.project.Component;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each component one name in all three versions, so that a rename reaches the other side's uses, and the rest of the merge can go by names. */
final class SharedNames {
    private final List<Conflict> conflicts;
    private final Sides<IdentityHashMap<Component, String>> names =
            new Sides<>(new IdentityHashMap<>(), new IdentityHashMap<>(), new IdentityHashMap<>());
    private final Set<String> taken = new HashSet<>();
    private final Set<String> renamed = new HashSet<>();

    SharedNames(Sides<Project> projects, List<Conflict> conflicts) {
        this.conflicts = conflicts;
        List<Sides<Optional<Component>>> identities = identitiesIn(projects.map(Project::components));
        // In a dispute over a name, my component has it, and one that is on its way out does not.
        identities.sort(Comparator.comparing((Sides<Optional<Component>> versions) -> isDeleted(versions))
                .thenComparing(
                        versions -> !versions.mine().map(Component::name).equals(Optional.of(wantedBy(versions)))));
        Set<String> wanted = identities.stream().map(SharedNames::wantedBy).collect(Collectors.toSet());
        identities.forEach(versions -> name(versions, wanted));
    }

    Sides<Project> applyTo(Catalogue catalogue, Sides<Project> projects) {
        return new Sides<>(
                rename(catalogue, projects.base(), names.base()),
                rename(catalogue, projects.mine(), names.mine()),
                rename(catalogue, projects.theirs(), names.theirs()));
    }

    /** Whether a side gave the component this name. */
    boolean isNew(String name) {
        return renamed.contains(name);
    }

    /** Renames several at once, so that two can swap. References follow. */
    static Project renaming(Catalogue catalogue, Project project, Map<String, String> newNames) {
        IdentityHashMap<Component, String> names = new IdentityHashMap<>();
        project.components()
                .forEach(component -> names.put(component, newNames.getOrDefault(component.name(), component.name())));
        return rename(catalogue, project, names);
    }

    static Component following(ProjectPorts ports, Component component, Map<String, String> newNames) {
        return component.withGraph(component
                .graph()
                .mapNodes(node ->
                        ComponentReferences.map(ports, component, node, name -> newNames.getOrDefault(name, name))));
    }

    private static Project rename(Catalogue catalogue, Project project, IdentityHashMap<Component, String> names) {
        Map<String, String> newNames = new HashMap<>();
        project.components()
                .forEach(component ->
                        newNames.putIfAbsent(component.name(), names.getOrDefault(component, component.name())));
        if (names.entrySet().stream().allMatch(entry -> entry.getKey().name().equals(entry.getValue()))) {
            return project;
        }
        ProjectPorts ports = new ProjectPorts(catalogue, project);
        List<ContentScript> scripts = ContentScript.allIn(project).stream()
                .map(script -> script.withComponent(newNames.getOrDefault(script.component(), script.component())))
                .toList();
        return ContentScript.storeIn(project, scripts)
                .mapComponents(component -> following(ports, component, newNames)
                        .withName(names.getOrDefault(component, component.name())));
    }

    private static List<Sides<Optional<Component>>> identitiesIn(Sides<List<Component>> all) {
        ComponentPairs mine = new ComponentPairs(all.base(), all.mine());
        ComponentPairs theirs = new ComponentPairs(all.base(), all.theirs());
        List<Component> myNew = all.mine().stream()
                .filter(component -> !mine.isPaired(component))
                .toList();
        List<Component> theirNew = all.theirs().stream()
                .filter(component -> !theirs.isPaired(component))
                .toList();
        ComponentPairs added = new ComponentPairs(myNew, theirNew);
        List<Sides<Optional<Component>>> identities = new ArrayList<>();
        all.base()
                .forEach(old ->
                        identities.add(new Sides<>(Optional.of(old), mine.partnerOf(old), theirs.partnerOf(old))));
        myNew.forEach(made -> identities.add(new Sides<>(Optional.empty(), Optional.of(made), added.partnerOf(made))));
        theirNew.stream()
                .filter(made -> !added.isPaired(made))
                .forEach(made -> identities.add(new Sides<>(Optional.empty(), Optional.empty(), Optional.of(made))));
        return identities;
    }

    private static boolean isDeleted(Sides<Optional<Component>> versions) {
        return versions.base().isPresent()
                && (versions.mine().isEmpty() || versions.theirs().isEmpty());
    }

    private static String wantedBy(Sides<Optional<Component>> versions) {
        Sides<Optional<String>> names = versions.map(version -> version.map(Component::name));
        return names.agreed()
                .flatMap(name -> name)
                .or(names::mine)
                .or(names::theirs)
                .or(names::base)
                .orElseThrow();
    }

    private void name(Sides<Optional<Component>> versions, Set<String> allWanted) {
        String wanted = wantedBy(versions);
        String name = taken.add(wanted)
                ? wanted
                : IntStream.iterate(2, number -> number + 1)
                        .mapToObj(number -> wanted + " " + number)
                        .filter(other -> !allWanted.contains(other) && taken.add(other))
                        .findFirst()
                        .orElseThrow();
        versions.base().ifPresent(old -> names.base().put(old, name));
        Stream.of(Side.values())
                .forEach(side ->
                        versions.of(side).ifPresent(component -> names.of(side).put(component, name)));
        if (versions.base().filter(old -> !old.name().equals(wanted)).isPresent()) {
            renamed.add(name);
        }
        if (isDeleted(versions)) {
            return;
        }
        Component named = versions.mine().or(versions::theirs).orElseThrow().withName(name);
        if (!name.equals(wanted)) {
            conflicts.add(Conflict.in(named, Kind.NAME_TAKEN, "", List.of(), Json.of(wanted), Json.of(name)));
        }
        if (versions.map(version -> version.map(Component::name)).agreed().isEmpty()) {
            conflicts.add(Conflict.in(
                    named,
                    Kind.RENAMED,
                    "",
                    List.of(),
                    Json.of(name),
                    Json.of(versions.theirs().orElseThrow().name())));
        }
    }
}
