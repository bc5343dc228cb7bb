package dev.soba.target.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Position;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import dev.soba.target.compile.LiveCompiler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewServerTest {
    @TempDir
    Path home;

    private PreviewServer server;

    @BeforeEach
    void start() throws IOException {
        Path folder = Files.createDirectory(home.resolve("project"));
        for (String name : List.of("project/photo.png", "project/project.json", "project/.env", "outside.txt")) {
            Files.writeString(home.resolve(name), "content");
        }
        server = PreviewServer.start(Sketch.CATALOGUE, folder, errors -> {});
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/photo.png, 200",
        "/soba-icons/material-icons.woff, 200",
        "/project.json, 404",
        "/.env, 404",
        "/%2eenv, 404",
        "/../outside.txt, 404",
        "/%2e%2e/outside.txt, 404"
    })
    void servesOnlyTheFilesOfTheApp(String path, int status) throws IOException {
        assertThat(statusOf(path, "Host: " + server.url().getAuthority())).isEqualTo(status);
    }

    @Test
    void refusesOtherSites() throws IOException {
        assertThat(statusOf("/", "Host: other.example:" + server.url().getPort()))
                .isEqualTo(403);
        assertThat(statusOf("/", "Host: " + server.url().getAuthority() + "\r\nOrigin: http://other.example"))
                .isEqualTo(403);
    }

    @Test
    void movingANodeIsNoRevision() {
        Project project = Sketch.main("{id: 'root', type: 'Group'}");
        Project moved = project.mapNodes(node -> node.at(new Position(40, 50)));
        Revision revision = Revision.first(project, new LiveCompiler(Sketch.CATALOGUE).compile(project));

        assertThat(revision.next(moved, new SinglePage(), new LiveCompiler(Sketch.CATALOGUE).compile(moved)))
                .isSameAs(revision);
    }

    @Test
    void aPageThatIsUpToDateGetsOnlyWhatChanged() {
        LiveCompiler compiler = new LiveCompiler(Sketch.CATALOGUE);
        Project project = Sketch.main(
                "{id: 'root', type: 'Group'}, {id: 'kept', type: 'Counter'}, {id: 'words', type: 'String'}");
        Project edited = Sketch.withParameter(project, "words", "value", "Hello");
        Revision first = Revision.first(project, compiler.compile(project));
        Revision second = first.next(edited, new SinglePage(), compiler.compile(edited));

        assertThat(second.updateFrom(first.number())).contains("Hello").doesNotContain("kept");
        assertThat(second.updateFrom(0)).contains("Hello", "kept");
    }

    private int statusOf(String path, String headers) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getAllByName(server.url().getHost())[0],
                server.url().getPort())) {
            socket.getOutputStream().write(("GET " + path + " HTTP/1.1\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }
}
