package dev.soba.backend.release;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.Backend;
import dev.soba.backend.Published;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.nodes.BuiltInNodes;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs an exported server. It prints its address once it answers, and logs to standard error. */
public final class ServerMain {
    private static final int FAILED = 1;
    private static final int WRONG_SETTING = 2;
    /** Docker waits ten seconds before it kills. */
    private static final Duration PATIENCE_AT_THE_END = Duration.ofSeconds(8);

    private final ServerEnvironment environment;
    private final Logger log;

    private ServerMain(ServerEnvironment environment) {
        this.environment = environment;
        System.setProperty("soba.logLevel", environment.logLevel());
        log = LoggerFactory.getLogger(ServerMain.class);
    }

    public static void main(String[] arguments) throws InterruptedException, URISyntaxException {
        Path jar = Path.of(ServerMain.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try {
            new ServerMain(new ServerEnvironment(System.getenv())).run(Objects.requireNonNull(jar.getParent()));
        } catch (IllegalArgumentException | IOException | RefusedException | StoreFailure failure) {
            System.err.println("The server did not start. " + failure.getMessage());
            System.exit(failure instanceof IllegalArgumentException ? WRONG_SETTING : FAILED);
        }
    }

    private void run(Path home) throws IOException, InterruptedException {
        Release release = Release.in(home.resolve(Release.FOLDER));
        ServerOptions options = environment
                .options()
                .withName(release.name())
                .withPublished(new Published(release.build(), release.part(Release.SITE)));
        ProjectPorts workflows = new ProjectPorts(new Catalogue(BuiltInNodes.all()), release.project());
        List<JsonNode> tables = release.tables();
        Path data = environment.dataFolder(home);
        if (release.part(Release.SEED).isPresent()
                && Seed.plant(release.folder().resolve(Release.SEED), data, options.database())) {
            log.info("The empty database now has the export's records.");
        }
        Backend backend = Backend.start(data, options, starting -> {
            SchemaAdditions.apply(tables, starting.data().tables()).forEach(log::warn);
            starting.workflows().deploy(workflows).forEach(log::warn);
        });
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(backend), "server-stop"));

        log.info("{} is running as build {}, at {}", release.name(), release.build(), backend.address());
        if (environment.hasWeakKey()) {
            log.warn("SOBA_ADMIN_KEY is short enough to be guessed, and lifts all access rules.");
        }
        System.out.println(backend.address());
        if (environment.endsWithInput()) {
            System.in.transferTo(OutputStream.nullOutputStream());
            System.exit(0);
        }
        new CountDownLatch(1).await(); // Only a signal ends the process.
    }

    private void stop(Backend backend) {
        try (backend) {
            backend.drain(PATIENCE_AT_THE_END);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        log.info("Stopped.");
    }
}
