package dev.soba.core.storage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings a project to the current format. Old spellings occur under any version number, so each step always runs. */
final class Upgrades {
    private static final String ROUTER = "Router";

    private Upgrades() {}

    static Project apply(Project project) {
        if (project.isFromNewerVersion()) {
            return project;
        }
        Project upgraded = project.formatVersion() < 1 ? project.mapNodes(Upgrades::renameAnyType) : project;
        upgraded = linkNavigation(nameRouters(upgraded.mapNodes(Upgrades::upgradeParameters)));
        return upgraded.withExtras(upgraded.extras().with("version", String.valueOf(Project.FORMAT_VERSION)));
    }

    private static Node upgradeParameters(Node node) {
        return switch (node.type()) {
            case "Group" -> node.withParameters(upgradeScrolling(node.parameters()));
            case "Text" -> node.withParameters(upgradeAlignment(node.parameters()));
            case "Event Sender" -> upgradePayload(node);
            default -> node;
        };
    }

    private static Fields upgradeScrolling(Fields parameters) {
        if (!parameters.has("scrollBehavior")) {
            return parameters;
        }
        Fields rest = parameters.without("scrollBehavior").without("scrollDirection");
        return switch (parameters.get("scrollBehavior").asText()) {
            case "native" -> rest.with("scrollEnabled", Json.of(true)).with("nativeScroll", Json.of(true));
            case "noodl" -> rest.with("scrollEnabled", Json.of(true));
            default -> rest;
        };
    }

    private static Fields upgradeAlignment(Fields parameters) {
        Fields renamed = parameters.rename("textAlign", "textAlignX");
        Fields horizontal = replaceFlexValue(renamed, "justifyContent", "textAlignX", "left", "right");
        return replaceFlexValue(horizontal, "alignItems", "textAlignY", "top", "bottom");
    }

    private static Fields replaceFlexValue(Fields parameters, String oldName, String name, String start, String end) {
        String value = Map.of("flex-start", start, "center", "center", "flex-end", end)
                .get(parameters.get(oldName).asText());
        return value == null ? parameters : parameters.rename(oldName, name).with(name, value);
    }

    private static Node upgradePayload(Node node) {
        Map<Boolean, List<JsonNode>> ports = node.extras()
                .get("ports")
                .valueStream()
                .collect(Collectors.partitioningBy(
                        port -> port.path("plug").asText().startsWith("input")
                                && port.path("group").asText().equals("Payload")));
        List<JsonNode> payload = ports.getOrDefault(true, List.of());
        if (payload.isEmpty() || node.parameters().has("payload")) {
            return node;
        }
        String names = payload.stream().map(port -> port.path("name").asText()).collect(Collectors.joining(","));
        return node.withParameter("payload", names)
                .withExtras(node.extras().with("ports", Json.array(ports.getOrDefault(false, List.of()))));
    }

    private static Node renameAnyType(Node node) {
        JsonNode ports = node.extras().get("ports");
        if (!ports.isArray()) {
            return node;
        }
        List<JsonNode> renamed =
                ports.valueStream().map(Upgrades::renameAnyType).toList();
        return node.withExtras(node.extras().with("ports", Json.array(renamed)));
    }

    private static JsonNode renameAnyType(JsonNode port) {
        Fields fields = Fields.of(port);
        if (port.path("type").asText().equals("=")) {
            return fields.with("type", "*").toJson();
        }
        return port.path("type").path("name").asText().equals("=")
                ? fields.update("type", type -> type.with("name", "*")).toJson()
                : port;
    }

    private static Project nameRouters(Project project) {
        Set<String> taken = routerNames(project).collect(Collectors.toSet());
        return project.mapNodes(node -> {
            if (!node.type().equals(ROUTER) || node.parameters().text("name").isPresent()) {
                return node;
            }
            String name = "Main";
            for (int number = 0; !taken.add(name); number++) {
                name = "Router " + number;
            }
            return node.withParameter("name", name);
        });
    }

    private static Project linkNavigation(Project project) {
        return routerNames(project)
                .findFirst()
                .map(router -> project.mapNodes(node -> node.type().equals("RouterNavigate")
                                && node.parameters().text("router").isEmpty()
                        ? node.withParameter("router", router)
                        : node))
                .orElse(project);
    }

    private static Stream<String> routerNames(Project project) {
        return project.components().stream()
                .flatMap(component -> component.graph().nodes().stream())
                .filter(node -> node.type().equals(ROUTER))
                .flatMap(router -> router.parameters().text("name").stream());
    }
}
