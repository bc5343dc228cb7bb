package dev.soba.target.electron;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import dev.soba.target.validation.AppIdentity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A project's {@code targets.electron}, with defaults for what it leaves out. */
public record DesktopSettings(AppIdentity identity, Fields stored) {
    public static final String WINDOW = "windowDefaults";
    public static final String PERMISSIONS = "permissions";
    public static final String PLATFORMS = "platforms";

    /** The sizes of the window, with their defaults. */
    public enum Size {
        WIDTH("width", 1000),
        HEIGHT("height", 700),
        MIN_WIDTH("minWidth", 320),
        MIN_HEIGHT("minHeight", 240);

        private static final int SMALLEST = 100;
        private static final int LARGEST = 8000;

        private final String key;
        private final int usual;

        Size(String key, int usual) {
            this.key = key;
            this.usual = usual;
        }

        public String key() {
            return key;
        }

        public int usual() {
            return usual;
        }
    }

    /** A system that installers are made for, by Node's name for it. */
    public enum OperatingSystem {
        DARWIN("macOS", "mac"),
        WIN32("Windows", "win"),
        LINUX("Linux", "linux");

        private final String label;
        private final String builderName;

        OperatingSystem(String label, String builderName) {
            this.label = label;
            this.builderName = builderName;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String label() {
            return label;
        }

        String builderName() {
            return builderName;
        }
    }

    public static DesktopSettings of(Project project) {
        return new DesktopSettings(
                AppIdentity.of(project, Target.ELECTRON),
                ProjectTargets.of(project).settingsOf(Target.ELECTRON));
    }

    /** All of them, unless the settings name some. */
    public List<OperatingSystem> systems() {
        List<String> ids =
                stored.get(PLATFORMS).valueStream().map(JsonNode::asText).toList();
        List<OperatingSystem> named = Stream.of(OperatingSystem.values())
                .filter(system -> ids.contains(system.id()))
                .toList();
        return named.isEmpty() ? List.of(OperatingSystem.values()) : named;
    }

    public String author() {
        return AppIdentity.given(stored, "author").orElse(identity.appName());
    }

    /** A Debian package must have one. By custom, an app id starts with the maker's domain turned round. */
    public String homepage() {
        List<String> words = List.of(identity.appId().toLowerCase(Locale.ROOT).split("\\."));
        String domain = words.size() < 2 ? "example.com" : words.get(1) + "." + words.get(0);
        return AppIdentity.given(stored, "homepage").orElse("https://" + domain);
    }

    /** A window's least size gives way to a smaller size that it opens at. */
    int pixels(Size size) {
        int given = stored.fields(WINDOW).get(size.key).asInt(size.usual);
        int pixels = given >= Size.SMALLEST && given <= Size.LARGEST ? given : size.usual;
        return switch (size) {
            case MIN_WIDTH -> Math.min(pixels, pixels(Size.WIDTH));
            case MIN_HEIGHT -> Math.min(pixels, pixels(Size.HEIGHT));
            case WIDTH, HEIGHT -> pixels;
        };
    }

    boolean allows(Capability capability) {
        return capability
                .guard()
                .map(guard -> stored.fields(PERMISSIONS).get(guard.key()).asBoolean(true))
                .orElse(true);
    }

    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(identity.problems());
        for (Size size : Size.values()) {
            JsonNode given = stored.fields(WINDOW).get(size.key);
            int pixels = given.asInt(-1);
            if (!given.isMissingNode() && !given.isNull() && (pixels < Size.SMALLEST || pixels > Size.LARGEST)) {
                problems.add(Problem.ofProject(
                        Problem.Severity.WARNING,
                        "The window's %s, “%s”, is not from %d to %d pixels, so %d is used."
                                .formatted(
                                        size.name().toLowerCase(Locale.ROOT).replace("min_", "least "),
                                        given.asText(),
                                        Size.SMALLEST,
                                        Size.LARGEST,
                                        pixels(size))));
            }
        }
        return problems;
    }
}
