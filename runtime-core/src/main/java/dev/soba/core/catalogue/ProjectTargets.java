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

    public static ProjectTargets of(Project project) {
        return new ProjectTargets(project.extras().fields(KEY));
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
