package dev.soba.extension.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.json.Fields;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.Project;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** What a project says under {@code targets.extension}, with defaults from its name. */
public record ExtensionSettings(
        String name,
        String version,
        String description,
        List<String> permissions,
        List<String> hostPermissions,
        List<String> startTimes,
        String firefoxId,
        List<String> dataCollection) {
    private static final Set<String> START_TIMES = Set.of("document_start", "document_end", "document_idle");
    private static final int LONGEST_FIREFOX_NAME = 50;
    private static final Pattern FIREFOX_ID =
            Pattern.compile("\\{\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}}|(?=.{1,80}$)[\\w.-]*@[\\w.-]+");
    private static final int LONGEST_NAME = 75;
    private static final int LONGEST_DESCRIPTION = 132;
    private static final int LARGEST_VERSION_PART = 65535;
    private static final Pattern VERSION = Pattern.compile("(0|[1-9]\\d{0,4})(\\.(0|[1-9]\\d{0,4})){0,3}");
    private static final Pattern MESSAGE_KEY = Pattern.compile("__MSG_\\w+__");

    public static ExtensionSettings of(Project project) {
        Fields stored = project.extras().fields("targets").fields("extension");
        String projectName = oneLine(project.name()).isEmpty() ? "Untitled" : oneLine(project.name());
        String name = textOr(stored.get("name"), shortened(projectName, LONGEST_NAME));
        List<String> collected = texts(stored.get("dataCollection"));
        return new ExtensionSettings(
                name,
                textOr(stored.get("version"), "1.0.0"),
                textOr(stored.get("description"), shortened(name, LONGEST_NAME) + ", made with Soba."),
                texts(stored.get("permissions")),
                texts(stored.get("hostPermissions")),
                ContentScript.allIn(project).stream()
                        .map(ContentScript::runAt)
                        .distinct()
                        .toList(),
                textOr(
                        stored.get("firefoxId"),
                        "{" + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)) + "}"),
                collected.isEmpty() ? List.of("none") : collected);
    }

    /** The reasons for which the browser or its store would refuse these settings. */
    public List<Problem> problems(boolean forFirefox) {
        List<String> faults = new ArrayList<>();
        checkText("name", name, LONGEST_NAME, faults);
        checkText("description", description, LONGEST_DESCRIPTION, faults);
        if (!hasValidVersion()) {
            faults.add(
                    "Chrome does not accept the version “%s”. Write one to four numbers up to %d, without leading zeros and not all zero, such as 1.0.0."
                            .formatted(version, LARGEST_VERSION_PART));
        }
        startTimes.stream()
                .filter(time -> !START_TIMES.contains(time))
                .forEach(time -> faults.add(
                        "A content script cannot start at “%s”. Choose document_start, document_end or document_idle."
                                .formatted(time)));
        if (forFirefox && lengthOf(name) > LONGEST_FIREFOX_NAME) {
            faults.add("Mozilla's store allows %d characters in the extension's name. Shorten it."
                    .formatted(LONGEST_FIREFOX_NAME));
        }
        if (forFirefox && !FIREFOX_ID.matcher(firefoxId).matches()) {
            faults.add("Firefox does not accept the id “%s”. Write it like an email address, such as timer@example.com."
                    .formatted(firefoxId));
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
                .map(text -> text.asText().strip())
                .filter(text -> !text.isEmpty())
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
