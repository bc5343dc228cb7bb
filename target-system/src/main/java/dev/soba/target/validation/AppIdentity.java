package dev.soba.target.validation;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** What a mobile or desktop app is called and known by, with defaults from the project's name. */
public record AppIdentity(Target target, String appId, String appName, String version) {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_SLUG = 50;

    public static AppIdentity of(Project project, Target target) {
        Fields stored = ProjectTargets.of(project).settingsOf(target);
        String word = slugOf(project.name()).replace("-", "").replaceFirst("^\\d+", "");
        String ending = word.isEmpty() || SourceVersion.isKeyword(word) ? word + "app" : word;
        return new AppIdentity(
                target,
                given(stored, "appId").orElse("com.example." + ending),
                given(stored, "appName")
                        .orElse(project.name().isBlank() ? "App" : project.name())
                        .strip()
                        .replaceAll("[\\s\\p{Cntrl}]+", " "),
                given(stored, "version").orElse("1.0.0"));
    }

    /** A setting as text, also if it was stored as a number. Empty if it is blank. */
    public static Optional<String> given(Fields settings, String key) {
        return Optional.of(settings.get(key).asText("").strip()).filter(text -> !text.isEmpty());
    }

    /** A name as packages and hosts want it: small letters and digits, with hyphens between words. */
    public static String slugOf(String name) {
        String slug = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String trimmed =
                slug.substring(0, Math.min(LONGEST_SLUG, slug.length())).replaceAll("^-|-$", "");
        return trimmed.isEmpty() ? "app" : trimmed;
    }

    public List<Problem> problems() {
        return Stream.of(faultOfId(appId), faultOfVersion(), faultOfName())
                .flatMap(Optional::stream)
                .map(fault -> Problem.ofProject(Problem.Severity.ERROR, fault))
                .toList();
    }

    /** For a phone it must suit both Apple and Android, where it is also the name of a Java package. */
    private Optional<String> faultOfId(String id) {
        String word = target == Target.CAPACITOR ? "[a-zA-Z][a-zA-Z0-9]*+" : "[a-zA-Z][a-zA-Z0-9-]*+";
        if (!id.matches(word + "(?:\\." + word + ")++")) {
            return Optional.of(
                    "The app id “%s” is not valid. Write words of letters and digits with full stops between them, such as com.example.notes."
                            .formatted(id));
        }
        return Stream.of(id.split("\\."))
                .filter(part -> target == Target.CAPACITOR && SourceVersion.isKeyword(part))
                .findFirst()
                .map(part -> "The app id “%s” holds the word “%s”, which Android keeps for itself. Choose another word."
                        .formatted(id, part));
    }

    private Optional<String> faultOfVersion() {
        return version.matches("(0|[1-9]\\d{0,2})(\\.(0|[1-9]\\d{0,2})){2}") && !version.equals("0.0.0")
                ? Optional.empty()
                : Optional.of("The version “%s” is not valid. Write three numbers below 1000, such as 1.0.0."
                        .formatted(version));
    }

    private Optional<String> faultOfName() {
        return appName.length() > LONGEST_NAME
                ? Optional.of("The app's name is longer than the limit of %d characters.".formatted(LONGEST_NAME))
                : Optional.empty();
    }
}
