package dev.soba.app.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ChangeFeedTest {
    @Test
    @Timeout(60)
    void itHearsOfChangesAlsoAfterARestart(@TempDir Path folder) throws IOException, InterruptedException {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        Backend first = Backend.start(folder, ServerOptions.onPort(Backend.ANY_PORT));
        URI address = first.address();
        ChangeFeed feed =
                ChangeFeed.open(address, first.adminKey(), List.of(ChangeFeed.SCHEMA), new ChangeFeed.Listener() {
                    @Override
                    public void changed(String event, JsonNode data) {
                        heard.add(event + " " + data.path("collection").asText());
                    }

                    @Override
                    public void subscribed() {
                        heard.add("subscribed");
                    }
                });
        try (feed) {
            try (first) {
                assertThat(heard.take()).isEqualTo("subscribed");
            }
            try (Backend second = Backend.start(folder, ServerOptions.onPort(address.getPort()))) {
                assertThat(heard.take()).isEqualTo("subscribed");
                second.data().tables().create(Table.named("Task"));
                assertThat(heard.take()).isEqualTo("schema Task");
            }
        }
    }
}
