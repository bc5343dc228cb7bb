package dev.soba.core.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.Fixtures;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@Tag("samples")
@EnabledIfSystemProperty(named = "soba.samples", matches = ".+")
class NoodlCatalogueTest {
    /** Noodl leaves these mails to cloud functions. A Soba backend sends them itself, so the nodes are current again. */
    private static final Set<String> REVIVED =
            Set.of("net.noodl.user.RequestPasswordReset", "net.noodl.user.SendEmailVerification");

    @Test
    void everyTypeAndStaticPortOfNoodlIsDeclared() throws IOException {
        JsonNode file = new ObjectMapper()
                .readTree(Path.of(System.getProperty("soba.samples"), "node-catalogue.json")
                        .toFile());
        List<String> differences = new ArrayList<>();

        for (JsonNode expected : file.isArray() ? file : file.get("nodes")) {
            String name = expected.get("name").asText();
            Fixtures.CATALOGUE
                    .find(name)
                    .ifPresentOrElse(type -> compare(type, expected, differences), () -> differences.add(name));
        }

        assertThat(file.findValues("ports")).hasSizeGreaterThan(100);
        assertThat(differences).isEmpty();
    }

    private static void compare(NodeType type, JsonNode expected, List<String> differences) {
        if (type.is(Trait.DEPRECATED) != (expected.get("deprecated").asBoolean() && !REVIVED.contains(type.name()))) {
            differences.add(type + " is deprecated in only one");
        }
        if (type.targets().isEmpty() == expected.get("runtimes").toString().contains("browser")) {
            differences.add(type + " runs in a browser in only one");
        }
        for (JsonNode port : expected.get("ports")) {
            String name = port.get("name").asText();
            for (Plug plug : Plug.values()) {
                if (port.get("plug").asText().contains(plug.id())
                        && type.ports().find(plug, name).isEmpty()) {
                    differences.add(type + " " + plug.id() + " " + name);
                }
            }
        }
    }
}
