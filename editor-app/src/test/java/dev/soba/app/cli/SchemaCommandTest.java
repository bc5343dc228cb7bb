package dev.soba.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.backend.outside.StandIn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaCommandTest {
    private final ByteArrayOutputStream results = new ByteArrayOutputStream();
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    @TempDir
    Path home;

    private int schema(String token, String type, String url) {
        return Main.run(
                Map.of("SOBA_HOME", home.toString(), "SOBA_TOKEN", token),
                results,
                messages,
                "schema",
                "--type",
                type,
                "--url",
                url);
    }

    @Test
    void printsTheTablesOrWhyItCannot() throws IOException {
        try (StandIn server = StandIn.pocketBase(() -> "{'name':'items','fields':[]}")) {
            assertThat(schema("", "pocketbase", server.url())).isEqualTo(1);
            assertThat(schema("", "pocketbase", "two words")).isEqualTo(2);
            assertThat(schema("", "mongo", server.url())).isEqualTo(2);
            assertThat(messages.toString(StandardCharsets.UTF_8))
                    .contains("admin secret", "not a web address", "not one of");
            assertThat(results.size()).isZero();

            assertThat(schema("ann@example.com:pass:word", "pocketbase", server.url() + "/_/"))
                    .isZero();
            assertThat(new ObjectMapper()
                            .readTree(results.toByteArray())
                            .at("/collections/0/name")
                            .asText())
                    .isEqualTo("items");
        }
    }
}
