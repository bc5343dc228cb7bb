package dev.soba.app.git;

import dev.soba.app.git.Snapshot.Branch;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Project;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Someone with a copy of a small project, who answers a transfer's questions from a list. */
public final class Designer implements Questions {
    private static final Project APP = Sketch.main("""
            {id: 'page', type: 'Group', x: 0, y: 0, children: [
              {id: 'title', type: 'Text', label: 'Title', parameters: {text: 'Hello'}},
              {id: 'note', type: 'Text', label: 'Note', parameters: {text: 'Soon'}}]}""");

    final Deque<String> answers = new ArrayDeque<>(List.of(GitServer.TOKEN));
    final List<String> asked = new ArrayList<>();
    final Path home;
    final Login login;
    boolean isTrusting = true;
    Path folder;

    public Designer(Path home) {
        this.home = home;
        folder = home.resolve("app");
        login = new Login(SecretStore.inFile(new SobaHome(home)), this, home);
    }

    public static Progress unwatched() {
        return new Progress((task, share) -> {});
    }

    public Designer starts() throws IOException {
        Files.createDirectories(folder);
        save(APP);
        ProjectRepository.start(Sketch.CATALOGUE, folder).setAuthor("Designer", "designer@example.com");
        return commits();
    }

    public Designer publishesTo(String address) throws IOException {
        repository().remote().setAddress(address);
        return pushes();
    }

    Designer clones(String address) throws IOException {
        folder = Remote.cloneInto(folder, address, login, unwatched());
        repository().setAuthor("Colleague", "colleague@example.com");
        return this;
    }

    public Designer types(String node, String text) throws IOException {
        save(Sketch.withParameter(project(), node, "text", text));
        return this;
    }

    Designer writes(String path, String content) throws IOException {
        Files.writeString(folder.resolve(path), content);
        return this;
    }

    public Designer commits() throws IOException {
        repository().workingCopy().commit("Work");
        return this;
    }

    public Designer pushes() throws IOException {
        repository().remote().push(login, unwatched());
        return this;
    }

    public Merging.Outcome pulls() throws IOException {
        repository().remote().fetch(login, unwatched());
        return repository().merging().mergeFetched();
    }

    Designer branches(String name) throws IOException {
        repository().branches().create(name);
        return this;
    }

    Designer switchesTo(String name) throws IOException {
        repository()
                .branches()
                .switchTo(look().branches().stream()
                        .filter(branch -> branch.name().equals(name))
                        .findFirst()
                        .orElseThrow());
        return this;
    }

    Merging.Outcome merges(String name) throws IOException {
        return repository().merging().merge(new Branch(name, true));
    }

    public List<String> texts() throws IOException {
        return textsIn(project());
    }

    public static List<String> textsIn(Project project) {
        Graph graph = project.component("/Main").orElseThrow().graph();
        return Stream.of("title", "note")
                .map(id -> graph.node(id).orElseThrow().parameters().get("text").asText())
                .toList();
    }

    ProjectRepository repository() throws IOException {
        return ProjectRepository.of(Sketch.CATALOGUE, folder).orElseThrow();
    }

    Snapshot look() throws IOException {
        return repository().workingCopy().look();
    }

    Project project() throws IOException {
        return ProjectCodec.decode(Files.readAllBytes(folder.resolve(ProjectFile.NAME)));
    }

    void save(Project project) throws IOException {
        Files.write(folder.resolve(ProjectFile.NAME), ProjectCodec.encode(project));
    }

    @Override
    public boolean trusts(String warning) {
        asked.add("trust");
        return isTrusting;
    }

    @Override
    public Optional<String> passphrase(String prompt) {
        return Optional.empty();
    }

    @Override
    public Optional<String> token(String host, boolean wasRefused) {
        asked.add(wasRefused ? "another token" : "token");
        return Optional.ofNullable(answers.poll());
    }
}
