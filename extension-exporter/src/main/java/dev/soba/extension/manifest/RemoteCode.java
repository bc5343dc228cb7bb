package dev.soba.extension.manifest;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.PublicAssets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds scripts that load others from the web. The store refuses them even where they never run. */
public final class RemoteCode {
    private static final String ADDRESS = "[\"'`]((?:https?:)?//[^\\s\"'`]";
    private static final List<Pattern> LOADS = List.of(
            Pattern.compile("\\b(?:import|importScripts|from)\\s*+\\(?\\s*+" + ADDRESS + "{1,500})"),
            Pattern.compile(ADDRESS + "{1,500}?[./]m?js)[?\"'`]"));

    private RemoteCode() {}

    /** Looks at the project's script files, at those of its head code, and at those of its nodes. */
    public static List<Problem> problemsOf(
            ProjectAssets assets, Collection<String> headScripts, Stream<PortContext> nodes) {
        List<Problem> problems = new ArrayList<>();
        for (String path : scriptFilesOf(assets)) {
            assets.text(path)
                    .flatMap(RemoteCode::addressIn)
                    .ifPresent(address -> problems.add(
                            Problem.ofProject(Severity.WARNING, messageFor("The file “" + path + "”", address))));
        }
        headScripts.stream()
                .flatMap(script -> addressIn(script).stream())
                .forEach(address ->
                        problems.add(Problem.ofProject(Severity.WARNING, messageFor("The head code", address))));
        nodes.forEach(node -> node.ports().typeOf(node.node()).flatMap(NodeType::browserCode).stream()
                .flatMap(code -> code.scripts().keySet().stream().sorted())
                .flatMap(port -> addressIn(node.text(port)).stream())
                .forEach(address -> problems.add(Problem.warning(
                        node.ports(), node.component(), node.node(), messageFor("This script", address)))));
        return problems;
    }

    private static List<String> scriptFilesOf(ProjectAssets assets) {
        try {
            return new PublicAssets(assets)
                    .all().keySet().stream()
                            .filter(path -> path.matches("(?i).*\\.m?js"))
                            .toList();
        } catch (IOException unreadable) {
            return List.of(); // The export says so when it gathers the files.
        }
    }

    private static Optional<String> addressIn(String script) {
        return LOADS.stream()
                .flatMap(load -> load.matcher(script).results())
                .map(found -> found.group(1))
                .findFirst();
    }

    private static String messageFor(String place, String address) {
        return "%s seems to load the remote script “%s”. Chrome blocks that, and the store refuses it. Put a copy in the project folder and load that."
                .formatted(place, address);
    }
}
