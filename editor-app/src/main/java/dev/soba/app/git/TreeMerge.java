package dev.soba.app.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.git.GitFailures.Refusal;
import dev.soba.core.json.Json;
import dev.soba.core.merge.Conflict;
import dev.soba.core.merge.LineMerge;
import dev.soba.core.merge.ProjectMerge;
import dev.soba.core.merge.Side;
import dev.soba.core.merge.Sides;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Merges the files of two commits in memory, so that the folder never holds half a merge or a conflict marker. */
record TreeMerge(ProjectRepository home, Repository repository) {
    private static final int LARGEST_TEXT = 4 << 20;

    record Blob(ObjectId id, FileMode mode) {}

    /** The project file among the files holds the conflicts. */
    record Result(Map<String, Blob> files, boolean hasConflicts) {}

    Result of(ObjectId mine, ObjectId theirs) throws IOException {
        return of(new Sides<>(baseOf(mine, theirs), filesOf(mine), filesOf(theirs)));
    }

    Result of(Sides<Map<String, Blob>> trees) throws IOException {
        Map<String, Blob> files = new TreeMap<>();
        List<Conflict> clashes = new ArrayList<>();
        Set<String> paths =
                trees.stream().flatMap(tree -> tree.keySet().stream()).collect(Collectors.toCollection(TreeSet::new));
        for (String path : paths) {
            Sides<Optional<Blob>> versions = trees.map(tree -> Optional.ofNullable(tree.get(path)));
            Optional<Optional<Blob>> agreed = versions.agreed();
            Optional<Blob> merged = agreed.isPresent() ? agreed.get() : mergedContent(path, versions);
            if (agreed.isEmpty() && merged.isEmpty()) {
                Sides<JsonNode> ids = versions.map(
                        version -> version.map(blob -> Json.of(blob.id.name())).orElse(Json.MISSING));
                clashes.add(Conflict.ofFile(path, ids.mine(), ids.theirs()));
                merged = versions.mine().or(versions::theirs);
            }
            merged.ifPresent(blob -> files.put(path, blob));
        }
        Blob file = files.get(home.projectPath());
        if (file == null) {
            throw new Refusal("After that merge there would be no project. Nothing was changed.");
        }
        Project project = projectIn(file);
        Project recorded = Conflict.addTo(project, clashes);
        if (!recorded.equals(project)) {
            files.put(home.projectPath(), store(ProjectCodec.encode(recorded), file.mode));
        }
        return new Result(files, !Conflict.allIn(recorded).isEmpty());
    }

