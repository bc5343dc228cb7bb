package dev.soba.app.git;

import java.time.Instant;
import org.eclipse.jgit.revwalk.RevCommit;

/** One version in a project's history. */
public record Commit(String id, String title, String author, Instant time, boolean isMerge) {
    static Commit of(RevCommit commit) {
        return new Commit(
                commit.name(),
                commit.getShortMessage(),
                commit.getAuthorIdent().getName(),
                commit.getAuthorIdent().getWhenAsInstant(),
                commit.getParentCount() > 1);
    }
}
