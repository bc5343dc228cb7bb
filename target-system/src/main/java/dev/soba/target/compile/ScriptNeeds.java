package dev.soba.target.compile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.project.Project;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives an app those parts of the script API that its scripts mention, and no others. */
final class ScriptNeeds {
    /** The function that sets each part up, by the word that a script cannot use it without. */
    static final Map<String, Symbol> PARTS = Map.of(
            "Noodl",
            new Symbol("nodes/script/api", "exposeApi"),
            "Navigation",
            new Symbol("nodes/script/navigation", "addNavigation"),
            "SEO",
            new Symbol("nodes/script/seo", "addSeo"));

    private final Set<String> words = new HashSet<>();

    void note(String script) {
        Stream.concat(PARTS.keySet().stream(), Stream.of("getMetaData", "getProjectSettings"))
                .filter(script::contains)
                .forEach(words::add);
    }

    void addTo(ObjectNode app, Library library, Project project, boolean hasPage) {
        if (hasPage) {
            note(project.settings().text("headCode").orElse(""));
        } else {
            words.removeAll(Set.of("Navigation", "SEO"));
        }
        if (!words.contains("Noodl")) {
            return;
        }
        PARTS.forEach((word, setup) -> {
            if (words.contains(word)) {
                library.addSetup(setup);
            }
        });
        if (words.contains("getMetaData")) {
            app.set(
                    "metadata",
                    project.metadata()
                            .update("cloudservices", services -> services.without("masterKey"))
                            .toJson());
        }
        if (words.contains("getProjectSettings")) {
            app.set("settings", project.settings().toJson());
        }
    }
}
