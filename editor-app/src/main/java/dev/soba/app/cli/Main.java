package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.app.window.Editor;
import dev.soba.backend.data.BackendData;
import dev.soba.core.storage.SobaHome;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import picocli.CommandLine;

/** The entry point. It is not the JavaFX {@code Application}, which could not start from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(System.getenv(), System.out, System.err, arguments));
    }

    /** Runs one command and returns its exit code. */
    static int run(Map<String, String> environment, OutputStream results, OutputStream messages, String... arguments) {
        SobaHome home = SobaHome.from(environment);
        Supplier<Product> creation = () -> Product.create(home);
        if (arguments.length > 0 && arguments[0].equals("data")) {
            // It needs no node types, so the second thread loads the database instead.
            CompletableFuture<?> warming = CompletableFuture.runAsync(BackendData::warmUp);
            CommandLine soba = new CommandLine(
                            new OpenCommand(project -> Editor.launch(home, creation, project), environment))
                    .addSubcommand(new DataCommand());
            int code = execute(soba, results, messages, arguments);
            warming.join();
            return code;
        }
        if (arguments.length == 0 && OpenCommand.hasDisplay(environment)) {
            // There is nothing to parse, and the launcher needs no node types, so the window waits for neither.
            try {
                Editor.launch(home, creation, Optional.empty());
                return ConsoleCommand.DONE;
            } catch (RuntimeException failure) {
                BiConsumer<Product, Optional<Path>> failing = (product, project) -> {
                    throw failure;
                };
                return execute(commands(creation, failing, environment, arguments), results, messages, arguments);
            }
        }
        BiConsumer<Product, Optional<Path>> editor = (product, project) -> Editor.launch(home, () -> product, project);
        return execute(commands(creation, editor, environment, arguments), results, messages, arguments);
    }

    private static CommandLine commands(
            Supplier<Product> creation,
            BiConsumer<Product, Optional<Path>> editor,
            Map<String, String> environment,
            String[] arguments) {
        // Declaring the node types and loading picocli take about as long, so they run side by side.
        CompletableFuture<Product> starting = CompletableFuture.supplyAsync(creation);
        CommandLine newCommand = new CommandLine(new NewCommand());
        Product product = starting.join();
        List<Object> others = List.of(
                new CheckCommand(product),
                new FormatCommand(product),
                new NodesCommand(product),
                new ExportCommand(product),
                new ServeCommand(product),
                new DataCommand(),
                new SchemaCommand(environment),
                new MergeCommand(product));
        // Picocli reads each command by reflection, so one that is named is spared the others.
        List<Object> named = others.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(CommandLine.Command.class)
                                .name()
                                .equals(arguments[0]))
                .toList();
        CommandLine soba = new CommandLine(new OpenCommand(project -> editor.accept(product, project), environment))
                .addSubcommand(newCommand);
        (named.isEmpty() ? others : named).forEach(soba::addSubcommand);
        return soba;
    }

    private static int execute(CommandLine soba, OutputStream results, OutputStream messages, String[] arguments) {
        return soba.registerConverter(Path.class, Main::path)
                .setExpandAtFiles(false)
                .setOut(utf8(results))
                .setErr(utf8(messages))
                .setParameterExceptionHandler(Failures::reportUsage)
                .setExecutionExceptionHandler(Failures::report)
                .execute(arguments);
    }

    /** An empty argument, as from a variable that was never set, must not stand for the current folder. */
    private static Path path(String argument) {
        if (argument.isEmpty()) {
            throw new CommandLine.TypeConversionException("the path is empty.");
        }
        return Path.of(argument);
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
