package dev.soba.backend.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.auth.Accounts;
import dev.soba.backend.auth.MailLinks;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Records;
import dev.soba.backend.schema.SystemTables;
import java.util.List;

/** Signing up, logging in and out, and asking for mails. */
record UserRoutes(Accounts accounts, Records records, MailLinks links) {
    private static final String SESSION_TOKEN = "sessionToken";

    void addTo(ParseRoutes routes) {
        routes.add("POST users", this::signUp);
        routes.add("POST classes/_User", this::signUp);
        for (String method : List.of("GET", "POST")) {
            routes.add(
                    method + " login",
                    call -> user(
                            call,
                            accounts.logIn(
                                    name(call),
                                    call.text("password"),
                                    call.http().ip())));
            routes.add(
                    method + " verifyPassword",
                    call -> accounts.profile(
                            accounts.verify(
                                    name(call),
                                    call.text("password"),
                                    call.http().ip()),
                            call.view()));
        }
        routes.add("POST loginAs", this::impersonate);
        routes.add("POST logout", this::logOut);
        routes.add(
                "GET users/me",
                call -> withToken(call, accounts.profile(call.user().id(), call.view())));
        routes.add(
                "GET sessions/me",
                call -> withToken(
                        call,
                        records.get(
                                Caller.ADMIN, SystemTables.SESSION, call.user().sessionId(), call.view())));
        routes.add("POST requestPasswordReset", call -> mail(call, MailLinks.Purpose.RESET_PASSWORD));
        routes.add("POST verificationEmailRequest", call -> mail(call, MailLinks.Purpose.VERIFY_EMAIL));
    }

    private JsonNode signUp(ParseCall call) {
        return call.created(user(call, accounts.signUp(call.callerWithoutSession(), call.body())));
    }

    private JsonNode impersonate(ParseCall call) {
        call.requireAdmin();
        return user(call, accounts.impersonate(call.text("userId")));
    }

    private JsonNode logOut(ParseCall call) {
        call.caller().user().ifPresent(accounts.sessions()::close);
        return call.body().objectNode();
    }

    private JsonNode mail(ParseCall call, MailLinks.Purpose purpose) {
        links.request(purpose, call.text(SystemTables.EMAIL));
        return call.body().objectNode();
    }

    private static String name(ParseCall call) {
        return call.parameters().text(SystemTables.USERNAME).orElseGet(() -> call.text(SystemTables.EMAIL));
    }

    private JsonNode user(ParseCall call, Accounts.LoggedIn session) {
        return accounts.profile(session.userId(), call.view()).put(SESSION_TOKEN, session.sessionToken());
    }

    private static JsonNode withToken(ParseCall call, ObjectNode record) {
        return record.put(SESSION_TOKEN, call.envelope().sessionToken().orElseThrow());
    }
}
