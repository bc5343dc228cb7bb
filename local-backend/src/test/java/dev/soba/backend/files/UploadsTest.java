package dev.soba.backend.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.ServedTest;
import dev.soba.backend.TestClient;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsTest extends ServedTest {
    private JsonNode upload(String name, String content) {
        String path = "/parse/files/"
                + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        return anyone.send("POST", path, content.getBytes(StandardCharsets.UTF_8))
                .ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mein Foto (1).png", "100% a+b;c#d?.txt", "名前", "CON", "a\"b.txt"})
    void aFileComesBackUnderAnyName(String name) {
        JsonNode file = upload(name, "content");

        assertThat(file.path("name").asText()).endsWith(name);
        assertThat(anyone.get(file.path("url").asText()).response().body()).isEqualTo("content");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.html", "page.XHTML", "script.js", "image.svg", "data.xml"})
    void aFileCannotRunAsAPage(String name) {
        TestClient.Answer answer =
                anyone.get(upload(name, "<script>alert(1)</script>").path("url").asText());

        assertThat(answer.header("Content-Security-Policy")).startsWith("sandbox;");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(answer.header("Content-Type"))
                .isEqualTo(name.endsWith("svg") ? "image/svg+xml" : "application/octet-stream");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..%2Fadmin-key", "..%5Cadmin-key", "%2E%2E", "a%0Ab"})
    void aNameCannotLeaveTheFolder(String name) {
        assertThat(anyone.send("POST", "/parse/files/" + name, new byte[1]).status())
                .isBetween(400, 405);
        assertThat(anyone.get("/parse/files/soba/" + name).status()).isBetween(400, 404);
    }

    @Test
    void aBrowserKeepsAFileOnlyUntilItIsDeleted() {
        JsonNode file = upload("a.txt", "content");
        String url = file.path("url").asText();
        TestClient.Answer first = anyone.get(url);
        TestClient again = anyone.with("If-None-Match", first.header("ETag"));

        assertThat(first.header("Cache-Control")).contains("no-cache");
        assertThat(again.get(url).status()).isEqualTo(304);
        admin.delete("/parse/files/" + file.path("name").asText()).ok();
        assertThat(again.get(url).status()).isEqualTo(404);
    }

    @Test
    void servesPartsOfAVideo() {
        TestClient.Answer part = anyone.with("Range", "bytes=2-4")
                .get(upload("a.mp4", "0123456789").path("url").asText());

        assertThat(part.status()).isEqualTo(206);
        assertThat(part.response().body()).isEqualTo("234");
    }

    @Test
    void anOversizedFileLeavesNothing() throws IOException {
        Uploads uploads = new Uploads(new FolderFiles(folder.resolve("other")));

        assertThatThrownBy(() -> uploads.save("big", new ByteArrayInputStream(new byte[(50 << 20) + 1])))
                .hasMessageContaining("limit of 50 MB");
        assertThat(folder.resolve("other/files")).isEmptyDirectory();
    }

    @Test
    void twoHundredUploadsAtOnceAllGetTheirRecord() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(200);
        List<Future<String>> ids = clients.invokeAll(IntStream.range(0, 200)
                .<Callable<String>>mapToObj(number -> () -> anyone.post(
                                "/api/Photos",
                                "{n: %d, file: {__type: 'File', name: %s}}",
                                number,
                                upload("p.txt", (number + " ").repeat(5000)).path("name"))
                        .id())
                .toList());
        clients.shutdown();

        for (int number = 0; number < 200; number++) {
            String url = anyone.get("/api/Photos/" + ids.get(number).get())
                    .ok()
                    .at("/file/url")
                    .asText();
            assertThat(anyone.get(url).response().body()).isEqualTo((number + " ").repeat(5000));
        }
    }
}
