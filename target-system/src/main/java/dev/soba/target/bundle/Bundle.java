package dev.soba.target.bundle;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An export that is not written yet.
 *
 * @param files by relative path with forward slashes, sorted
 */
public record Bundle(Map<String, Content> files, List<Problem> problems) {
    public Bundle {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
        problems = List.copyOf(problems);
    }

    /** Adds a generated file. A file of the project that is in its way is left out, with a warning. */
    public Bundle with(String path, Content content) {
        Map<String, Content> all = new TreeMap<>(files);
        List<Problem> displaced = new ArrayList<>();
        for (String other : files.keySet()) {
            if (collide(path, other)) {
                all.remove(other);
                displaced.add(Problem.ofProject(
                        Severity.WARNING,
                        "The project's file “%s” is left out, because the export needs that name. Rename the file to include it."
                                .formatted(other)));
            }
        }
        all.put(path, content);
        return new Bundle(all, problems).withProblems(displaced);
    }

    public Bundle with(Map<String, Content> generated) {
        Bundle bundle = this;
        for (Map.Entry<String, Content> file : new TreeMap<>(generated).entrySet()) {
            bundle = bundle.with(file.getKey(), file.getValue());
        }
        return bundle;
    }

    /** The same files, inside a folder. */
    public Bundle under(String folder) {
        Map<String, Content> moved = new TreeMap<>();
        files.forEach((path, content) -> moved.put(folder + "/" + path, content));
        return new Bundle(moved, problems);
    }

    public boolean hasRoomFor(String path) {
        return files.keySet().stream().noneMatch(other -> collide(path, other));
    }

    public Bundle withProblems(List<Problem> added) {
        return new Bundle(
                files, Stream.concat(problems.stream(), added.stream()).toList());
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** Many file systems ignore case, and none lets a name be both a file and a folder. */
    private static boolean collide(String first, String second) {
        String one = first.toLowerCase(Locale.ROOT) + "/";
        String other = second.toLowerCase(Locale.ROOT) + "/";
        return one.startsWith(other) || other.startsWith(one);
    }
}
