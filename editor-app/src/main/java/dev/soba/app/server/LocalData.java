package dev.soba.app.server;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.core.analysis.Problem;
import dev.soba.core.json.Fields;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What an export takes from the project's local backend.
 *
 * @param backup its records and files, if they are to come along
 * @param opened what was opened for this, and is closed with it
 */
public record LocalData(List<Table> tables, Optional<Content> backup, Optional<BackendData> opened)
        implements AutoCloseable {
    public static final LocalData NONE = new LocalData(List.of(), Optional.empty(), Optional.empty());

    /** For a backend that is running in this process. */
    public static LocalData of(BackendData data, boolean withRecords) {
        // It is made only when an export is written, and gone once it is read.
        Content backup =
                () -> Files.newInputStream(data.backups().create("export").file(), StandardOpenOption.DELETE_ON_CLOSE);
        return new LocalData(data.tables().all(), Optional.of(backup).filter(any -> withRecords), Optional.empty());
    }

    /** For one that is stopped, or has never run. Fails if another process serves it. */
    public static LocalData in(Path folder, boolean withRecords) throws IOException {
        if (!Files.isDirectory(folder)) {
            return NONE;
        }
        BackendData data = BackendData.open(folder);
        LocalData read = of(data, withRecords);
        return new LocalData(read.tables, read.backup, Optional.of(data));
    }

    @Override
    public void close() {
        opened.ifPresent(BackendData::close);
    }

    /** The tables that the app's nodes name and that the export would not have. */
    private List<String> missingFor(Project project) {
        List<String> known = tablesWith(project).stream().map(Table::name).toList();
        return project.components().stream()
                .filter(component -> !component.isServerSide())
                .flatMap(component -> component.graph().nodes().stream())
                .filter(node -> OutsideBackends.isOnOwn(project, node))
                .flatMap(node -> node.parameters().text("collectionName").stream())
                .map(String::strip)
                .filter(name -> !name.startsWith("_") && !known.contains(name))
                .distinct()
                .sorted()
                .toList();
    }

    /** A warning for what an app can make as it goes in the preview, and cannot in production. */
    List<Problem> problemsFor(Project project) {
        List<Problem> problems = new ArrayList<>();
        List<String> missing = missingFor(project);
        if (!missing.isEmpty()) {
            problems.add(Problem.ofProject(
                    Problem.Severity.WARNING,
                    "The app uses tables that are not there yet: %s. Once exported, it cannot make them. Create them under Manage Data."
                            .formatted(String.join(", ", missing))));
        }
        backup.ifPresent(any -> problems.add(Problem.ofProject(
                Problem.Severity.WARNING,
                "The export holds all records and the users' accounts. Whoever gets it can read them.")));
        return problems;
    }

    /** The backend's tables, and those that only the project knows, as after a clone or from a template. */
    List<Table> tablesWith(Project project) {
        Map<String, Table> all = new TreeMap<>();
        SchemaCache cache = SchemaCache.of(project);
        for (String name : cache.names()) {
            all.put(
                    name,
                    SchemaJson.mergeParse(
                            Table.named(name),
                            Fields.EMPTY
                                    .with("fields", cache.fieldsOf(name).without(Managed.ACL))
                                    .toJson()));
        }
        Stream.concat(
                        project.extras().fields(BackendLink.KEY).get("tables").valueStream(),
                        tables.stream().map(SchemaJson::write))
                .forEach(json -> all.compute(
                        json.path("name").asText(),
                        (name, known) -> SchemaJson.merge(known == null ? Table.named(name) : known, json)));
        return all.values().stream()
                .filter(table -> !table.name().startsWith("_")
                        || table.name().equals(SystemTables.USER)
                        || table.name().equals(SystemTables.ROLE))
                .toList();
    }
}
