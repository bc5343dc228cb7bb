package dev.soba.target.testing;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Feature;
import dev.soba.core.catalogue.BrowserCode.InvalidParameterException;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.nodes.script.ScriptNode;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A port counts as implemented if the code of its own type names it, or if setting it changes what the compiler makes of
 * the node's other ports. What the code does with a port is for the scenarios and the browser tests to hold.
 */
public final class PortCoverage {
    private static final Pattern IMPORT = Pattern.compile("from\"((?:\\.|soba/)[^\"]+)\"");
    /** A member that is read, a string, or a key. Minifying has taken the names of variables away. */
    private static final Pattern WORD = Pattern.compile("(?<=\\.)\\w++|(?<=\")[\\w.-]++(?=\")|(?<=[{,])\\w++(?=:)");

    private static final Pattern TEMPLATE = Pattern.compile("`((?:[\\w.]|\\$\\{[^{}`]*+})++)`");
    private static final Pattern HOLE = Pattern.compile("\\$\\{[^}]*}");

    private static final Pattern WHOLE_NAME_REGEX = Pattern.compile("/\\^(\\([\\w|:.+]++\\))\\$/");
    private static final String CORE = "../runtime-core/src/main/";
    private static final String ROUTE = CORE + "java/dev/soba/core/nodes/navigation/Route.java";
    private static final String SITE_PAGES = "src/main/java/dev/soba/target/web/SitePages.java";

    /** Ports that are read outside their own type's browser code, each with the file that has to name it. */
    private static final Map<String, String> READ_ELSEWHERE = Map.of(
            "Router pages", ROUTE,
            "Router useTransition", CORE + "ts/nodes/navigation/navigate.ts",
            "Page urlPath", ROUTE,
            "Page sitemapIncluded", SITE_PAGES,
            "Page sitemapChangefreq", SITE_PAGES,
            "Page sitemapPriority", SITE_PAGES,
            "Page Stack pages", CORE + "java/dev/soba/core/nodes/navigation/StackNodes.java",
            "Static Data type", CORE + "java/dev/soba/core/nodes/data/StaticRows.java");

    private PortCoverage() {}

    public static List<String> unimplemented(NodeType type) throws IOException {
        BrowserCode code = type.browserCode().orElseThrow();
        Map<String, String> modules = new HashMap<>();
        collect(code.implementation().module(), modules);
        for (Feature feature : code.features()) {
            collect(feature.symbol().module(), modules);
        }
        Predicate<String> isNamed = namesIn(String.join("\n", modules.values()));
        List<String> missing = new ArrayList<>();
        for (Port port : type.ports().all()) {
            String reader = READ_ELSEWHERE.get(type + " " + port.name());
            boolean found = reader == null
                    ? isNamed.test(port.name()) || worksAhead(type, port)
                    : Files.readString(Path.of(reader)).contains('"' + port.name() + '"');
            if (!found) {
                missing.add(port.name());
            }
        }
        return missing;
    }

    /** A name may be whole, match a pattern, or be put together as in `margin${side}` and "thumb" + "BorderWidth". */
    private static Predicate<String> namesIn(String code) {
        Set<String> words = WORD.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet());
        List<String> strings = words.stream()
                .filter(word -> code.contains('"' + word + '"'))
                .flatMap(word -> Stream.of(word, word.replaceFirst("(?<=.)\\..*", "")))
                .toList();
        String anyString = strings.stream().map(Pattern::quote).collect(Collectors.joining("|", "(?:", "|)"));
        Stream<String> templates = UserPorts.scan(TEMPLATE, code).stream()
                .filter(template -> HOLE.matcher(template).replaceAll("").length() > 2)
                .map(template -> HOLE.matcher(template).replaceAll(Matcher.quoteReplacement(anyString)));
        Predicate<String> whole = Pattern.compile(
                        Stream.concat(templates, UserPorts.scan(WHOLE_NAME_REGEX, code).stream())
                                .collect(Collectors.joining("|")))
                .asMatchPredicate()
                .or(words::contains);
        return whole.or(name -> strings.stream()
                .filter(prefix -> prefix.length() > 3 && name.length() > prefix.length() && name.startsWith(prefix))
                .map(prefix -> name.substring(prefix.length()))
                .anyMatch(rest -> whole.test(Character.toLowerCase(rest.charAt(0)) + rest.substring(1))));
    }

    /** The engine and the data structures name no ports, but have members such as {@code value} and {@code name}. */
    private static void collect(String module, Map<String, String> modules) throws IOException {
        if (modules.containsKey(module) || module.matches("(engine|data)/.*")) {
            return;
        }
        String code = Content.ofResource("/dev/soba/browser/" + module + ".js").text();
        modules.put(module, code);
        for (String imported : UserPorts.scan(IMPORT, code)) {
            collect(
                    imported.startsWith(".")
                            ? URI.create(module).resolve(imported).toString()
                            : imported.replace("soba/", ""),
                    modules);
        }
    }

    private static boolean worksAhead(NodeType type, Port port) {
        List<String> samples = port.type().choices().isEmpty()
                ? List.of("a\n1")
                : port.type().choices().stream().map(Choice::value).toList();
        return port.isEditable()
                && modesOf(type)
                        .anyMatch(node -> samples.stream()
                                .anyMatch(sample -> !outcome(type, node, port)
                                        .equals(outcome(type, node.withParameter(port.name(), sample), port))));
    }

    /** The plain node, and one for each choice that only the editor can make. */
    private static Stream<Node> modesOf(NodeType type) {
        Node plain = Node.of("node", type.name());
        return Stream.concat(
                Stream.of(plain),
                type.ports().of(Plug.INPUT).stream()
                        .filter(port -> !port.isWirable())
                        .flatMap(port -> port.type().choices().stream()
                                .map(choice -> plain.withParameter(port.name(), choice.value()))));
    }

    private static List<Object> outcome(NodeType type, Node written, Port apartFrom) {
        Project project = Project.named("Test").withComponents(List.of(Component.create("/Main", List.of(written))));
        Component component =
                ScriptNode.withFilesInlined(project, Optional::of).components().get(0);
        Node node = component.graph().roots().get(0);
        ProjectPorts ports = new ProjectPorts(new Catalogue(List.of(type)), project);
        List<String> dynamic = ports.portsOf(component, node).all().stream()
                .map(Port::name)
                .filter(name -> type.ports().all().stream()
                        .noneMatch(port -> port.name().equals(name)))
                .toList();
        try {
            Fields prepared = type.browserCode()
                    .orElseThrow()
                    .preparation()
                    .prepare(new PortContext(ports, component, node), node.parameters());
            return List.of(dynamic, prepared.without(apartFrom.name()));
        } catch (InvalidParameterException refused) {
            return List.of(dynamic);
        }
    }
}
