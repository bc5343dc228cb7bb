package dev.soba.target.installed;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.target.bundle.Content;
import dev.soba.target.page.AppBundler;
import dev.soba.target.validation.AppIdentity;
import dev.soba.target.validation.Reach;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A project as the one page of a desktop or mobile app, which no server stands behind. */
public final class InstalledApp {
    private final Target target;
    private final ProjectPorts ports;

    public InstalledApp(Catalogue catalogue, Project stored, Target target) {
        this.target = target;
        ports = new ProjectPorts(catalogue, adapt(stored, target));
    }

    public static Project adapt(Project stored, Target target) {
        return AppBundler.withHashUrls(ProjectTargets.startingFor(target, stored));
    }

    public Project project() {
        return ports.project();
    }

    /** The nodes that the app can come to run, without those of other targets. */
    public Stream<PortContext> nodes() {
        return Reach.of(ports, target).stream()
                .flatMap(reach -> reach.nodes(ports))
                .filter(node -> typeOf(node)
                        .filter(type -> type.targets().contains(target))
                        .isPresent());
    }

    public List<Permission> permissionsOf(PortContext node) {
        return typeOf(node).map(type -> type.availability().permissionsOf(node)).orElse(List.of());
    }

    /** What the nodes need, beside what every app of the target does. One for each name, with its first reason. */
    public List<Permission> permissions(List<Permission> ofEveryApp) {
        Map<String, Permission> byName = new LinkedHashMap<>();
        Stream.concat(ofEveryApp.stream(), nodes().flatMap(node -> permissionsOf(node).stream()))
                .sorted(Comparator.comparing(Permission::kind).thenComparing(Permission::name))
                .forEach(permission -> byName.putIfAbsent(permission.name(), permission));
        return List.copyOf(byName.values());
    }

    /** A script that runs in Node, by its path under {@code src/main/node}. */
    public static Content nodeScript(String path) {
        return Content.ofResource("/dev/soba/node/" + path + ".js");
    }

    /** The README of a target's export, under the app's name. */
    public static Content readme(AppIdentity identity) {
        Content steps =
                Content.ofResource("/dev/soba/target/" + identity.target().id() + "/README.md");
        return () ->
                Content.of("# " + identity.appName() + "\n\n" + steps.text()).open();
    }

    private Optional<NodeType> typeOf(PortContext node) {
        return ports.catalogue().find(node.node().type());
    }
}
