package dev.soba.core;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Small projects written as JSON with single quotes. */
public final class Fixtures {
    public static final Catalogue CATALOGUE = new Catalogue(BuiltInNodes.all());

    private Fixtures() {}

    public static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    public static Project project(String json) {
        try {
            return ProjectCodec.decode(bytes(json));
        } catch (UnreadableProjectException mistake) {
            throw new UncheckedIOException(mistake);
        }
    }

    /** A project whose one component, /App, has these roots and wires. The node "root" is the app's root. */
    public static Project app(String roots, String wires) {
        return project("{'version':'4','rootNodeId':'root','components':[{'name':'/App','graph':{'roots':[" + roots
                + "],'connections':[" + wires + "]}}]}");
    }

    public static String wire(String from, String fromPort, String to, String toPort) {
        return "{'fromId':'%s','fromProperty':'%s','toId':'%s','toProperty':'%s'}"
                .formatted(from, fromPort, to, toPort);
    }

    public static ProjectPorts ports(Project project) {
        return new ProjectPorts(CATALOGUE, project);
    }
}
