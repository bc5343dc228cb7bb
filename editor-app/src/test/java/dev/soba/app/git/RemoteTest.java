package dev.soba.app.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.soba.app.git.Merging.Outcome;
import dev.soba.app.git.Snapshot.Branch;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteTest {
    @TempDir
    Path temp;

    private GitServer server;
    private Designer one;
    private Designer other;

    @BeforeEach
    void publish() throws IOException {
        server = new GitServer(temp);
        one = new Designer(temp.resolve("one")).starts().publishesTo(server.address());
        other = new Designer(temp.resolve("other"));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void independentEditsOfTwoClonesMeetWithNoQuestion() throws IOException {
        other.clones(server.address()).types("note", "Later").commits();
        one.types("title", "Welcome").commits().pushes();

        assertThatIOException().isThrownBy(other::pushes).withMessageContaining("Pull first");
        other.repository().remote().fetch(other.login, Designer.unwatched());
        assertThat(other.look()).extracting(Snapshot::ahead, Snapshot::behind).containsExactly(1, 1);
        assertThat(other.pulls()).isEqualTo(Outcome.MERGED);
        other.pushes();
        assertThat(one.pulls()).isEqualTo(Outcome.MERGED);

        assertThat(one.texts()).containsExactly("Welcome", "Later");
        assertThat(other.look())
                .extracting(Snapshot::ahead, Snapshot::behind, Snapshot::isClean)
                .containsExactly(0, 0, true);
        assertThat(one.pulls()).isEqualTo(Outcome.NOTHING_NEW);
        assertThat(GitServer.git(server.repository(), "fsck", "--strict").code())
                .isZero();
    }

    @Test
    void aTokenIsAskedForOnceAndStaysOutOfTheRepository() throws IOException {
        one.pushes();

        assertThat(one.asked).containsExactly("token");
        assertThat(one.home.resolve("secrets/secrets.json")).content().contains(GitServer.TOKEN);
        assertThat(one.folder.resolve(".git/config")).content().doesNotContain(GitServer.TOKEN);
    }

    @Test
    void aRefusedTokenIsAskedForAgainAndNotKept() throws IOException {
        other.answers.clear();
        other.answers.add("expired");

        assertThatIOException()
                .isThrownBy(() -> other.clones(server.address()))
                .withMessageContaining("refused your log-in");
        assertThat(other.asked).containsExactly("token", "another token");
        assertThat(other.folder).doesNotExist();
        assertThat(other.home.resolve("secrets/secrets.json")).doesNotExist();
    }

    @Test
    void failuresOfTheServerAreExplained() throws IOException {
        Path hook = Files.writeString(
                Files.createDirectories(server.repository().resolve("hooks")).resolve("pre-receive"),
                "#!/bin/sh\necho main is protected\nexit 1\n");
        assertThat(hook.toFile().setExecutable(true)).isTrue();
        one.types("title", "Welcome").commits();

        assertThatIOException()
                .isThrownBy(one::pushes)
                .withMessageContainingAll("rejected the push", "main is protected");
        assertThatIOException()
                .isThrownBy(() -> other.clones(server.address().replace("app.git", "none.git")))
                .withMessageContaining("no repository at that address");
        server.close();
        assertThatIOException().isThrownBy(one::pulls).withMessageContaining("cannot be reached");
    }

    @Test
    void aCancelledCloneLeavesNothing() {
        List<Progress> watched = new ArrayList<>();
        watched.add(new Progress((task, share) -> watched.get(0).cancel()));

        assertThatIOException()
                .isThrownBy(() -> Remote.cloneInto(other.folder, server.address(), other.login, watched.get(0)))
                .withMessage("Cancelled.");
        assertThat(other.folder).doesNotExist();
    }

    @Test
    void branchesAndPullRequestsOfOthersCanBeCheckedOut() throws IOException {
        other.clones(server.address());
        one.branches("idea").types("title", "Idea").commits().pushes();
        GitServer.git(server.repository(), "update-ref", "refs/pull/7/head", "idea");

        Branch fromFork =
                other.repository().remote().fetchPullRequest(7, Optional.empty(), other.login, Designer.unwatched());
        assertThat(other.switchesTo(fromFork.name()).texts()).startsWith("Idea");
        assertThat(other.look().branches())
                .containsExactly(new Branch("idea", false), new Branch("main", true), new Branch("pr-7", true));
        other.switchesTo("idea").types("note", "Good").commits().pushes();
        one.pulls();
        assertThat(one.texts()).containsExactly("Idea", "Good");
    }

    @ParameterizedTest
    @CsvSource({"ssh-ed25519, id_ed25519", "ssh-rsa, id_rsa"})
    void sshNeedsATrustedServerAndAKnownKey(String keyType, String fileName) throws Exception {
        KeyPair key = KeyUtils.generateKeyPair(keyType, keyType.equals("ssh-rsa") ? 2048 : 256);
        try (OutputStream file = Files.newOutputStream(
                Files.createDirectories(other.home.resolve(".ssh")).resolve(fileName))) {
            OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(key, "", null, file);
        }
        try (SshServer ssh = SshServer.setUpDefaultServer()) {
            ssh.setHost("127.0.0.1");
            ssh.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
            ssh.setPublickeyAuthenticator(
                    (user, offered, session) -> user.equals("git") && KeyUtils.compareKeys(offered, key.getPublic()));
            ssh.setCommandFactory((channel, command) -> new GitCommand(command, server.repository()));
            ssh.start();
            String address = "ssh://git@127.0.0.1:" + ssh.getPort() + "/team/app.git";

            other.isTrusting = false;
            assertThatIOException()
                    .isThrownBy(() -> other.clones(address))
                    .withMessageContaining("SSH key is not trusted");
            other.isTrusting = true;
            assertThatIOException()
                    .isThrownBy(() -> other.clones(address.replace("git@", "guest@")))
                    .withMessageContaining("refused your SSH key");
            other.clones(address).types("title", "Over SSH").commits().pushes();
        }

        assertThat(other.asked).containsExactly("trust", "trust");
        one.pulls();
        assertThat(one.texts()).startsWith("Over SSH");
    }

    @ParameterizedTest
    @CsvSource({
        "https://github.com/team/app.git, true",
        "git@github.com:team/app.git, true",
        "ssh://git@host:22/app, true",
        "/srv/app.git, true",
        "https://me:secret@host/app.git, false",
        "https://ghp_abc@github.com/team/app, false",
        "ext::sh -c x, false",
        "ftp://host/app, false",
        "app, false",
        "'', false"
    })
    void addressesAreChecked(String address, boolean isTaken) {
        assertThat(Remote.objectionTo(address).isEmpty()).isEqualTo(isTaken);
    }

    /** Hands an SSH channel to command-line git. */
    private static final class GitCommand extends AbstractCommandSupport {
        private final Path repository;

        GitCommand(String command, Path repository) {
            super(command, null);
            this.repository = repository;
        }

        @Override
        public void run() {
            try {
                Process git = new ProcessBuilder(
                                "git",
                                getCommand().contains("receive-pack") ? "receive-pack" : "upload-pack",
                                repository.toString())
                        .start();
                new Thread(() -> pipe(getInputStream(), git.getOutputStream())).start();
                pipe(git.getInputStream(), getOutputStream());
                onExit(git.onExit().join().exitValue());
            } catch (IOException failure) {
                onExit(1, failure.toString());
            }
        }

        private void pipe(InputStream from, OutputStream to) {
            byte[] piece = new byte[8192];
            try (to) {
                for (int length = from.read(piece); length >= 0; length = from.read(piece)) {
                    to.write(piece, 0, length);
                    to.flush();
                }
            } catch (IOException hungUp) {
                onExit(1, hungUp.toString());
            }
        }
    }
}
