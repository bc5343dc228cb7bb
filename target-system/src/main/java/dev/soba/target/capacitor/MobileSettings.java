package dev.soba.target.capacitor;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import dev.soba.target.validation.AppIdentity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A project's {@code targets.capacitor}, with defaults for what it leaves out. */
public record MobileSettings(AppIdentity identity, Fields stored) {
    /** The oldest that Capacitor 8 runs on. */
    public static final int OLDEST_IOS = 15;

    public static final int OLDEST_ANDROID = 24;
    /** The one that Capacitor 8 compiles against. */
    public static final int NEWEST_ANDROID = 36;

    public static final String USAGE_TEXTS = "usageTexts";

    public static MobileSettings of(Project project) {
        return new MobileSettings(
                AppIdentity.of(project, Target.CAPACITOR),
                ProjectTargets.of(project).settingsOf(Target.CAPACITOR));
    }

    /** The stores want a number that grows with each version. */
    int build() {
        return identity.version().matches("\\d{1,3}(\\.\\d{1,3}){2}")
                ? Stream.of(identity.version().split("\\."))
                        .mapToInt(Integer::parseInt)
                        .reduce(0, (sum, part) -> 1000 * sum + part)
                : 1;
    }

    String androidId() {
        return android("packageName").orElse(identity.appId());
    }

    int minSdkVersion() {
        return android("minSdkVersion")
                .filter(MobileSettings::isAndroidLevel)
                .map(Integer::parseInt)
                .orElse(OLDEST_ANDROID);
    }

    String deploymentTarget() {
        String version =
                ios("deploymentTarget").filter(MobileSettings::isIosVersion).orElse(String.valueOf(OLDEST_IOS));
        return version.contains(".") ? version : version + ".0";
    }

    String teamId() {
        return ios("teamId").orElse("").toUpperCase(Locale.ROOT);
    }

    /** The permission with the designer's own words, if iOS shows a text for it. */
    Permission worded(Permission permission) {
        return AppIdentity.given(stored.fields("ios").fields(USAGE_TEXTS), permission.name())
                .map(text -> new Permission(permission.kind(), permission.name(), text))
                .orElse(permission);
    }

    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(identity.problems());
        if (!androidId().matches("[a-zA-Z]\\w*+(?:\\.[a-zA-Z]\\w*+)++")
                && android("packageName").isPresent()) {
            problems.add(Problem.ofProject(
                    Problem.Severity.ERROR,
                    "The Android package name “%s” is not valid. Write it like com.example.notes."
                            .formatted(androidId())));
        }
        if (!teamId().matches("([A-Z0-9]{10})?")) {
            problems.add(Problem.ofProject(
                    Problem.Severity.ERROR,
                    "The team id “%s” is not valid. Apple's have ten letters and digits. You can also leave it empty."
                            .formatted(teamId())));
        }
        ios("deploymentTarget")
                .filter(version -> !isIosVersion(version))
                .ifPresent(version -> problems.add(Problem.ofProject(
                        Problem.Severity.WARNING,
                        "Capacitor 8 needs iOS %d or later, so that is used in place of “%s”."
                                .formatted(OLDEST_IOS, version))));
        android("minSdkVersion")
                .filter(level -> !isAndroidLevel(level))
                .ifPresent(level -> problems.add(Problem.ofProject(
                        Problem.Severity.WARNING,
                        "Capacitor 8 needs an Android level from %d to %d, so %1$d is used in place of “%s”."
                                .formatted(OLDEST_ANDROID, NEWEST_ANDROID, level))));
        return problems;
    }

    private static boolean isIosVersion(String version) {
        return version.matches("\\d{2}(\\.\\d{1,2}){0,2}") && Integer.parseInt(version.substring(0, 2)) >= OLDEST_IOS;
    }

    private static boolean isAndroidLevel(String level) {
        return level.matches("\\d{2}")
                && Integer.parseInt(level) >= OLDEST_ANDROID
                && Integer.parseInt(level) <= NEWEST_ANDROID;
    }

    private Optional<String> ios(String key) {
        return AppIdentity.given(stored.fields("ios"), key);
    }

    private Optional<String> android(String key) {
        return AppIdentity.given(stored.fields("android"), key);
    }
}
