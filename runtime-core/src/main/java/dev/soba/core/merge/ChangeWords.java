package dev.soba.core.merge;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells changes in the words that the editor shows, not by the keys of the file. */
public final class ChangeWords {
    /** More than this many are counted, not named. */
    private static final int MOST_NAMED = 2;

    private static final Map<String, String> PARTS_OF_A_NODE = Map.of(
            "label",
            "name",
            "type",
            "type",
            "variant",
            "variant",
            "ports",
            "ports",
            "metadata",
            "comment",
            "stateTransitions",
            "transitions",
            "defaultStateTransitions",
            "transitions");

    private final ProjectPorts before;
    private final ProjectPorts after;

    public ChangeWords(Catalogue catalogue, ProjectDiff diff) {
        before = new ProjectPorts(catalogue, diff.before());
        after = new ProjectPorts(catalogue, diff.after());
    }

    /** Such as "Button's label changed, 2 wires added". */
    public String of(ComponentChange change) {
        if (change.before().isEmpty() || change.after().isEmpty()) {
            return change.after().isPresent() ? "Added" : "Removed";
        }
        List<String> phrases = new ArrayList<>();
        if (change.isRenamed()) {
            phrases.add("Renamed from " + change.before().get().name().substring(1));
        }
        addNodes(phrases, change.added().stream().map(after::captionOf).toList(), "added");
        addNodes(phrases, change.removed().stream().map(before::captionOf).toList(), "removed");
        if (change.changed().size() > MOST_NAMED) {
            phrases.add(counted(change.changed().size(), "node") + " changed");
        } else {
            change.changed()
                    .keySet()
                    .forEach(id -> phrases.add(earlierCaption(change, id) + "'s " + partsOf(change, id) + " changed"));
        }
        addNodes(
                phrases,
                change.regrouped().stream()
                        .map(id -> earlierCaption(change, id))
                        .toList(),
                "rearranged");
        addCount(phrases, change.addedWires().size(), "wire", "added");
        addCount(phrases, change.removedWires().size(), "wire", "removed");
        addCount(phrases, change.moved().size(), "node", "moved");
        change.others().stream()
                .map(path -> ofComponentValue(path) + " changed")
                .distinct()
                .forEach(phrases::add);
        String sentence = phrases.isEmpty() ? "layout changed" : String.join(", ", phrases);
        return capitalised(sentence);
    }

    /** What differs in a node, such as "label and width". */
    public String partsOf(ComponentChange change, String nodeId) {
        Component component = change.after().orElseThrow();
        Node node = component.graph().node(nodeId).orElseThrow();
        List<String> parts = change.changed().getOrDefault(nodeId, List.of()).stream()
                .map(path -> ofNodeValue(after, component, node, path))
                .distinct()
                .toList();
        return parts.size() > MOST_NAMED ? parts.size() + " properties" : String.join(" and ", parts);
    }

    public String captionOfRemoved(Node node) {
        return before.captionOf(node);
    }

    /** The values outside the components. */
    public static String of(List<List<String>> paths) {
        List<String> parts =
                paths.stream().map(ChangeWords::ofProjectValue).distinct().toList();
        String named = String.join(", ", parts.subList(0, Math.min(parts.size(), 2 * MOST_NAMED)));
        return capitalised(
                named + (parts.size() > 2 * MOST_NAMED ? " and %d more".formatted(parts.size() - 2 * MOST_NAMED) : "")
                        + " changed");
    }

    static String ofNodeValue(ProjectPorts ports, Component component, Node node, List<String> path) {
        int depth = switch (path.isEmpty() ? "" : path.get(0)) {
            case "parameters" -> 1;
            case "stateParameters", "breakpointParameters" -> 2;
            case "stateBreakpointParameters" -> 3;
            default -> 0;
        };
        if (depth == 0 || path.size() <= depth) {
            return path.isEmpty() ? "content" : PARTS_OF_A_NODE.getOrDefault(path.get(0), spoken(path.get(0)));
        }
        String port = ports.portsOf(component, node)
                .find(Plug.INPUT, path.get(depth))
                .map(Port::displayName)
                .orElse(spoken(path.get(depth)));
        return port.toLowerCase(Locale.ROOT)
                + (depth > 1 ? " (" + String.join(", ", path.subList(1, depth)) + ")" : "");
    }

    static String ofComponentValue(List<String> path) {
        return path.contains("comments") ? "frames" : path.isEmpty() ? "content" : spoken(path.get(path.size() - 1));
    }

    static String ofProjectValue(List<String> path) {
        String whole = String.join("\n", path) + "\n";
        for (Map.Entry<String, String> kind : Map.of(
                        "metadata\nstyles\ncolors\n",
                        "colour",
                        "metadata\nstyles\ntext\n",
                        "text style",
                        "variants\n",
                        "variant",
                        "metadata\ndbCollections\n",
                        "table",
                        "metadata\nsystemCollections\n",
                        "table",
                        "backend\ntables\n",
                        "table")
                .entrySet()) {
            if (whole.startsWith(kind.getKey())
                    && whole.length() > kind.getKey().length()) {
                String name = whole.substring(kind.getKey().length())
                        .lines()
                        .findFirst()
                        .orElse("");
                return "%s “%s”".formatted(kind.getValue(), name.replaceFirst("^net\\.noodl\\.\\w+\\.", ""));
            }
        }
        return switch (path.isEmpty() ? "" : path.get(0)) {
            case "rootNodeId" -> "root";
            case "targets" ->
                path.size() > 2
                        ? Target.fromId(path.get(1)).map(Target::label).orElse(path.get(1)) + " " + spoken(path.get(2))
                        : "targets";
            case "settings" -> "setting “%s”".formatted(spoken(path.get(Math.min(1, path.size() - 1))));
            default ->
                path.stream()
                        .filter(step -> !step.equals("metadata"))
                        .map(ChangeWords::spoken)
                        .collect(Collectors.joining(" "));
        };
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A node that is named after the very value that changed is better known by its type. */
    private String earlierCaption(ComponentChange change, String id) {
        Optional<Node> old = change.before().orElseThrow().graph().node(id);
        Optional<String> now = change.after().orElseThrow().graph().node(id).map(after::captionOf);
        return old.map(node -> node.label().isPresent() || now.equals(Optional.of(before.captionOf(node)))
                        ? before.captionOf(node)
                        : before.typeNameOf(node))
                .orElse("A node");
    }

    private static void addNodes(List<String> phrases, List<String> captions, String verb) {
        if (captions.size() > MOST_NAMED) {
            addCount(phrases, captions.size(), "node", verb);
        } else if (!captions.isEmpty()) {
            phrases.add(String.join(" and ", captions) + " " + verb);
        }
    }

    private static void addCount(List<String> phrases, int count, String noun, String verb) {
        if (count > 0) {
            phrases.add(counted(count, noun) + " " + verb);
        }
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String spoken(String key) {
        return key.replaceAll("(?<=\\p{Lower})(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
    }
}
