package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.merge.Conflict.Kind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The three-way merge of a project. Its result is a valid project, which holds a {@link Conflict} for each clash. */
public final class ProjectMerge {
    private final Catalogue catalogue;
    private final List<Conflict> conflicts = new ArrayList<>();

    private ProjectMerge(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    public static Project of(Catalogue catalogue, Sides<Project> projects) {
        return new ProjectMerge(catalogue).merge(projects);
    }

    private Project merge(Sides<Project> stored) {
        SharedNames names = new SharedNames(stored, conflicts);
        Sides<Project> projects = withRenamesShared(names.applyTo(catalogue, stored));
        JsonNode extras = new JsonMerge(
                        Shell.PROJECT,
                        path -> false,
                        (path, mine, theirs) -> conflicts.add(Conflict.ofProject(Kind.VALUE, path, mine, theirs)))
                .merge(projects.map(
                        project -> project.extras().without(Conflict.KEY).toJson()));
        Project merged = keepingLooksInUse(new Project(components(projects, names), Fields.of(extras)), projects);
        // Conflicts that a side brought along stand until one of the sides settles them.
        Sides<Set<Conflict>> earlier = stored.map(project -> new LinkedHashSet<>(Conflict.allIn(project)));
        conflicts.addAll(
                0,
                earlier.stream()
                        .flatMap(Set::stream)
                        .filter(conflict -> earlier.map(some -> some.contains(conflict))
                                .agreed()
                                .orElseThrow())
                        .toList());
        return Conflict.addTo(merged, conflicts);
    }

    /** Makes each side's renames of styles, variants and ports in the other two versions as well. */
    private Sides<Project> withRenamesShared(Sides<Project> projects) {
        Map<Named, String> mine = Named.renamesBetween(projects.base(), projects.mine());
        Map<Named, String> theirs = Named.renamesBetween(projects.base(), projects.theirs());
        Map<Named, String> all = new LinkedHashMap<>(theirs);
        all.putAll(mine);
        Sides<Project> shared = projects;
        for (Map.Entry<Named, String> rename : all.entrySet()) {
            Named old = rename.getKey();
            String name = rename.getValue();
            Named theirsNow = old.called(theirs.getOrDefault(old, old.name()));
            if (shared.stream().anyMatch(project -> old.called(name).existsIn(project) && old.existsIn(project))) {
                continue; // The other side has made something else under that name.
            }
            if (theirs.containsKey(old) && !theirsNow.name().equals(name)) {
                conflicts.add(new Conflict(
                        Kind.RENAMED,
                        old.component(),
                        "",
                        old.kind() == Named.Kind.PORT ? old.owner() : "",
                        List.of(old.kind().name().toLowerCase(Locale.ROOT), old.owner()),
                        Json.of(name),
                        Json.of(theirsNow.name())));
                shared = new Sides<>(
                        shared.base(),
                        shared.mine(),
                        theirsNow.rename(catalogue, name).applyTo(shared.theirs()));
            }
            shared = shared.map(project ->
                    old.existsIn(project) ? old.rename(catalogue, name).applyTo(project) : project);
        }
        return shared;
    }

    private List<Component> components(Sides<Project> projects, SharedNames names) {
        Sides<Map<String, Component>> byName = projects.map(project ->
                project.components().stream().collect(Collectors.toMap(Component::name, component -> component)));
        Map<Side, Set<String>> newlyUsed = new EnumMap<>(Side.class);
        List<Component> merged = new ArrayList<>();
        for (String name : byName.stream()
                .flatMap(some -> some.keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            Sides<Optional<Component>> versions = byName.map(some -> Optional.ofNullable(some.get(name)));
            if (versions.base().isPresent()
                    && versions.mine().isPresent() != versions.theirs().isPresent()) {
                Side keeper = versions.mine().isPresent() ? Side.MINE : Side.THEIRS;
                Component kept = versions.of(keeper).orElseThrow();
                boolean isWanted = names.isNew(name)
                        || ComponentChange.between(versions.base().get(), kept).isEdited()
                        || newlyUsed
                                .computeIfAbsent(keeper, side -> newlyUsed(projects.base(), projects.of(side)))
                                .contains(name);
                if (isWanted && !kept.isFolderMarker()) {
                    merged.add(kept);
                    conflicts.add(Conflict.in(
                            kept,
                            Kind.COMPONENT_DELETED,
                            "",
                            List.of(),
                            keeper == Side.MINE ? Conflict.KEPT : Json.MISSING,
                            keeper == Side.MINE ? Json.MISSING : Conflict.KEPT));
                }
            } else {
                versions.agreed()
                        .orElseGet(() -> Optional.of(new GraphMerge(
                                        catalogue,
                                        versions.map(version -> version.orElseGet(() -> ComponentChange.empty(name))),
                                        conflicts)
                                .merged()))
                        .ifPresent(merged::add);
            }
        }
        return merged;
    }

    /** The components that a node uses which did not before, and a new root. */
    private Set<String> newlyUsed(Project before, Project after) {
        Set<List<String>> uses = usesIn(after);
        uses.removeAll(usesIn(before));
        return uses.stream().map(use -> use.get(0)).collect(Collectors.toSet());
    }

    private Set<List<String>> usesIn(Project project) {
        ProjectPorts ports = new ProjectPorts(catalogue, project);
        Set<List<String>> uses = new HashSet<>();
        project.rootComponent().ifPresent(root -> uses.add(List.of(root.name())));
        for (Component component : project.components()) {
            for (Node node : component.graph().nodes()) {
                ComponentReferences.map(ports, component, node, used -> {
                    uses.add(List.of(used, component.name(), node.id()));
                    return used;
                });
            }
        }
        return uses;
    }

    /** A style or variant that one side deleted comes back if the other has begun to use it. */
    private Project keepingLooksInUse(Project merged, Sides<Project> projects) {
        Set<Named> gone = new LinkedHashSet<>(Named.looksIn(projects.base()).keySet());
        gone.removeAll(Named.looksIn(merged).keySet());
        Project result = merged;
        for (Named look : gone) {
            Sides<JsonNode> values =
                    projects.map(project -> KeyedLists.at(project.extras().toJson(), look.path()));
            Side deleter = values.mine().isMissingNode() ? Side.MINE : Side.THEIRS;
            JsonNode kept = values.of(deleter.other());
            if (!kept.isMissingNode()
                    && look.isUsedIn(catalogue, merged)
                    && !look.isUsedIn(catalogue, projects.of(deleter))) {
                result = result.withExtras(
                        Fields.of(KeyedLists.with(result.extras().toJson(), look.path(), kept)));
                conflicts.add(Conflict.ofProject(Kind.VALUE, look.path(), values.mine(), values.theirs()));
            }
        }
        return result;
    }
}
