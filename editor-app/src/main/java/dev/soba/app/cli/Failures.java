package dev.soba.app.cli;

import dev.soba.core.storage.FileErrors;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells what went wrong in a line or two, never in a stack trace. */
final class Failures {
    private Failures() {}

    static int reportUsage(ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter messages = command.getErr();
        messages.println("soba: " + describeUsage(mistake, arguments));
        messages.printf("See “%s --help”.%n", command.getCommandSpec().qualifiedName());
        return ConsoleCommand.WRONG_USAGE;
    }

    static int report(Exception failure, CommandLine command, ParseResult arguments) {
        command.getErr().println("soba: " + describe(failure));
        return ConsoleCommand.PROBLEMS;
    }

    private static String describeUsage(ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        if (!(mistake instanceof UnmatchedArgumentException unmatched)) {
            return String.valueOf(mistake.getMessage());
        }
        if (command.getParent() == null && !arguments[0].startsWith("-")) {
            // A mistyped command is taken for the project, which leaves its own arguments over.
            Optional<String> meant =
                    Spelling.closest(arguments[0], command.getSubcommands().keySet());
            if (meant.isPresent()) {
                return OpenCommand.unknownWord(arguments[0], command);
            }
        }
        String extra = unmatched.getUnmatched().get(0);
        List<String> options = List.copyOf(command.getCommandSpec().optionsMap().keySet());
        return unmatched.isUnknownOption()
                ? "There is no option “%s”.%s".formatted(extra, Spelling.hint(extra, options))
                : "“%s” is one argument too many.".formatted(extra);
    }

    private static String describe(Throwable failure) {
        return (failure instanceof UncheckedIOException ? failure.getCause() : failure) instanceof IOException expected
                ? FileErrors.describe(expected)
                : "Something went wrong inside Soba. Please report it with this line: " + failure;
    }
}
