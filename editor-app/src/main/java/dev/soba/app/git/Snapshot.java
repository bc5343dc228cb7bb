package dev.soba.app.git;

import dev.soba.core.project.Project;
import java.util.List;
import java.util.Optional;

/**
 * How a repository stands.
 *
 * @param branch empty while a commit is checked out without one
 * @param committed the project as the last commit has it
 * @param isClean whether the folder holds just what that commit does
 * @param merging what a merge that is under way will be called
 * @param isLeftByGit whether command-line git has left conflicts in its own form
 */
public record Snapshot(
        String branch,
        List<Branch> branches,
        Optional<String> remote,
        int ahead,
        int behind,
        Project committed,
        List<FileChange> files,
        boolean isClean,
        Optional<String> merging,
        boolean isLeftByGit,
        boolean knowsAuthor) {

    /** One that is not local exists only on the remote. */
    public record Branch(String name, boolean isLocal) {}
}
