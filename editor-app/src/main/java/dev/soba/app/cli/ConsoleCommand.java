package dev.soba.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: results go to standard output, messages to standard error. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        separator = " ",
        usageHelpWidth = 100,
        descriptionHeading = "%n",
        parameterListHeading = "%n")
abstract class ConsoleCommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int PROBLEMS = 1;
    static final int WRONG_USAGE = 2;

    static final String PROJECT_HELP = "A project's folder, or its project.json.";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Returns the exit code. The message of an {@link IOException} is shown as it is. */
    @Override
    public abstract Integer call() throws IOException, InterruptedException;

    final CommandLine commandLine() {
        return spec.commandLine();
    }

    final PrintWriter results() {
        return commandLine().getOut();
    }

    final PrintWriter messages() {
        return commandLine().getErr();
    }

    final void print(JsonNode result) {
        results().println(result.toPrettyString());
    }

    final ParameterException wrongUsage(String message) {
        return new ParameterException(commandLine(), message);
    }
}
