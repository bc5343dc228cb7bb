package dev.soba.app.session;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Opens projects written as JSON with single quotes, and describes them briefly. */
public final class Sessions {
    public static final Catalogue CATALOGUE = new Catalogue(BuiltInNodes.all());

    private Sessions() {}

    public static EditorSession of(String json) {
        try {
            Project project = ProjectCodec.decode(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
            return new EditorSession(CATALOGUE, Path.of("unsaved"), project, false);
        } catch (IOException mistake) {
            throw new UncheckedIOException(mistake);
        }
    }

    public static Graph graph(EditorSession session) {
        return session.component().orElseThrow().graph();
    }

    /** The open component's trees, such as "Group(Text Button) Counter". */
    public static String outline(EditorSession session) {
        return outline(session, graph(session).roots());
    }

    private static String outline(EditorSession session, List<Node> nodes) {
        return nodes.stream()
                .map(node -> session.ports().captionOf(node)
                        + (node.children().isEmpty() ? "" : "(" + outline(session, node.children()) + ")"))
                .collect(Collectors.joining(" "));
    }
}
