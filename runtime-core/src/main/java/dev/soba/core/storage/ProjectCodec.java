package dev.soba.core.storage;

import dev.soba.core.project.Project;

/** Converts between a project and the bytes of its {@code project.json}. */
public final class ProjectCodec {
    private ProjectCodec() {}

    /** Reads a project and upgrades it to the current format. */
    public static Project decode(byte[] bytes) throws UnreadableProjectException {
        return Upgrades.apply(ProjectReader.read(JsonText.parse(TextDecoding.decode(bytes))));
    }

    /** Indented UTF-8 in a stable order. */
    public static byte[] encode(Project project) {
        return JsonText.print(ProjectWriter.write(project));
    }
}