    ObjectId treeOf(Map<String, Blob> files) throws IOException {
        DirCache index = DirCache.newInCore();
        DirCacheBuilder builder = index.builder();
        for (Map.Entry<String, Blob> file : files.entrySet()) {
            for (int slash = file.getKey().indexOf('/');
                    slash >= 0;
                    slash = file.getKey().indexOf('/', slash + 1)) {
                if (files.containsKey(file.getKey().substring(0, slash))) {
                    throw new Refusal(
                            "“%s” is a file on one side and a folder on the other. Rename yours, commit, and merge again."
                                    .formatted(file.getKey().substring(0, slash)));
                }
            }
            DirCacheEntry entry = new DirCacheEntry(file.getKey());
            entry.setFileMode(file.getValue().mode);
            entry.setObjectId(file.getValue().id);
            builder.add(entry);
        }
        builder.finish();
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            ObjectId tree = index.writeTree(inserter);
            inserter.flush();
            return tree;
        }
    }

    Blob store(byte[] content, FileMode mode) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            Blob blob = new Blob(inserter.insert(Constants.OBJ_BLOB, content), mode);
            inserter.flush();
            return blob;
        }
    }

    Map<String, Blob> filesOf(ObjectId commit) throws IOException {
        Map<String, Blob> files = new HashMap<>();
        try (TreeWalk tree = new TreeWalk(repository)) {
            tree.addTree(repository.parseCommit(commit).getTree());
            tree.setRecursive(true);
            while (tree.next()) {
                files.put(tree.getPathString(), new Blob(tree.getObjectId(0), tree.getFileMode(0)));
            }
        }
        return files;
    }

    /** Two people who have each pulled the other's work have two common ancestors, which are merged first. */
    private Map<String, Blob> baseOf(ObjectId one, ObjectId other) throws IOException {
        List<RevCommit> bases = new ArrayList<>();
        try (RevWalk commits = new RevWalk(repository)) {
            commits.setRevFilter(RevFilter.MERGE_BASE);
            commits.markStart(List.of(commits.parseCommit(one), commits.parseCommit(other)));
            commits.forEach(bases::add);
        }
        Map<String, Blob> base = bases.isEmpty() ? Map.of() : filesOf(bases.get(0));
        for (RevCommit next : bases.subList(Math.min(1, bases.size()), bases.size())) {
            base = undecided(new Sides<>(baseOf(bases.get(0), next), base, filesOf(next)));
        }
        return base;
    }

    /** Where two ancestors clash, neither may pass for the starting point, or the side that chose it would seem to have changed nothing. */
    private Map<String, Blob> undecided(Sides<Map<String, Blob>> ancestors) throws IOException {
        Result merged = of(ancestors);
        return merged.hasConflicts() ? ancestors.base() : merged.files();
    }

    /** Empty if the two changes cannot both hold. */
    private Optional<Blob> mergedContent(String path, Sides<Optional<Blob>> versions) throws IOException {
        if (versions.mine().isEmpty() || versions.theirs().isEmpty()) {
            return Optional.empty();
        }
        Blob mine = versions.mine().get();
        Blob theirs = versions.theirs().get();
        if (path.equals(home.projectPath())) {
            Project base =
                    versions.base().isPresent() ? projectIn(versions.base().get()) : ProjectRepository.NOTHING;
            return Optional.of(store(
                    ProjectCodec.encode(
                            ProjectMerge.of(home.catalogue, new Sides<>(base, projectIn(mine), projectIn(theirs)))),
                    mine.mode));
        }
        Sides<Optional<String>> texts = new Sides<>(
                versions.base().isPresent() ? textOf(versions.base().get()) : Optional.of(""),
                textOf(mine),
                textOf(theirs));
        if (texts.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        if (path.endsWith(Constants.DOT_GIT_IGNORE) && versions.base().isEmpty()) {
            return Optional.of(store(
                    (texts.theirs().orElseThrow() + "\n" + texts.mine().orElseThrow()).getBytes(UTF_8), mine.mode));
        }
        String merged = LineMerge.favouring(Side.MINE, texts.map(Optional::orElseThrow));
        return merged.equals(LineMerge.favouring(Side.THEIRS, texts.map(Optional::orElseThrow)))
                ? Optional.of(store(merged.getBytes(UTF_8), mine.mode))
                : Optional.empty();
    }

    private Project projectIn(Blob file) throws IOException {
        Project project;
        try {
            project = ProjectCodec.decode(repository.open(file.id).getCachedBytes(Integer.MAX_VALUE));
        } catch (UnreadableProjectException damage) {
            throw new Refusal("One side's project file cannot be read, so nothing was merged: " + damage.getMessage());
        }
        if (project.isFromNewerVersion()) {
            throw new Refusal("One side was saved by a newer version of Soba. Update Soba, and merge again.");
        }
        return project;
    }

    /** Empty for what is not plain UTF-8 text of a modest size. */
    private Optional<String> textOf(Blob file) throws IOException {
        if (!FileMode.REGULAR_FILE.equals(file.mode.getBits())
                && !FileMode.EXECUTABLE_FILE.equals(file.mode.getBits())) {
            return Optional.empty();
        }
        ObjectLoader content = repository.open(file.id);
        if (content.getSize() > LARGEST_TEXT || RawText.isBinary(content.getCachedBytes())) {
            return Optional.empty();
        }
        try {
            return Optional.of(UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(content.getCachedBytes()))
                    .toString());
        } catch (CharacterCodingException otherEncoding) {
            return Optional.empty();
        }
    }
}
