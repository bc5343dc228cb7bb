package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.auth.AdminKey;
import dev.soba.backend.records.Mode;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.workflow.Workflows;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.ProjectFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = {
            "Run the backend, and the project's workflows, until it is stopped.",
            "Prints its address once it answers."
        })
final class ServeCommand extends ConsoleCommand {
    private static final int HIGHEST_PORT = 65535;
    private static final long LONGEST_RUN_IN_SECONDS = Duration.ofDays(1).toSeconds();

    private final Product product;

    @Parameters(paramLabel = "PROJECT", arity = "0..1", description = PROJECT_HELP)
    private @Nullable Path project;

    @Option(
            names = "--port",
            paramLabel = "N",
            description =
                    "The port, or 0 for any free one. The default is the project's, else " + Backend.DEFAULT_PORT + ".")
    private @Nullable Integer port;

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "Where the records are kept. The default is the project's folder under ~/.soba/backends.")
    private @Nullable Path data;

    @Option(
            names = "--database",
            paramLabel = "URL",
            defaultValue = "${env:SOBA_DATABASE_URL}",
            description =
                    "A PostgreSQL database to keep everything in, which several servers can share: postgresql://user:password@host/database. The default is $$SOBA_DATABASE_URL, else the data folder.")
    private @Nullable String database;

    @Option(
            names = "--host",
            paramLabel = "H",
            description =
                    "The address to listen on, such as 0.0.0.0 to try an app on a phone. The default is ${DEFAULT-VALUE}.")
    private String host = ServerOptions.LOOPBACK;

    @Option(
            names = "--admin-key",
            paramLabel = "KEY",
            defaultValue = "${env:SOBA_ADMIN_KEY}",
            description =
                    "The key that lifts all access rules. The default is $$SOBA_ADMIN_KEY, else a key that is kept in the data folder.")
    private @Nullable String adminKey;

    @Option(
            names = "--production",
            description = "Keep tables closed until their rules open them, and let no app create tables or fields.")
    private boolean production;

    @Option(
            names = "--origin",
            paramLabel = "URL",
            split = ",",
            description = "A site whose pages may call, besides those in the backend's settings. May be repeated.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "The address at which others reach the backend, for links in mails and to files.")
    private @Nullable String publicUrl;

    @Option(
            names = "--run-timeout",
            paramLabel = "SECONDS",
            description = "How long a workflow's run may work. The default is 30.")
    private double runTimeout = (double) Workflows.DEFAULT_TIMEOUT.toSeconds();

    @Option(
            names = "--no-history",
            description = "Keep no history of workflows' runs, whatever the backend's settings say.")
    private boolean withoutHistory;

    ServeCommand(Product product) {
        this.product = product;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw wrongUsage("The port must be a number from 0 to " + HIGHEST_PORT + ".");
        }
        Optional<ProjectFile> file =
                project == null ? Optional.empty() : Optional.of(ProjectFile.at(project, product.home()));
        Optional<Project> served = file.isEmpty() ? Optional.empty() : Optional.of(ProjectCommand.read(file.get()));
        Path folder = dataFolder(file);
        ServerOptions options = options(port == null ? portOf(served) : port);
        Backend backend = Backend.start(folder, options);
        Runtime.getRuntime().addShutdownHook(new Thread(backend::close, "backend-shutdown"));
        Optional<ServedProject> workflows =
                file.map(found -> new ServedProject(found, product.catalogue(), backend.workflows(), messages()));
        workflows.ifPresent(ServedProject::deployIfChanged);
        results().println(backend.address());
        boolean isShared = options.database().isPresent();
        messages().println("Serving the data in " + (isShared ? "PostgreSQL" : folder) + ". Stop with Ctrl+C.");
        if (options.adminKey().isEmpty()) {
            messages()
                    .println("The admin key is in " + folder.resolve(isShared ? AdminKey.SHARED_FILE : AdminKey.FILE)
                            + ".");
        }
        if (options.isExposed()) {
            messages()
                    .println("Warning: anyone who can reach " + host
                            + " can read and change tables that have no rules. Add --production to close them.");
        }
        if (workflows.isPresent()) {
            workflows.get().follow();
        }
        new CountDownLatch(1).await(); // Only a signal ends the process.
        return DONE;
    }

    private static int portOf(Optional<Project> served) {
        return served.map(BackendLink::of).orElse(null) instanceof BackendLink.Local local
                ? local.port()
                : Backend.DEFAULT_PORT;
    }

    private ServerOptions options(int chosenPort) {
        if (adminKey != null && adminKey.isBlank()) {
            throw wrongUsage("The admin key must not be empty.");
        }

        if (!(runTimeout > 0 && runTimeout <= LONGEST_RUN_IN_SECONDS)) {
            throw wrongUsage(
                    "The run timeout must be above 0 and at most %d seconds.".formatted(LONGEST_RUN_IN_SECONDS));
        }
        return ServerOptions.onPort(chosenPort)
                .withRunTimeout(Duration.ofMillis((long) Math.ceil(runTimeout * 1000)))
                .withHost(host)
                .withMode(production ? Mode.PRODUCTION : Mode.PROTOTYPING)
                .withAdminKey(Optional.ofNullable(adminKey))
                .withDatabase(Optional.ofNullable(database).filter(url -> !url.isBlank()))
                .withOverrides(overrides())
                .withSecrets(ServeCommand::secret);
    }

    private static Optional<String> secret(String name) {
        try {
            return SecretStore.ofEnvironment(System.getenv()).get(name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private UnaryOperator<BackendSettings> overrides() {
        try {
            BackendSettings given = BackendSettings.DEFAULT
                    .withOrigins(origins)
                    .withPublicUrl(Optional.ofNullable(publicUrl).map(BackendSettings::publicUrlOf));
            return stored -> withoutHistory
                    ? stored.with(given).withHistory(stored.history().withCaptures(false))
                    : stored.with(given);
        } catch (RefusedException mistake) {
            throw wrongUsage(String.valueOf(mistake.getMessage()));
        }
    }

    private Path dataFolder(Optional<ProjectFile> served) throws IOException {
        Path chosen = data == null ? null : data.toAbsolutePath().normalize();
        if (served.isEmpty()) {
            return chosen == null ? product.defaultBackendData() : chosen;
        }
        ProjectFile file = served.get();
        if (chosen != null && chosen.startsWith(file.folder())) {
            throw wrongUsage("The data folder must lie outside the project, or exports would publish the records.");
        }
        return chosen == null ? product.backendDataOf(file.folder()) : chosen;
    }
}
