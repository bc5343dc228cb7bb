package dev.soba.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soba.backend.release.Release;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The backend's program, with a project's schema and workflows.
 *
 * @param build the same for the same project and the same Soba, whatever records come along
 */
record BackendFiles(Map<String, Content> files, String build) {
    private static final int BUILD_ID_BYTES = 6;

    static BackendFiles of(Project project, List<Table> tables, Map<String, Content> site, LocalData local)
            throws IOException {
        Map<String, Content> files = new TreeMap<>(ServerProgram.files());
        site.forEach((path, content) -> files.put(inRelease(Release.SITE + "/" + path), content));
        files.put(inRelease(Release.SCHEMA), Content.of(SchemaJson.write(tables)));
        files.put(inRelease(Release.WORKFLOWS), Content.of(ProjectCodec.encode(workflowsOf(project))));
        String build = hashOf(files);
        files.put(inRelease(Release.DESCRIPTION), Content.of(Release.describe(project.name(), build)));
        local.backup().ifPresent(backup -> files.put(inRelease(Release.SEED), backup));
        return new BackendFiles(files, build);
    }

    private static String inRelease(String name) {
        return Release.FOLDER + "/" + name;
    }

    private static Project workflowsOf(Project project) {
        return new Project(
                project.components().stream().filter(Component::isServerSide).toList(),
                project.extras().only(List.of("name", "version", "settings", "metadata", "backends")));
    }

    /** A library counts by its name, which has its version. */
    private static String hashOf(Map<String, Content> files) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
        for (Map.Entry<String, Content> file : files.entrySet()) {
            digest.update(file.getKey().getBytes(UTF_8));
            if (!file.getKey().startsWith("lib/")) {
                try (InputStream content = new DigestInputStream(file.getValue().open(), digest)) {
                    content.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, BUILD_ID_BYTES);
    }
}
