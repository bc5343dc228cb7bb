package dev.soba.core.catalogue;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A project's {@code targets}. One that names none is made for the web, and can also be tried as an extension. */
public record ProjectTargets(Fields fields) {
    public static final String KEY = "targets";

    /** Among the settings of a target, the node that it starts with in place of the project's. */
    public static final String ROOT = "rootNodeId";

    public static ProjectTargets of(Project project) {
        return new ProjectTargets(project.extras().fields(KEY));
    }

    /** The project as one target sees it: starting with that target's own root, if it has one that still exists. */
    public static Project startingFor(Target target, Project project) {
        return of(project)
                .settingsOf(target)
                .text(ROOT)
                .map(id -> project.withExtras(project.extras().with(ROOT, id)))
                .filter(changed -> changed.rootComponent().isPresent())
                .orElse(project);
    }

    public Target primary() {
        return fields.text("primary")
                .flatMap(Target::fromId)
                .or(() -> listed().findFirst())
                .orElse(Target.WEB);
    }

    /** Always with the primary one. */
    public List<Target> enabled() {
        Set<Target> enabled = EnumSet.of(primary());
        (fields.has("enabled") ? listed() : Stream.of(Target.WEB, Target.EXTENSION)).forEach(enabled::add);
        return List.copyOf(enabled);
    }

    /** What the target's form holds. */
    public Fields settingsOf(Target target) {
        return fields.fields(target.id());
    }

    public ProjectTargets with(Target primary, Set<Target> enabled) {
        Set<Target> all = EnumSet.of(primary);
        all.addAll(enabled);
        return new ProjectTargets(fields.with("primary", primary.id())
                .with(
                        "enabled",
                        Json.array(
                                all.stream().map(target -> Json.of(target.id())).toList())));
    }

    private Stream<Target> listed() {
        return fields.get("enabled").valueStream().flatMap(id -> Target.fromId(id.asText()).stream());
    }
}
