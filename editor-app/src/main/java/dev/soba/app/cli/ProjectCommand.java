package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.app.server.LocalData;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** A command that works on one project. */
abstract class ProjectCommand extends ConsoleCommand {
    final Product product;

    @Parameters(paramLabel = "PROJECT", description = PROJECT_HELP)
    private Path folderOrFile = Path.of("");

    ProjectCommand(Product product) {
        this.product = product;
    }

    final ProjectFile file() {
        return ProjectFile.at(folderOrFile, product.home());
    }

    /** Reads a project, and points to its backup if it is damaged. */
    static Project read(ProjectFile file) throws IOException {
        try {
            return file.read();
        } catch (UnreadableProjectException damage) {
            String remedy = file.backup()
                    .map(backup ->
                            "To go back to the last save, open the project in the editor, or copy this backup over it: "
                                    + backup)
                    .orElse("Soba has no backup of it.");
            throw new IOException(damage.getMessage() + "\nThe file was not changed. " + remedy, damage);
        }
    }

    /** A backend that the editor is serving cannot be read, and the project knows most of its tables too. */
    final LocalData tablesIn(Path dataFolder) {
        try {
            return LocalData.in(dataFolder, false);
        } catch (IOException inUse) {
            messages()
                    .println("Warning: " + inUse.getMessage()
                            + " Only the tables and rules that the project file has are taken.");
            return LocalData.NONE;
        }
    }
}
