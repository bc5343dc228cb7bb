package dev.soba.backend.parse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.auth.MailLinks;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Parameters;
import dev.soba.backend.query.Dialect;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;

/**
 * The pages that the links in mails lead to. Noodl's nodes look for Parse Server's words in them, so the headings are
 * part of the protocol.
 */
record LinkPages(MailLinks links) {
    private static final String RESET = "/parse/apps/{application}/request_password_reset";
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <style>
              :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
              body { display: grid; place-content: center; min-height: 90vh; margin: 0 24px }
              main, form { display: grid; gap: 12px; max-width: 22rem }
              h1 { font-size: 1.4rem; line-height: 1.25; margin: 0 }
              p { margin: 0; opacity: .75 }
              input, button { font: inherit; padding: 10px 14px; border-radius: 8px; border: 1px solid #8888 }
              button { background: #4f46e5; border-color: #4f46e5; color: white; cursor: pointer }
            </style>
            <main><h1>%1$s</h1>%2$s</main>
            </html>
            """;
    /** With no action, the form goes to the address that holds the token. */
    private static final String FORM = """
            <form method="post">
              <label for="password">New password</label>
              <input id="password" name="new_password" type="password" autocomplete="new-password" required autofocus>
              <button>Save password</button>
            </form>""";

    void addTo(RoutesConfig server) {
        server.get("/parse/apps/{application}/verify_email", this::verify);
        server.get(RESET, this::askForPassword);
        server.post(RESET, this::reset);
    }

    private void verify(Context http) {
        if (links.verifyEmail(Parameters.of(http, Dialect.PARSE).text("token").orElse(""))) {
            show(http, "Successfully verified your email", "<p>You can close this page.</p>");
        } else {
            showExpired(http, "Invalid Verification Link");
        }
    }

    private void askForPassword(Context http) {
        if (links.isValid(
                MailLinks.Purpose.RESET_PASSWORD,
                Parameters.of(http, Dialect.PARSE).text("token").orElse(""))) {
            show(http, "Set a new password", FORM);
        } else {
            showExpired(http, "Invalid Link");
        }
    }

    private void reset(Context http) {
        ObjectNode values = Parameters.of(http, Dialect.PARSE).values();
        if (http.isFormUrlencoded()) {
            http.formParamMap().forEach((name, texts) -> texts.forEach(text -> values.put(name, text)));
        } else {
            values.setAll(Bodies.object(http));
        }
        if (links.resetPassword(
                values.path("token").asText(), values.path("new_password").asText())) {
            show(http, "Password successfully reset", "<p>Go back to the app and log in with it.</p>");
        } else {
            showExpired(http, "Invalid Link");
        }
    }

    private static void showExpired(Context http, String heading) {
        show(http, heading, "<p>This link has expired or was used already. Ask the app for a new one.</p>");
    }

    private static void show(Context http, String heading, String content) {
        http.header(
                        Header.CONTENT_SECURITY_POLICY,
                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")
                .header(Header.CACHE_CONTROL, "no-store")
                .contentType("text/html; charset=utf-8")
                .result(PAGE.formatted(heading, content));
    }
}
