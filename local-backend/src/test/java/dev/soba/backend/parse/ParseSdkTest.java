package dev.soba.backend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.ServedTest;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs the tests that use the real Parse SDK for JavaScript. */
class ParseSdkTest extends ServedTest {
    @Test
    void theSdkWorks() throws Exception {
        ProcessBuilder node =
                new ProcessBuilder("node", "--test", "src/test/js/parse-sdk.test.mjs").redirectErrorStream(true);
        node.environment().putAll(Map.of("BACKEND_URL", backend.address().toString(), "ADMIN_KEY", backend.adminKey()));
        Process process = node.start();
        String report = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(report).isZero();
    }
}
