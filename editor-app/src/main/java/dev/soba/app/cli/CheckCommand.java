package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.app.server.ExportTarget;
import dev.soba.app.server.LocalData;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.project.Project;
import dev.soba.core.storage.FileErrors;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = {"List a project's problems.", "Warnings alone exit with 0, and errors with 1."})
final class CheckCommand extends ProjectCommand {
    @Option(
            names = "--target",
            paramLabel = "TARGET",
            converter = Choices.Targets.class,
            completionCandidates = Choices.Targets.class,
            description = "One of ${COMPLETION-CANDIDATES}. The default is the project's primary target.")
    private @Nullable ExportTarget target;

    @Option(names = "--json", description = "Print [{severity, component, nodeId, node, message}].")
    private boolean json;

    CheckCommand(Product product) {
        super(product);
    }

    @Override
    public Integer call() throws IOException {
        ProjectFile file = file();
        List<Problem> problems;
        try {
            Project project = read(file);
            ExportTarget checked = Objects.requireNonNullElse(
                    target, ExportTarget.of(ProjectTargets.of(project).primary()));
            ProjectAssets assets = new ProjectAssets(file.folder());
            if (checked == ExportTarget.SERVER) {
                try (LocalData local = tablesIn(product.backendDataOf(file.folder()))) {
                    problems = checked.withBackend(product, local).problemsOf(project, assets);
                }
            } else {
                problems = product.problemsOf(project, assets, checked.app());
            }
        } catch (IOException unreadable) {
            if (json) {
                Problem problem = Problem.ofProject(Problem.Severity.ERROR, FileErrors.describe(unreadable));
                print(new ProblemReport(List.of(problem)).toJson());
            }
            throw unreadable;
        }
        ProblemReport report = new ProblemReport(problems);
        if (json) {
            print(report.toJson());
        } else {
            report.printTo(results());
            messages().println(report.summary());
        }
        return report.hasErrors() ? PROBLEMS : DONE;
    }
}
