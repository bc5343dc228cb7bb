package dev.soba.core.project;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.stream.Stream;

/** An entry of {@code targets.extension.contentScripts}: a component that starts by itself on some sites. */
public record ContentScript(Fields fields) {
    public static final List<String> PATH = List.of("targets", "extension", "contentScripts");
    public static final String USUAL_TIME = "document_idle";

    public static ContentScript of(String component) {
        return new ContentScript(Fields.EMPTY.with("component", component)).withMatches(List.of());
    }

    public static List<ContentScript> allIn(Project project) {
        return project.extras()
                .at(PATH)
                .valueStream()
                .map(entry -> new ContentScript(Fields.of(entry)))
                .toList();
    }

    public static JsonNode toJson(List<ContentScript> scripts) {
        return Json.array(scripts.stream().map(script -> script.fields.toJson()).toList());
    }

    public static Project storeIn(Project project, List<ContentScript> scripts) {
        return scripts.equals(allIn(project))
                ? project
                : project.withExtras(project.extras().withAt(PATH, toJson(scripts)));
    }

    public String component() {
        return fields.text("component").orElse("");
    }

    /** A single pattern may be stored without its list. */
    public List<String> matches() {
        JsonNode stored = fields.get("matches");
        return (stored.isTextual() ? Stream.of(stored) : stored.valueStream())
                .map(pattern -> pattern.asText().strip())
                .toList();
    }

    public String runAt() {
        return fields.text("runAt").orElse(USUAL_TIME);
    }

    public ContentScript withComponent(String name) {
        return name.equals(component()) ? this : new ContentScript(fields.with("component", name));
    }

    public ContentScript withMatches(List<String> patterns) {
        return new ContentScript(fields.with(
                "matches", Json.array(patterns.stream().map(Json::of).toList())));
    }

    public ContentScript withRunAt(String time) {
        return new ContentScript(fields.with("runAt", time));
    }
}
