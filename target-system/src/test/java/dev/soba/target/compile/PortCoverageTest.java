package dev.soba.target.compile;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.target.testing.PortCoverage.unimplemented;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.Chromium;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PortCoverageTest {
    static List<NodeType> types() {
        return Chromium.CATALOGUE.types().stream()
                .filter(type -> !type.targets().isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyDeclaredPortIsImplemented(NodeType type) throws IOException {
        assertThat(unimplemented(type)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Counter, duration",
        "Counter, value",
        "Group, sparkle",
        "Group, marginSparkle",
        "Text, placeholder",
        "net.noodl.httpnode, proxy"
    })
    void aPortWithoutCodeIsFound(String name, String added) throws IOException {
        NodeType real = Sketch.CATALOGUE.find(name).orElseThrow();
        NodeType extended = NodeType.named(name, real.category())
                .ports(real.ports().all())
                .ports(input(added, STRING))
                .inBrowser(real.browserCode().orElseThrow())
                .build();

        assertThat(unimplemented(extended)).contains(added);
    }
}
