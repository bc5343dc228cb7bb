package dev.soba.target.validation;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a mobile or desktop app is called and known by, with defaults from the project's name. */
public record AppIdentity(String appId, String appName, String version) {
    public static AppIdentity of(Project project, Target target) {
        Fields stored = ProjectTargets.of(project).settingsOf(target);
        String word = project.name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "")
                .replaceFirst("^\\d+", "");
        return new AppIdentity(
                stored.text("appId").orElse("com.example." + (word.isEmpty() ? "app" : word)),
                stored.text("appName").orElse(project.name()),
                stored.text("version").orElse("1.0.0"));
    }

    public List<Problem> problems() {
        List<String> faults = new ArrayList<>();
        // What both Android and Apple accept.
        if (!appId.matches("[a-zA-Z][a-zA-Z0-9]*(\\.[a-zA-Z][a-zA-Z0-9]*)+")) {
            faults.add(
                    "The app id “%s” is not valid. Write words of letters and digits with full stops between them, such as com.example.notes."
                            .formatted(appId));
        }
        if (!version.matches("\\d+\\.\\d+\\.\\d+")) {
            faults.add("The version “%s” is not valid. Write three numbers, such as 1.0.0.".formatted(version));
        }
        return faults.stream()
                .map(fault -> Problem.ofProject(Severity.ERROR, fault))
                .toList();
    }
}
