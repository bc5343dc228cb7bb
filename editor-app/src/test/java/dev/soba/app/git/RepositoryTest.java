package dev.soba.app.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.soba.app.cli.Main;
import dev.soba.app.git.Merging.Outcome;
import dev.soba.core.merge.Conflict;
import dev.soba.core.merge.Resolve;
import dev.soba.core.merge.Side;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepositoryTest {
    @TempDir
    Path temp;

    private Designer designer;

    @BeforeEach
    void start() throws IOException {
        designer = new Designer(temp).starts();
    }

    private GitServer.Ran git(String... words) throws IOException {
        return GitServer.git(designer.folder, words);
    }

    private void diverge(String theirTitle, String node, String myText) throws IOException {
        designer.branches("idea")
                .types("title", theirTitle)
                .commits()
                .switchesTo("main")
                .types(node, myText)
                .commits();
    }

    private Conflict onlyConflict() throws IOException {
        assertThat(Conflict.allIn(designer.project())).hasSize(1);
        return Conflict.allIn(designer.project()).get(0);
    }

    @Test
    void databasesAndSecretsStayOut() throws IOException {
        designer.writes("data.db", "x")
                .writes("data.db-wal", "x")
                .writes(".env", "x")
                .writes("admin-key", "x")
                .writes("logo.svg", "x")
                .commits();

        assertThat(git("ls-files").output().lines()).containsExactly(".gitignore", "logo.svg", "project.json");
        assertThat(designer.repository()
                        .log()
                        .contentOf(designer.repository().log().latest(1).get(0))
                        .files())
                .containsExactly(new FileChange("logo.svg", FileChange.Kind.ADDED));
    }

    @Test
    void workThatIsNotCommittedIsNeverOverwritten() throws IOException {
        diverge("Theirs", "note", "Mine");
        designer.types("title", "Half done");

        assertThatIOException().isThrownBy(() -> designer.switchesTo("idea")).withMessageContaining("not committed");
        assertThatIOException().isThrownBy(() -> designer.merges("idea")).withMessageContaining("not committed");
        assertThat(designer.texts()).containsExactly("Half done", "Mine");
        assertThat(designer.repository().branches().commitsOnlyIn("idea")).isOne();
    }

    @Test
    void aClashBlocksTheCommitUntilItIsSettled() throws IOException {
        diverge("Theirs", "title", "Mine");

        assertThat(designer.merges("idea")).isEqualTo(Outcome.CONFLICTS);
        assertThat(designer.look().merging()).contains("Merge idea into main");
        assertThatIOException().isThrownBy(designer::commits).withMessageContaining("still has conflicts");
        designer.save(new Resolve(Sketch.CATALOGUE, onlyConflict(), Side.THEIRS).applyTo(designer.project()));

        assertThat(designer.commits().texts()).startsWith("Theirs");
        assertThat(designer.repository().log().latest(1).get(0).isMerge()).isTrue();
        assertThat(git("status", "--porcelain").output()).isEmpty();
    }

    @Test
    void abortPutsEverythingBack() throws IOException {
        designer.writes("old.txt", "old").commits().branches("idea").writes("new.txt", "new");
        Files.delete(designer.folder.resolve("old.txt"));
        designer.types("title", "Theirs")
                .commits()
                .switchesTo("main")
                .types("title", "Mine")
                .commits();
        Project before = designer.project();
        designer.merges("idea");
        designer.types("note", "Typed during the merge").repository().merging().abort(temp.resolve("kept"));

        assertThat(designer.project()).isEqualTo(before);
        assertThat(designer.folder.resolve("old.txt")).hasContent("old");
        assertThat(git("status").output()).contains("nothing to commit").doesNotContain("merging");
        assertThat(temp.resolve("kept/project.json")).content().contains("Typed during the merge");
    }

    @Test
    void textFilesMergeByLineAndAnAssetChangedTwiceIsAConflict() throws IOException {
        designer.writes("logo.png", "\0base").writes("site.css", "a\nb\nc\n").commits();
        designer.branches("idea")
                .writes("logo.png", "\0theirs")
                .writes("site.css", "A\nb\nc\n")
                .commits();
        designer.switchesTo("main")
                .writes("logo.png", "\0mine")
                .writes("site.css", "a\nb\nC\n")
                .commits();

        assertThat(designer.merges("idea")).isEqualTo(Outcome.CONFLICTS);
        assertThat(designer.folder.resolve("site.css")).hasContent("A\nb\nC\n");
        designer.repository().merging().choose(onlyConflict(), Side.THEIRS);
        assertThat(designer.folder.resolve("logo.png")).hasContent("\0theirs");
        designer.repository().merging().choose(onlyConflict(), Side.MINE);
        assertThat(designer.folder.resolve("logo.png")).hasContent("\0mine");
        assertThatIOException()
                .isThrownBy(() -> designer.repository()
                        .merging()
                        .choose(
                                Conflict.ofFile(
                                        "../outside",
                                        onlyConflict().mine(),
                                        onlyConflict().theirs()),
                                Side.MINE))
                .withMessageContaining("not in this merge");
    }

    @Test
    void discardedFilesAreKeptAside() throws IOException {
        designer.writes("logo.svg", "first")
                .commits()
                .writes("logo.svg", "second")
                .writes("draft.svg", "draft");
        designer.repository().workingCopy().discard(List.of("logo.svg", "draft.svg"), temp.resolve("kept"));

        assertThat(designer.look().isClean()).isTrue();
        assertThat(temp.resolve("kept/logo.svg")).hasContent("second");
        assertThat(temp.resolve("kept/draft.svg")).hasContent("draft");
    }

    @ParameterizedTest
    @CsvSource({"Mine, note, 0", "Mine, title, 1"})
    void commandLineGitMergesThroughTheDriver(String text, String node, int conflicts) throws IOException {
        designer.repository()
                .registerDriver(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + temp,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName()));
        // Both sides add a line at one place, which git's own merge cannot settle.
        designer.branches("idea").save(Sketch.withParameter(designer.project(), "page", "backgroundColor", "red"));
        designer.types("title", "Theirs")
                .commits()
                .switchesTo("main")
                .save(Sketch.withParameter(designer.project(), "page", "flexDirection", "row"));
        designer.types(node, text).commits();

        GitServer.Ran merge = git("merge", "--no-edit", "idea");

        assertThat(merge.code()).as(merge.output()).isEqualTo(conflicts);
        assertThat(Conflict.allIn(designer.project())).hasSize(conflicts);
        assertThat(designer.folder.resolve("project.json"))
                .content()
                .contains("backgroundColor", "flexDirection", "Mine", "Theirs")
                .doesNotContain("<<<<");
        if (conflicts > 0) {
            assertThat(merge.output()).contains("Conflict in", "Title");
            designer.save(new Resolve(Sketch.CATALOGUE, onlyConflict(), Side.MINE).applyTo(designer.project()));
            designer.commits();
        }
        assertThat(git("status").output()).contains("nothing to commit");
    }

    @Test
    void aFileWithGitsMarkersIsMergedAnew() throws IOException {
        diverge("Theirs", "title", "Mine");
        git("merge", "idea");
        assertThat(designer.folder.resolve("project.json")).content().contains("<<<<");

        assertThat(designer.repository().merging().isLeftByGit()).isTrue();
        designer.repository().merging().takeOver();
        assertThat(onlyConflict().theirs().asText()).isEqualTo("Theirs");
    }

    @Test
    void aProjectInALargerRepositoryCommitsOnlyItsOwnFolder() throws IOException {
        Path root = designer.folder;
        Files.createDirectory(root.resolve("design"));
        git("mv", "project.json", "design");
        git("commit", "-m", "Move");
        designer.writes("server.js", "not mine").folder = root.resolve("design");
        designer.types("title", "Inside").commits();

        assertThat(git("status", "--porcelain").output()).isEqualTo("?? server.js");
        assertThat(Designer.textsIn(designer.look().committed())).startsWith("Inside");
        assertThat(ProjectRepository.of(Sketch.CATALOGUE, Files.createDirectory(root.resolve("unknown"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "HEAD, damaged",
        "config, damaged",
        "index, damaged",
        "refs/heads/main, damaged",
        "index.lock, Another program"
    })
    void aBrokenRepositoryIsExplained(String file, String words) throws IOException {
        designer.types("title", "Changed").writes(".git/" + file, file.endsWith("main") ? "1".repeat(40) : "[broken");

        assertThatIOException().isThrownBy(designer::commits).withMessageContaining(words);
        assertThat(designer.texts()).startsWith("Changed");
    }
}
