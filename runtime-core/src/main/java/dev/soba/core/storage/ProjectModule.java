package dev.soba.core.storage;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.json.Fields;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder under {@code noodl_modules}: an icon set, a style sheet, a library or a set of nodes.
 *
 * @param fault why the module cannot be used, as the end of a sentence that starts with its name
 */
public record ProjectModule(String name, Fields manifest, Optional<String> fault) {
    private static final String FOLDER = "noodl_modules";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The modules of a project, by name. A folder without a manifest is none. */
    public static List<ProjectModule> allIn(ProjectAssets assets) {
        try (Stream<Path> folders = Files.list(assets.folder().resolve(FOLDER))) {
            return folders.map(folder -> String.valueOf(folder.getFileName()))
                    .sorted()
                    .flatMap(name ->
                            assets.find(pathOf(name, "manifest.json")).map(file -> read(name, file, assets)).stream())
                    .toList();
        } catch (IOException noModules) {
            return List.of();
        }
    }

    private static ProjectModule read(String name, Path file, ProjectAssets assets) {
        try {
            Fields manifest = Fields.of(JSON.readTree(Files.readAllBytes(file)));
            Optional<String> main = manifest.text("main");
            Path script = main.flatMap(path -> assets.find(pathOf(name, path))).orElse(null);
            if (main.isPresent() && script == null) {
                return new ProjectModule(name, manifest, Optional.of("lacks its script “%s”".formatted(main.get())));
            }
            boolean definesNodes = script != null
                    && Files.readString(script, StandardCharsets.ISO_8859_1).contains("defineModule");
            return new ProjectModule(
                    name,
                    manifest,
                    definesNodes ? Optional.of("brings nodes of its own, which Soba cannot run") : Optional.empty());
        } catch (JacksonException malformed) {
            return new ProjectModule(name, Fields.EMPTY, Optional.of("has a manifest.json that is not valid JSON"));
        } catch (IOException unreadable) {
            return new ProjectModule(name, Fields.EMPTY, Optional.of("cannot be read"));
        }
    }

    private static String pathOf(String module, String file) {
        return FOLDER + "/" + module + "/" + file;
    }

    /** The path within the project of a file that the manifest names from its own folder. */
    public String pathOf(String file) {
        return pathOf(name, file);
    }

    public boolean runsInBrowser() {
        JsonNode runtimes = manifest.get("runtimes");
        return !runtimes.isArray()
                || runtimes.valueStream().anyMatch(runtime -> runtime.asText().equals("browser"));
    }
}
