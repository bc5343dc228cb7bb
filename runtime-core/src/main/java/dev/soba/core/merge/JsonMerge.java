package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.json.Json;
import dev.soba.core.project.NameLists;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Merges JSON key by key, item by item and line by line, and tells of each value that both sides changed. */
public final class JsonMerge {
    /** An object with one of these is one value: a size, a transition or an icon. */
    private static final List<String> MARKS_OF_A_VALUE = List.of("unit", "curve", "class");

    /** The lists of texts that are sets. Any other is one value. */
    private static final Set<String> SETS = Set.of(
            "routes",
            "enabled",
            "permissions",
            "hostPermissions",
            "matches",
            "platforms",
            "hosting",
            "containedNodeIds");

    private static final List<String> TEXT_STYLES = List.of("metadata", "styles", "text");

    private final Shell shell;
    private final Predicate<List<String>> holdsNames;
    private final Clashes clashes;

    interface Clashes {
        void add(List<String> path, JsonNode mine, JsonNode theirs);
    }

    /** Takes a test for the paths that hold names with commas between them. */
    JsonMerge(Shell shell, Predicate<List<String>> holdsNames, Clashes clashes) {
        this.shell = shell;
        this.holdsNames = holdsNames;
        this.clashes = clashes;
    }

    /** For JSON where a clash needs no question. */
    public static JsonNode favouringMine(Sides<JsonNode> values) {
        return new JsonMerge(Shell.PLAIN, path -> false, (path, mine, theirs) -> {}).merge(values);
    }

    JsonNode merge(Sides<JsonNode> values) {
        return merge(List.of(), values, false);
    }

    /** In a clash my value stays, unless I deleted it. */
    private JsonNode merge(List<String> path, Sides<JsonNode> values, boolean isItem) {
        JsonNode mine = values.mine();
        JsonNode theirs = values.theirs();
        if (same(mine, theirs) || same(values.base(), theirs)) {
            return mine;
        }
        if (same(values.base(), mine)) {
            return theirs;
        }
        JsonNode kept = mine.isMissingNode() ? theirs : mine;
        if (shell.isIncidental(path)) {
            return kept;
        }
        boolean isDeleted = mine.isMissingNode() || theirs.isMissingNode();
        if (isDeleted
                && (isItem
                        || (path.size() == TEXT_STYLES.size() + 1
                                && path.subList(0, TEXT_STYLES.size()).equals(TEXT_STYLES)))) {
            return shell.differences(path, values.base(), kept).isEmpty() ? Json.MISSING : clash(path, mine, theirs);
        }
        if (values.stream().allMatch(value -> value.isMissingNode() || value.getNodeType() == kept.getNodeType())) {
            if (values.stream().allMatch(value -> partsOf(path, value).isPresent())) {
                return mergeParts(path, values.map(value -> partsOf(path, value).orElseThrow()), kept.isArray());
            }
            if (kept.isTextual() && !isDeleted) {
                return mergeText(path, values.map(value -> value.asText("")));
            }
        }
        return clash(path, mine, theirs);
    }

    private JsonNode mergeParts(List<String> path, Sides<Map<String, JsonNode>> parts, boolean isList) {
        Map<String, JsonNode> merged = new LinkedHashMap<>();
        parts.stream()
                .flatMap(some -> some.keySet().stream())
                .distinct()
                .forEach(key -> merged.put(
                        key, merge(below(path, key), parts.map(some -> some.getOrDefault(key, Json.MISSING)), isList)));
        merged.values().removeIf(JsonNode::isMissingNode);
        OrderMerge order = OrderMerge.of(parts.map(some -> List.copyOf(some.keySet())), merged.keySet());
        if (!isList) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            order.mine().forEach(key -> object.set(key, merged.get(key)));
            return Json.freeze(object);
        }
        Function<List<String>, JsonNode> listOf = keys -> Json.array(
                keys.stream().map(key -> merged.getOrDefault(key, Json.MISSING)).toList());
        return clash(path, listOf.apply(order.mine()), listOf.apply(order.theirs()));
    }

    private JsonNode mergeText(List<String> path, Sides<String> texts) {
        if (holdsNames.test(path)) {
            Sides<List<String>> lists = texts.map(text -> NameLists.of(Json.of(text)));
            Set<String> names = new LinkedHashSet<>();
            lists.stream().forEach(names::addAll);
            names.removeIf(
                    name -> !lists.map(list -> list.contains(name)).agreed().orElseThrow());
            OrderMerge order = OrderMerge.of(lists, names);
            return clash(path, Json.of(String.join(",", order.mine())), Json.of(String.join(",", order.theirs())));
        }
        if (texts.stream().noneMatch(text -> text.contains("\n"))) {
            return clash(path, Json.of(texts.mine()), Json.of(texts.theirs()));
        }
        // An editor on Windows changes every line.
        Sides<String> lines = texts.stream().allMatch(text -> text.contains("\r\n"))
                ? texts
                : texts.map(text -> text.replace("\r\n", "\n"));
        return clash(
                path, Json.of(LineMerge.favouring(Side.MINE, lines)), Json.of(LineMerge.favouring(Side.THEIRS, lines)));
    }

    /** Is none if the two outcomes are the same. */
    private JsonNode clash(List<String> path, JsonNode mine, JsonNode theirs) {
        if (!mine.equals(theirs)) {
            clashes.add(path, mine, theirs);
        }
        return mine.isMissingNode() ? theirs : mine;
    }

    /** What a value is made of, unless it is one whole. Something that is missing has no parts. */
    static Optional<Map<String, JsonNode>> partsOf(List<String> path, JsonNode value) {
        if (value.isObject()) {
            Map<String, JsonNode> members = new LinkedHashMap<>();
            value.forEachEntry(members::put);
            boolean holdsPorts = path.isEmpty() || path.get(path.size() - 1).equals("parameters");
            return holdsPorts || MARKS_OF_A_VALUE.stream().noneMatch(value::has)
                    ? Optional.of(members)
                    : Optional.empty();
        }
        boolean isSet = !path.isEmpty() && SETS.contains(path.get(path.size() - 1));
        return isSet || value.valueStream().noneMatch(JsonNode::isTextual)
                ? KeyedLists.itemsOf(value)
                : Optional.empty();
    }

    /** Programs differ in how they write a whole number. */
    static boolean same(JsonNode one, JsonNode other) {
        return one.equals(
                (a, b) -> a.isNumber() && b.isNumber()
                        ? a.decimalValue().compareTo(b.decimalValue())
                        : a.equals(b) ? 0 : 1,
                other);
    }

    static List<String> below(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }
}
