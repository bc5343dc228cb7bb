package dev.soba.backend.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.ServedTest;
import dev.soba.backend.TestClient;
import dev.soba.backend.mail.Mail;
import dev.soba.backend.mail.Outbox;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.settings.MailSettings;
import dev.soba.backend.settings.SettingsFile;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.wiser.Wiser;

class AccountsTest extends ServedTest {
    private TestClient signUp(String name) {
        String token = anyone.post(
                        "/parse/users", "{username: '%s', password: 'old', email: '%s@example.com'}", name, name)
                .ok()
                .path("sessionToken")
                .asText();
        return anyone.with("X-Parse-Session-Token", token);
    }

    private TestClient.Answer logIn(String name, String password) {
        return anyone.post("/parse/login", "{username: '%s', password: '%s', _method: 'GET'}", name, password);
    }

    private String linkMailedTo(String address) throws InterruptedException {
        String text = await(() -> backend.data().outbox().latest().stream()
                        .map(Outbox.Entry::mail)
                        .filter(mail -> mail.to().equals(address))
                        .findFirst())
                .text();
        return text.lines()
                .filter(line -> line.startsWith(backend.address().toString()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void namesAndAddressesAreTakenInAnyCase() {
        String id = signUp("Ann").userId();

        anyone.post("/parse/users", "{username: 'ANN ', password: 'x'}").isRefused(400, "user name already exists");
        anyone.post("/api/_User", "{username: 'other', password: 'x', email: 'ann@EXAMPLE.com'}")
                .isRefused(409, "address already exists");
        anyone.post("/parse/users", "{username: 'other'}").isRefused(400, "password is required");
        assertThat(logIn("ann@example.com", "old").id()).isEqualTo(id);
    }

    @Test
    void allOfALongPasswordCounts() {
        String start = "ü".repeat(80);
        anyone.post("/parse/users", "{username: 'long', password: '%sa'}", start)
                .ok();

        logIn("long", start + "b").isRefused(404, "is wrong");
        assertThat(logIn("long", start + "a").status()).isEqualTo(200);
    }

    @Test
    void aUserIsPrivateAndChangedOnlyByItself() {
        TestClient bea = user("bea");
        TestClient cal = user("cal");
        String path = "/parse/users/" + bea.userId();
        assertThat(cal.get("/parse/users").each("username")).containsExactly("cal");

        bea.put(path, "{ACL: {'*': {read: true, write: true}}}").ok();

        assertThat(cal.get(path).ok().has("email")).isFalse();
        cal.put(path, "{password: 'mine'}").isRefused(400, "only by that user");
        bea.put(path, "{emailVerified: true}").isRefused(403, "through the link");
        bea.post("/parse/classes/_Session", "{}").isRefused(403, "may not add");
        bea.put(path, "{ACL: {}}").ok();
        assertThat(bea.get(path).ok().path("email").asText()).isEqualTo("bea@example.com");
    }

    @Test
    void sessionsEnd() {
        TestClient first = signUp("dan");
        TestClient second = anyone.with(
                "X-Parse-Session-Token",
                logIn("dan", "old").ok().path("sessionToken").asText());
        second.put("/parse/users/" + second.userId(), "{password: 'new'}").ok();
        first.get("/parse/users/me").isRefused(400, "session has ended");
        second.post("/parse/logout", "{}").ok();
        second.get("/api/Any").isRefused(401, "session has ended");

        TestClient old = user("old");
        clock.advance(Duration.ofDays(366));
        old.get("/parse/users/me").isRefused(400, "session has ended");
    }

    @Test
    void guessingIsCutOffForAWhile() {
        signUp("eva");
        IntStream.range(0, 10).forEach(guess -> logIn("eva", "guess").isRefused(404, "is wrong"));

        logIn("EVA", "old").isRefused(429, "Try again in 5 minutes");
        clock.advance(Duration.ofMinutes(6));
        assertThat(logIn("eva", "old").status()).isEqualTo(200);
    }

    @Test
    void aResetLinkWorksOnce() throws InterruptedException {
        TestClient before = signUp("fay");
        anyone.post("/parse/requestPasswordReset", "{email: 'nobody@example.com'}")
                .ok();
        anyone.post("/parse/requestPasswordReset", "{email: 'FAY@example.com'}").ok();
        String link = linkMailedTo("fay@example.com");
        TestClient browser = anyone.with("Content-Type", "application/x-www-form-urlencoded");
        byte[] form = "new_password=n%C3%A9w".getBytes(StandardCharsets.UTF_8);

        assertThat(anyone.get(link).response().body()).contains("<form");
        assertThat(anyone.get(link.replace("request_password_reset", "verify_email"))
                        .response()
                        .body())
                .contains("Invalid");
        assertThat(browser.send("POST", link, form).response().body()).contains("Password successfully reset");
        assertThat(browser.send("POST", link, form).response().body()).contains("Invalid Link");
        assertThat(logIn("fay", "néw").status()).isEqualTo(200);
        before.get("/parse/users/me").isRefused(400, "session has ended");
    }

    @Test
    void aResetLinkExpires() throws InterruptedException {
        user("gus");
        anyone.post("/parse/requestPasswordReset", "{email: 'gus@example.com'}").ok();
        String link = linkMailedTo("gus@example.com");
        clock.advance(Duration.ofMinutes(61));

        assertThat(anyone.get(link).response().body()).contains("Invalid Link");
    }

    @Test
    void aNewAddressIsVerifiedThroughItsMail() throws InterruptedException {
        backend.data().settings().set(BackendSettings.DEFAULT.withVerifiesEmails(true));
        TestClient hal = user("hal");
        String link = linkMailedTo("hal@example.com");
        backend.data().settings().set(BackendSettings.DEFAULT);

        assertThat(anyone.get(link).response().body()).contains("Successfully verified your email");
        assertThat(hal.get("/parse/users/me").ok().path("emailVerified").asBoolean())
                .isTrue();
        assertThat(hal.put("/api/_User/" + hal.userId(), "{email: 'h@example.com'}")
                        .ok()
                        .path("emailVerified")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void mailGoesThroughSmtpAndFallsBackToTheOutbox() throws Exception {
        Wiser server = Wiser.create(SMTPServer.port(0).bindAddress(InetAddress.getLoopbackAddress()));
        server.start();
        MailSettings mail = new MailSettings(
                "127.0.0.1",
                server.getServer().getPortAllocated(),
                MailSettings.Security.NONE,
                "",
                "App <app@example.com>");
        backend.data().settings().set(BackendSettings.DEFAULT.withMail(Optional.of(mail)));
        try {
            backend.data().mailer().sendNow(new Mail("ida@example.com", "Grüße\r\nBcc: x@example.com", "Hi"));
            assertThat(server.getMessages()).hasSize(1);
            assertThat(server.getMessages().get(0).getMimeMessage().getSubject())
                    .isEqualTo("Grüße Bcc: x@example.com");
            assertThat(SettingsFile.in(folder).get().mail()).contains(mail);
            server.stop();

            user("ida");
            anyone.post("/parse/requestPasswordReset", "{email: 'ida@example.com'}")
                    .ok();
            linkMailedTo("ida@example.com");
            assertThat(admin.get("/api/_outbox").each("failure").get(0)).contains("did not take the mail");
        } finally {
            backend.data().settings().set(BackendSettings.DEFAULT);
        }
    }
}
