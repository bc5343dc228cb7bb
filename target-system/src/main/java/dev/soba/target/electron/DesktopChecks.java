package dev.soba.target.electron;

import static dev.soba.core.catalogue.Plug.INPUT;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.PortContext;
import dev.soba.target.installed.InstalledApp;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the desktop nodes that would not do what they seem to. */
final class DesktopChecks {
    private static final Pattern WHOLE_PATH = Pattern.compile("(/|[a-zA-Z]:[\\\\/]).*");
    private static final Pattern SHELL =
            Pattern.compile("(.*[\\\\/])?((ba|z|da|fi|k|c)?sh|cmd|powershell|pwsh)(\\.exe)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHORTCUT = Pattern.compile(
            "((ctrl|control|cmd|command|cmdorctrl|commandorcontrol|alt|option|shift|super)\\+)*"
                    + "([!-*,-~]|f([1-9]|1\\d|2[0-4])|plus|space|tab|backspace|delete|insert|return|enter|up|down|left|right|home|end|pageup|pagedown|escape|esc)",
            Pattern.CASE_INSENSITIVE);

    private DesktopChecks() {}

    static List<Problem> problemsOf(InstalledApp app, DesktopSettings settings) {
        return app.nodes()
                .filter(node -> node.node().type().startsWith("electron."))
                .flatMap(node -> Stream.of(
                                refusals(app.permissionsOf(node), settings),
                                faultOfProgram(node).stream(),
                                faultsOfShortcuts(node))
                        .flatMap(faults -> faults)
                        .map(fault -> Problem.warning(node.ports(), node.component(), node.node(), fault)))
                .distinct()
                .toList();
    }

    /** The programs that the app may run. One that is found from the working folder could be swapped by the page. */
    static List<String> programsOf(InstalledApp app) {
        return app.nodes()
                .filter(node -> node.node().type().equals(DesktopNodes.RUN_PROCESS))
                .map(node -> node.text("program").strip())
                .filter(DesktopChecks::isRunnable)
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isRunnable(String program) {
        return WHOLE_PATH.matcher(program).matches() || program.matches("[^\\s/\\\\]+");
    }

    private static Stream<String> refusals(List<Permission> needed, DesktopSettings settings) {
        return needed.stream()
                .flatMap(permission -> Capability.of(permission).stream())
                .filter(capability -> !settings.allows(capability))
                .flatMap(capability -> capability.guard().stream())
                .map(guard -> "“%s” is switched off in the Desktop settings, so this node will fail."
                        .formatted(guard.label()));
    }

    private static Optional<String> faultOfProgram(PortContext node) {
        if (!node.node().type().equals(DesktopNodes.RUN_PROCESS)) {
            return Optional.empty();
        }
        String program = node.text("program").strip();
        if (program.isEmpty()) {
            return Optional.of("No Program is set. Write its name, such as git.");
        }
        if (!isRunnable(program)) {
            return Optional.of(
                    "“%s” is neither the name of a program nor its whole path. Put each argument in a field of its own."
                            .formatted(program));
        }
        return SHELL.matcher(program).matches()
                ? Optional.of(
                        "“%s” is a shell, which runs its arguments as commands. Name the program itself, so that text from users stays text."
                                .formatted(program))
                : Optional.empty();
    }

    private static Stream<String> faultsOfShortcuts(PortContext node) {
        return node.ports().portsOf(node.component(), node.node()).of(INPUT).stream()
                .filter(port -> port.name().startsWith("shortcut-"))
                .map(port -> node.text(port.name()).replace(" ", ""))
                .filter(keys -> !keys.isEmpty() && !SHORTCUT.matcher(keys).matches())
                .map(keys -> "“%s” is not a shortcut. Write it like Ctrl+Shift+N; on a Mac, Ctrl becomes Cmd."
                        .formatted(keys));
    }
}
