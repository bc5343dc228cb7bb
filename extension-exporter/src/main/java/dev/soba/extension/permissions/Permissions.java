package dev.soba.extension.permissions;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Permission.Kind;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.ExtensionContext;
import dev.soba.extension.parts.ExtensionParts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The least that an extension must be allowed: what its nodes, its content scripts and its settings call for. */
public final class Permissions {
    private final List<Permission> granted = new ArrayList<>();
    /** A content script needs no host permission, but the user is asked about its sites all the same. */
    private final List<Permission> visited = new ArrayList<>();

    public Permissions(
            ExtensionParts parts, List<CalledBackend> backends, List<String> extraNames, List<String> extraHosts) {
        parts.nodes()
                .forEach(node -> node.ports()
                        .typeOf(node.node())
                        .filter(type -> type.targets().contains(Target.EXTENSION))
                        .ifPresent(type -> granted.addAll(type.availability().permissionsOf(node))));
        if (WorkerState.existsAmong(parts.nodesIn(ExtensionContext.BACKGROUND).toList())) {
            granted.add(
                    new Permission(Kind.API, "storage", "Keeps the state of the background worker while it sleeps."));
        }
        backends.stream().flatMap(backend -> backend.address().uri().stream()).forEach(uri -> {
            // Firefox takes no port in a pattern.
            String site = (uri.getScheme() + "://" + uri.getHost() + "/*").toLowerCase(Locale.ROOT);
            granted.add(new Permission(Kind.HOST, site, "Reads and saves the extension's data on its backend."));
            granted.add(new Permission(Kind.API, "storage", "Keeps the user logged in."));
        });
        if (namesOf(Kind.API).contains("tabs") && !namesOf(Kind.API).contains("scripting")) {
            granted.removeIf(permission -> permission.name().equals("activeTab"));
        }
        List<String> derived = namesOf(Kind.API);
        extraNames.stream()
                .filter(name -> !derived.contains(name))
                .forEach(name -> granted.add(new Permission(Kind.API, name, "Used by the extension's own scripts.")));
        extraHosts.forEach(site ->
                granted.add(new Permission(Kind.HOST, site, "Reads from these sites, or works on their pages.")));
        Set<String> required =
                Stream.concat(namesOf(Kind.API).stream(), extraHosts.stream()).collect(Collectors.toSet());
        granted.removeIf(permission -> isOptional(permission) && required.contains(permission.name()));
        for (ContentScript script : parts.startedOnSites()) {
            String reason = "Runs the extension's “%s” on these sites."
                    .formatted(script.component().replaceFirst(".*/", ""));
            script.matches().forEach(site -> visited.add(new Permission(Kind.HOST, site, reason)));
        }
    }

    /** One for each name, with all its reasons. */
    public List<Permission> all() {
        Map<String, Permission> byName = new LinkedHashMap<>();
        Stream.concat(granted.stream(), visited.stream())
                .distinct()
                .sorted(Comparator.comparing(Permission::kind).thenComparing(Permission::name))
                .forEach(permission -> byName.merge(
                        permission.name(),
                        permission,
                        (first, next) ->
                                new Permission(first.kind(), first.name(), first.reason() + " " + next.reason())));
        return List.copyOf(byName.values());
    }

    /** What the manifest lists for one kind. */
    public List<String> namesOf(Kind kind) {
        return granted.stream()
                .filter(permission -> permission.kind() == kind)
                .map(Permission::name)
                .distinct()
                .sorted()
                .toList();
    }

    public List<Problem> problems(boolean forFirefox) {
        return Stream.concat(granted.stream(), visited.stream())
                .flatMap(permission -> problemOf(permission, forFirefox).stream())
                .distinct()
                .toList();
    }

    private static Optional<Problem> problemOf(Permission permission, boolean forFirefox) {
        String name = permission.name();
        if (permission.kind() == Kind.API || permission.kind() == Kind.OPTIONAL_API) {
            return PermissionNames.faultOf(name, isOptional(permission))
                    .map(fault -> Problem.ofProject(Severity.ERROR, fault));
        }
        MatchPattern pattern = new MatchPattern(name);
        Optional<Problem> fault = pattern.fault(forFirefox)
                .map(advice -> Problem.ofProject(
                        Severity.ERROR, "“%s” is not a valid pattern of sites. %s".formatted(name, advice)));
        return fault.isPresent() || isOptional(permission) || !pattern.isBroad()
                ? fault
                : Optional.of(Problem.ofProject(
                        Severity.WARNING,
                        "“%s” asks for broad access to sites. Users are warned of it, and the store's review takes longer. Name the sites if you can."
                                .formatted(name)));
    }

    private static boolean isOptional(Permission permission) {
        return permission.kind() == Kind.OPTIONAL_API || permission.kind() == Kind.OPTIONAL_HOST;
    }
}
