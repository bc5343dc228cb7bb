package dev.soba.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "soba",
        customSynopsis = {"soba [PROJECT]", "       soba COMMAND ..."},
        description = "Build real apps by wiring nodes. Without a command, opens the editor.",
        commandListHeading = "%nCommands, none of which needs a display:%n",
        footer = "%nExit codes: 0 done, 1 problems, 2 wrong usage.")
final class OpenCommand extends ConsoleCommand {
    private final Consumer<Optional<Path>> editor;
    private final Map<String, String> environment;

    @Parameters(paramLabel = "PROJECT", arity = "0..1", description = PROJECT_HELP)
    private @Nullable Path project;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    private boolean version;

    OpenCommand(Consumer<Optional<Path>> editor, Map<String, String> environment) {
        this.editor = editor;
        this.environment = environment;
    }

    @Override
    public Integer call() throws IOException {
        if (version) {
            results()
                    .println("Soba "
                            + Objects.requireNonNullElse(
                                    getClass().getPackage().getImplementationVersion(), "(not packaged)"));
            return DONE;
        }
        if (project != null && !Files.exists(project)) {
            if (project.getParent() == null) {
                throw wrongUsage(unknownWord(project.toString(), commandLine()));
            }
            throw new NoSuchFileException(project.toString());
        }
        if (!hasDisplay(environment)) {
            return explainNoEditor("There is no display, so the editor cannot open.");
        }
        try {
            editor.accept(Optional.ofNullable(project));
            return DONE;
        } catch (RuntimeException failure) {
            return explainNoEditor(describeToolkitFailure(failure).orElseThrow(() -> failure));
        }
    }

    static String unknownWord(String word, CommandLine soba) {
        Set<String> commands = soba.getSubcommands().keySet();
        return "There is no command or project “%s”.%s".formatted(word, Spelling.hint(word, commands));
    }

    private Optional<String> describeToolkitFailure(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (message.contains("DISPLAY")) {
                return Optional.of("The display “%s” does not answer, so the editor cannot open."
                        .formatted(environment.get("DISPLAY")));
            }
            if (message.contains("GTK") || message.contains("glassgtk")) {
                return Optional.of("The editor needs GTK 3. Install it (apt install libgtk-3-0 libxtst6).");
            }
        }
        return Optional.empty();
    }

    private int explainNoEditor(String reason) {
        messages().printf("soba: %s%n%nThese commands need no display:%n", reason);
        messages()
                .printf(
                        "%s%nSee “soba COMMAND --help”.%n",
                        commandLine().getHelp().commandList());
        return PROBLEMS;
    }

    static boolean hasDisplay(Map<String, String> environment) {
        return !"Linux".equals(System.getProperty("os.name"))
                || !environment.getOrDefault("DISPLAY", "").isBlank();
    }
}
