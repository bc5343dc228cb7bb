package dev.soba.app.cli;

import dev.soba.app.templates.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Make a project from a template.")
final class NewCommand extends ConsoleCommand {
    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "A new or empty folder. It names the project.")
    private @Nullable Path folder;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            converter = Choices.Templates.class,
            completionCandidates = Choices.Templates.class,
            description = "One of ${COMPLETION-CANDIDATES}. The default is blank.")
    private Template template = Template.BLANK;

    @Option(names = "--list", description = "Describe the templates.")
    private boolean list;

    @Override
    public Integer call() throws IOException {
        if (list) {
            for (Template offered : Template.values()) {
                results().printf("%-18s%s%n", offered.id(), offered.description());
            }
            return DONE;
        }
        if (folder == null) {
            throw wrongUsage("Name a folder for the new project, as in “soba new my-app”.");
        }
        Path place = folder.toAbsolutePath().normalize();
        template.createIn(place, Objects.toString(place.getFileName(), template.title()));
        results().println(place);
        messages().printf("Made the project. Open it with: soba \"%s\"%n", folder);
        return DONE;
    }
}
