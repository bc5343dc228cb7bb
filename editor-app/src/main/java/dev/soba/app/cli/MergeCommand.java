package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.merge.Conflict;
import dev.soba.core.merge.ConflictWords;
import dev.soba.core.merge.ProjectMerge;
import dev.soba.core.merge.Sides;
import dev.soba.core.project.Project;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = {
            "Merge two versions of a project file, as a git merge driver.",
            "The result replaces OURS, and records any conflicts for the editor to show."
        })
final class MergeCommand extends ConsoleCommand {
    private static final int LARGEST_FILE = 100 << 20;

    private final Product product;

    @Parameters(
            index = "0",
            paramLabel = "BASE",
            description = "The file that both sides started from. It may be empty.")
    private Path base = Path.of("");

    @Parameters(index = "1", paramLabel = "OURS", description = "Your version.")
    private Path ours = Path.of("");

    @Parameters(index = "2", paramLabel = "THEIRS", description = "The other version.")
    private Path theirs = Path.of("");

    MergeCommand(Product product) {
        this.product = product;
    }

    @Override
    public Integer call() throws IOException {
        // Git gives an empty base when both sides added the file.
        Project start = Files.size(fileOf(base)) == 0 ? new Project(List.of(), Fields.EMPTY) : read("BASE", base);
        Project merged =
                ProjectMerge.of(product.catalogue(), new Sides<>(start, read("OURS", ours), read("THEIRS", theirs)));
        AtomicFiles.write(fileOf(ours), ProjectCodec.encode(merged));
        List<Conflict> conflicts = Conflict.allIn(merged);
        ProjectPorts ports = new ProjectPorts(product.catalogue(), merged);
        for (Conflict conflict : conflicts) {
            ConflictWords words = ConflictWords.of(ports, conflict);
            messages()
                    .println("Conflict in %s: %s Mine: %s. Theirs: %s."
                            .formatted(words.place(), words.question(), words.mine(), words.theirs()));
        }
        if (!conflicts.isEmpty()) {
            messages().println("Open the project in Soba, and choose Mine or Theirs for each conflict.");
        }
        return conflicts.isEmpty() ? DONE : PROBLEMS;
    }

    private static Path fileOf(Path folderOrFile) {
        return Files.isDirectory(folderOrFile) ? folderOrFile.resolve(ProjectFile.NAME) : folderOrFile;
    }

    private static Project read(String role, Path given) throws IOException {
        Path file = fileOf(given);
        String start = "Nothing was merged. " + role + " (" + file + ")";
        if (Files.size(file) > LARGEST_FILE) {
            throw new IOException(start + " is larger than the limit of 100 MB.");
        }
        Project project;
        try {
            project = ProjectCodec.decode(Files.readAllBytes(file));
        } catch (UnreadableProjectException damage) {
            throw new IOException(start + ", " + damage.getMessage(), damage);
        }
        if (project.isFromNewerVersion()) {
            throw new IOException(start + " was saved by a newer version of Soba.");
        }
        return project;
    }
}
