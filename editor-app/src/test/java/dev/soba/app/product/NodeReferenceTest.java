package dev.soba.app.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps {@code docs/nodes.md} in step with the declarations. */
class NodeReferenceTest {
    private static final Path PAGE = Path.of("../docs/nodes.md");
    private static final String REGENERATE =
            "mvn -q -Dquick -pl editor-app -am test -Dtest=NodeReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dsoba.regenerate";
    private static final String INTRODUCTION = """
            # Node reference

            This page is generated from the declarations of the node types. To bring it up to date:

                %s

            It lists each type's fixed ports by the names in project files, with their kinds and defaults. Many types have more
            ports, which follow from their settings. [Scripts](scripts.md) and [Web APIs](web-apis.md) describe those nodes in full.

            """.formatted(REGENERATE);

    @Test
    void theReferenceIsUpToDate(@TempDir Path home) throws IOException {
        String page = page(Product.create(new SobaHome(home)).catalogue().types());
        if (System.getProperty("soba.regenerate") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(Files.readString(PAGE))
                .withFailMessage("docs/nodes.md is stale. Run: " + REGENERATE)
                .isEqualTo(page);
    }

    private static String page(List<NodeType> types) {
        Map<String, List<NodeType>> sections = new LinkedHashMap<>();
        types.stream()
                .sorted(Comparator.comparing((NodeType type) -> type.is(Trait.DEPRECATED))
                        .thenComparing(NodeType::category))
                .forEach(type -> sections.computeIfAbsent(
                                type.is(Trait.DEPRECATED)
                                        ? "Deprecated"
                                        : type.category().label(),
                                heading -> new ArrayList<>())
                        .add(type));
        StringBuilder page = new StringBuilder(INTRODUCTION + "| Section | Nodes |\n|---|---|\n");
        sections.forEach((heading, members) -> page.append("| [%s](#%s) | %s |\n"
                .formatted(
                        heading,
                        heading.toLowerCase(Locale.ROOT).replace(' ', '-'),
                        members.stream().map(NodeType::displayName).distinct().collect(Collectors.joining(", ")))));
        sections.forEach((heading, members) -> {
            page.append("\n## ").append(heading).append('\n');
            members.forEach(type -> page.append(entry(type)));
        });
        return page.toString();
    }

    private static String entry(NodeType type) {
        StringBuilder entry = new StringBuilder(
                "\n### %s\n\n%s Stored as `%s`.".formatted(type.displayName(), type.help(), type.name()));
        type.successor()
                .ifPresent(
                        successor -> entry.append(" The editor can replace it with `%s`.".formatted(successor.type())));
        if (type.targets().isEmpty()) {
            entry.append(" For server components only.");
        }
        type.availability()
                .limitationOn(Target.WEB)
                .ifPresent(limitation -> entry.append(' ').append(limitation));
        List<String> groups =
                type.ports().all().stream().map(Port::group).distinct().toList();
        entry.append(groups.isEmpty() ? "\n" : "\n\n| Group | Inputs | Outputs |\n|---|---|---|\n");
        for (String group : groups) {
            entry.append("| %s | %s | %s |\n"
                    .formatted(group, ports(type, Plug.INPUT, group), ports(type, Plug.OUTPUT, group)));
        }
        return entry.toString();
    }

    private static String ports(NodeType type, Plug plug, String group) {
        return type.ports().of(plug).stream()
                .filter(port -> port.group().equals(group))
                .map(NodeReferenceTest::port)
                .collect(Collectors.joining("; "));
    }

    private static String port(Port port) {
        String kind = port.type().kind() == ValueKind.ENUM
                ? port.type().choices().stream()
                        .map(choice -> choice.value().replace("*", "\\*"))
                        .collect(Collectors.joining(" / "))
                : port.type().kind().label();
        String unset = port.defaultValue().isMissingNode() ? "" : " = `" + port.defaultValue() + "`";
        return "`" + port.name() + "` " + kind + unset;
    }
}
