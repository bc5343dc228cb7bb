package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.backend.Backend;
import dev.soba.core.storage.ProjectFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = {"Run the backend until it is stopped.", "Prints its address once it answers."})
final class ServeCommand extends ConsoleCommand {
    private static final int HIGHEST_PORT = 65535;

    private final Product product;

    @Parameters(paramLabel = "PROJECT", arity = "0..1", description = PROJECT_HELP)
    private @Nullable Path project;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1, or 0 for any free one. The default is ${DEFAULT-VALUE}.")
    private int port = Backend.DEFAULT_PORT;

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "Where the records are kept. The default is the project's folder under ~/.soba/backends.")
    private @Nullable Path data;

    ServeCommand(Product product) {
        this.product = product;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw wrongUsage("The port must be a number from 0 to " + HIGHEST_PORT + ".");
        }
        Path folder = dataFolder();
        Backend backend = Backend.start(folder, port);
        Runtime.getRuntime().addShutdownHook(new Thread(backend::close, "backend-shutdown"));
        results().println(backend.address());
        messages().println("Serving the data in " + folder + ". Stop with Ctrl+C.");
        new CountDownLatch(1).await(); // Only a signal ends the process.
        return DONE;
    }

    private Path dataFolder() throws IOException {
        Path chosen = data == null ? null : data.toAbsolutePath().normalize();
        if (project == null) {
            return chosen == null ? product.defaultBackendData() : chosen;
        }
        ProjectFile file = ProjectFile.at(project, product.home());
        ProjectCommand.read(file);
        if (chosen != null && chosen.startsWith(file.folder())) {
            throw wrongUsage("The data folder must lie outside the project, or exports would publish the records.");
        }
        return chosen == null ? product.backendDataOf(file.folder()) : chosen;
    }
}
