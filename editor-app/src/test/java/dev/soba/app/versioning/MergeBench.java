package dev.soba.app.versioning;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.app.canvas.LargeProject;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.merge.Conflict;
import dev.soba.core.merge.ProjectDiff;
import dev.soba.core.merge.ProjectMerge;
import dev.soba.core.merge.Sides;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;

/** Compares and merges generated projects, for {@code scripts/bench merge}, and prints each size's milliseconds as JSON. */
public final class MergeBench {
    private static final int ROUNDS = 9;

    private MergeBench() {}

    /** Takes the sizes. They take turns, so that all of them meet the same warm code. */
    public static void main(String[] sizes) throws Exception {
        ObjectNode results = JsonNodeFactory.instance.objectNode();
        Catalogue catalogue = new Catalogue(BuiltInNodes.all());
        for (int round = 0; round < ROUNDS; round++) {
            for (String size : sizes) {
                Project base = LargeProject.of(Integer.parseInt(size));
                byte[] file = ProjectCodec.encode(base);
                // Each side is read from a file, as in git, so that they share no objects.
                Sides<Project> sides =
                        new Sides<>(ProjectCodec.decode(file), edited(base, "mine", 10), edited(base, "theirs", 13));
                ObjectNode figures = results.withObjectProperty(size);
                figures.withArrayProperty("read").add(millisecondsOf(() -> ProjectCodec.decode(file)));
                figures.withArrayProperty("diff")
                        .add(millisecondsOf(() -> ChangeSet.of(
                                catalogue, ProjectDiff.between(catalogue, sides.base(), sides.mine()), List.of())));
                figures.withArrayProperty("merge")
                        .add(millisecondsOf(() -> figures.put(
                                "conflicts",
                                Conflict.allIn(ProjectMerge.of(catalogue, sides))
                                        .size())));
            }
        }
        System.out.println(results);
    }

    /** Changes one node in so many, and removes one in ten times as many. */
    private static Project edited(Project base, String word, int every) throws IOException {
        Set<String> removed = new HashSet<>();
        Project changed = base.mapNodes(node -> {
            int lot = new Random(node.id().hashCode()).nextInt(1_000_000);
            if (lot % (every * 10) == 1 && node.children().isEmpty()) {
                removed.add(node.id());
            }
            return lot % every == 0 ? node.withParameter("note", word) : node;
        });
        return ProjectCodec.decode(ProjectCodec.encode(new RemoveNodes(LargeProject.MAIN, removed).applyTo(changed)));
    }

    private static double millisecondsOf(Callable<Object> work) throws Exception {
        System.gc(); // Of what was left by making the projects.
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }
}
