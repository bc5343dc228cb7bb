package dev.soba.extension.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.NodeType;
import dev.soba.target.testing.PortCoverage;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PortCoverageTest {
    @ParameterizedTest
    @MethodSource("dev.soba.extension.nodes.ExtensionNodes#all")
    void everyDeclaredPortIsImplemented(NodeType type) throws IOException {
        assertThat(PortCoverage.unimplemented(type)).isEmpty();
    }
}
