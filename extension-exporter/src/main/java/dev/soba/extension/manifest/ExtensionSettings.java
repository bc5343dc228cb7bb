package dev.soba.extension.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What a project says under {@code targets.extension}, with defaults from its name. */
public record ExtensionSettings(
        String name, String version, String description, List<String> permissions, List<String> hostPermissions) {
    private static final int LONGEST_NAME = 75;
    private static final int LONGEST_DESCRIPTION = 132;
    private static final int LARGEST_VERSION_PART = 65535;
    private static final Pattern VERSION = Pattern.compile("(0|[1-9]\\d{0,4})(\\.(0|[1-9]\\d{0,4})){0,3}");
    private static final Pattern MESSAGE_KEY = Pattern.compile("__MSG_\\w+__");

    public static ExtensionSettings of(Project project) {
        Fields stored = project.extras().fields("targets").fields("extension");
        String projectName = oneLine(project.name()).isEmpty() ? "Untitled" : oneLine(project.name());
        String name = textOr(stored.get("name"), shortened(projectName, LONGEST_NAME));
        return new ExtensionSettings(
                name,
                textOr(stored.get("version"), "1.0.0"),
                textOr(stored.get("description"), shortened(name, LONGEST_NAME) + ", made with Soba."),
                texts(stored.get("permissions")),
                texts(stored.get("hostPermissions")));
    }

    /** The reasons for which Chrome or its store would refuse these settings. */
    public List<Problem> problems() {
        List<String> faults = new ArrayList<>();
        checkText("name", name, LONGEST_NAME, faults);
        checkText("description", description, LONGEST_DESCRIPTION, faults);
        if (!hasValidVersion()) {
            faults.add(
                    "Chrome does not accept the version “%s”. Write one to four numbers up to %d, without leading zeros and not all zero, such as 1.0.0."
                            .formatted(version, LARGEST_VERSION_PART));
        }
        return faults.stream()
                .map(fault -> Problem.ofProject(Problem.Severity.ERROR, fault))
                .toList();
    }

    private boolean hasValidVersion() {
        if (!VERSION.matcher(version).matches()) {
            return false;
        }
        int largest = Arrays.stream(version.split("\\."))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
        return largest > 0 && largest <= LARGEST_VERSION_PART;
    }

    private static void checkText(String what, String text, int longest, List<String> faults) {
        if (lengthOf(text) > longest) {
            faults.add("The extension's %s has %d characters, and Chrome allows %d. Shorten it."
                    .formatted(what, lengthOf(text), longest));
        }
        if (MESSAGE_KEY.matcher(text).find()) {
            faults.add("Chrome takes “__MSG_…__” in the extension's %s for a missing translation. Remove it."
                    .formatted(what));
        }
    }

    private static String textOr(JsonNode stored, String fallback) {
        String text = oneLine(stored.asText(""));
        return text.isEmpty() ? fallback : text;
    }

    private static List<String> texts(JsonNode stored) {
        return stored.valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .distinct()
                .toList();
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }

    private static String shortened(String text, int longest) {
        return lengthOf(text) <= longest ? text : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    private static int lengthOf(String text) {
        return text.codePointCount(0, text.length());
    }
}
