package dev.soba.target.capacitor;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How an app shares the screen with the notch and the system's bars.
 *
 * @param background the colour behind the bars and at start-up, as #RRGGBB
 * @param isEdgeToEdge whether the app reaches under the bars, and keeps its controls clear of them itself
 */
public record SafeArea(String background, boolean isEdgeToEdge, boolean scrolls) {
    public static final String BACKGROUND = "backgroundColor";
    public static final String EDGE_TO_EDGE = "edgeToEdge";

    private static final Pattern HEX =
            Pattern.compile("#(\\p{XDigit}{6})(\\p{XDigit}{2})?|#(\\p{XDigit}{3})\\p{XDigit}?");

    /** Android's older web views know no {@code env()}, so Capacitor sets variables there. */
    private static final String INSETS = Stream.of("top", "right", "bottom", "left")
            .map(side -> "var(--safe-area-inset-%s,env(safe-area-inset-%<s,0px))".formatted(side))
            .collect(Collectors.joining(" "));

    /** Without a colour in the settings, the bars take that of the app's outermost node. */
    static SafeArea of(Project project) {
        Fields settings = ProjectTargets.of(project).settingsOf(Target.CAPACITOR);
        Optional<String> ofRoot = project.rootComponent()
                .flatMap(root -> project.rootNodeId().flatMap(root.graph()::node))
                .flatMap(node -> node.parameters().text(BACKGROUND));
        String background = settings.text(BACKGROUND)
                .or(() -> ofRoot)
                .flatMap(color -> solid(project, color))
                .orElse("#FFFFFF");
        return new SafeArea(
                background,
                settings.get(EDGE_TO_EDGE).asBoolean(),
                project.settings().get("bodyScroll").asBoolean());
    }

    static List<Problem> problemsOf(Project project) {
        return ProjectTargets.of(project)
                .settingsOf(Target.CAPACITOR)
                .text(BACKGROUND)
                .filter(color -> solid(project, color).isEmpty())
                .map(color -> Problem.ofProject(
                        Problem.Severity.WARNING,
                        "Android and iOS do not know the background colour “%s”, so white is used. Write it like #3366FF."
                                .formatted(color)))
                .stream()
                .toList();
    }

    int rgb() {
        return Integer.parseInt(background.substring(1), 16);
    }

    /** Containment makes the app's fixed boxes, popups among them, count from its edges. */
    String css() {
        String page = "html{background:" + background + "}";
        if (isEdgeToEdge) {
            return page;
        }
        return page
                + (scrolls
                        ? ".soba-app{padding:" + INSETS + "}.noodl-popup{inset:" + INSETS + "!important}"
                        : ".soba-app{inset:" + INSETS + "!important;contain:layout}");
    }

    private static Optional<String> solid(Project project, String color) {
        Matcher hex =
                HEX.matcher(project.colorStyles().text(color).orElse(color).strip());
        return hex.matches()
                ? Optional.of("#"
                        + (hex.group(1) != null ? hex.group(1) : hex.group(3).replaceAll("\\w", "$0$0")))
                : Optional.empty();
    }
}
