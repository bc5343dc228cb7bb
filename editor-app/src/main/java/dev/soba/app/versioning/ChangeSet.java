package dev.soba.app.versioning;

import dev.soba.app.git.FileChange;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.merge.ChangeWords;
import dev.soba.core.merge.ComponentChange;
import dev.soba.core.merge.ProjectDiff;
import dev.soba.core.project.ComponentPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Changes as a list shows them: to components, to the project's own values, and to its files. */
record ChangeSet(ProjectDiff diff, ChangeWords words, List<Line> lines) {
    /** It is about a component, a file, or else the project. */
    record Line(
            String title,
            String detail,
            FileChange.Kind kind,
            Optional<ComponentChange> component,
            Optional<String> file) {}

    /** Works out the words, so it belongs in the background. */
    static ChangeSet of(Catalogue catalogue, ProjectDiff diff, List<FileChange> files) {
        ChangeWords words = new ChangeWords(catalogue, diff);
        List<Line> lines = new ArrayList<>();
        for (ComponentChange change : diff.components()) {
            FileChange.Kind kind = change.before().isEmpty()
                    ? FileChange.Kind.ADDED
                    : change.after().isEmpty() ? FileChange.Kind.REMOVED : FileChange.Kind.CHANGED;
            boolean isFolder = change.after().or(change::before).orElseThrow().isFolderMarker();
            String title = ComponentPaths.lastSegment(isFolder ? ComponentPaths.parent(change.name()) : change.name());
            lines.add(new Line(
                    isFolder ? "Folder " + title : title,
                    words.of(change),
                    kind,
                    Optional.of(change),
                    Optional.empty()));
        }
        if (!diff.values().isEmpty()) {
            boolean isFirst = diff.before().extras().isEmpty();
            lines.add(new Line(
                    "Project",
                    isFirst ? "Settings and styles added" : ChangeWords.of(diff.values()),
                    isFirst ? FileChange.Kind.ADDED : FileChange.Kind.CHANGED,
                    Optional.empty(),
                    Optional.empty()));
        }
        files.forEach(file -> lines.add(new Line(
                file.path(),
                "File " + file.kind().name().toLowerCase(Locale.ROOT),
                file.kind(),
                Optional.empty(),
                Optional.of(file.path()))));
        return new ChangeSet(diff, words, List.copyOf(lines));
    }

    Optional<ComponentChange> changeOf(String component) {
        return diff.components().stream()
                .filter(change -> change.after().isPresent() && change.name().equals(component))
                .findFirst();
    }

    /** For a commit that the user gave no message. */
    String summary() {
        if (diff.before().extras().isEmpty()) {
            return "First version";
        }
        if (lines.size() == 1) {
            return lines.get(0).title + ": " + lines.get(0).detail;
        }
        String first = lines.stream().limit(3).map(Line::title).collect(Collectors.joining(", "));
        return lines.isEmpty()
                ? "Save the project in Soba's layout"
                : "Change " + first + (lines.size() > 3 ? " and %d more".formatted(lines.size() - 3) : "");
    }
}
