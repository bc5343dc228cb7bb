package dev.soba.backend.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.PostgresServer;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Discovery against the makers' own servers. */
class RealServersTest {
    private static final String TABLES = """
            create type mood as enum ('calm', 'wild');
            create table authors (id uuid primary key default gen_random_uuid(), name text not null);
            create table items (id serial primary key, title varchar(80) not null, code text unique, price numeric, mood mood,
                tags text[], extra jsonb, created_at timestamptz not null default now(), author_id uuid references authors);
            create table likes (item_id int references items, author_id uuid references authors, primary key (item_id, author_id));
            """;

    @TempDir
    Path folder;

    private static OutsideSchema schemaOf(OutsideBackend backend, String secret) throws IOException {
        return new Discovery(backend, Optional.of(secret)).schema();
    }

    private static String findings(OutsideBackend backend, String secret) {
        return new Discovery(backend, Optional.of(secret))
                .test().findings().stream()
                        .map(finding -> finding.level() + " " + finding.text())
                        .collect(Collectors.joining("\n"));
    }

    private static OutsideBackend withKey(OutsideBackend backend, AuthMethod method, String key) {
        return backend.with(backend.fields()
                .with("auth", Fields.EMPTY.with("method", method.id()).with("key", key)));
    }

    @Test
    void pocketBase() throws Exception {
        try (Peer peer = Peers.pocketBase(folder)) {
            peer.admin("POST", "/api/collections", """
                    {"name":"items","indexes":["CREATE UNIQUE INDEX `one` ON `items` (`title`)"],"schema":[
                     {"name":"title","type":"text","required":true},
                     {"name":"mood","type":"select","options":{"maxSelect":1,"values":["calm","wild"]}},
                     {"name":"owner","type":"relation","options":{"collectionId":"_pb_users_auth_","maxSelect":1}},
                     {"name":"fans","type":"relation","options":{"collectionId":"_pb_users_auth_"}}]}""");
            OutsideBackend backend = OutsideBackend.of("b", ServiceKind.POCKETBASE, peer.url());
            String login = Peers.ADMIN_EMAIL + ":" + Peers.ADMIN_PASSWORD;

            assertThat(Outline.of(schemaOf(backend, login), "items"))
                    .containsExactly(
                            "id string unique readOnly",
                            "title string required unique",
                            "mood enum [calm, wild]",
                            "owner relation-one users",
                            "fans relation-many users",
                            "created datetime readOnly",
                            "updated datetime readOnly");
            assertThat(findings(backend, login)).contains("shows 2 tables").doesNotContain("FAILURE", "WARNING");
            assertThat(findings(backend, Peers.ADMIN_EMAIL + ":wrong"))
                    .contains("FAILURE PocketBase did not let the superuser log in");
            assertThat(findings(withKey(backend, AuthMethod.STATIC_TOKEN, "wrong"), ""))
                    .contains("refuses the app's key");
            assertThatThrownBy(() -> schemaOf(backend, "")).hasMessageContaining("only with an admin secret");
            for (ServiceKind other :
                    List.of(ServiceKind.DIRECTUS, ServiceKind.SUPABASE, ServiceKind.PARSE, ServiceKind.GRAPHQL)) {
                assertThat(findings(OutsideBackend.of("b", other, peer.url()), ""))
                        .contains("but not as");
            }
        }
    }

    @Test
    void postgrest() throws Exception {
        Peers.program("POSTGREST");
        try (PostgresServer postgres = new PostgresServer(folder)) {
            String database = postgres.create("shop");
            postgres.run("shop", TABLES + "create role anon; grant all on all tables in schema public to anon;");
            try (Peer peer = Peers.postgrest(folder, database)) {
                OutsideBackend backend = OutsideBackend.of("b", ServiceKind.SUPABASE, peer.url());
                OutsideSchema schema = schemaOf(backend, "");

                assertThat(new Discovery(backend, Optional.empty())
                                .detected()
                                .options()
                                .text("plainPostgrest"))
                        .contains("true");
                assertThat(Outline.of(schema, "items"))
                        .containsExactly(
                                "id integer unique",
                                "title string required",
                                "code text",
                                "price number",
                                "mood enum [calm, wild]",
                                "tags array",
                                "extra json",
                                "created_at datetime",
                                "author_id relation-one authors");
                assertThat(schema.tables()).extracting(OutsideTable::primaryKey).containsExactly("id", "id", "");
                assertThat(findings(backend, "")).contains("PostgREST answers").doesNotContain("FAILURE", "WARNING");
                assertThat(findings(withKey(backend, AuthMethod.PUBLIC_KEY, "a.b.c"), ""))
                        .contains("refuses the app's key");
                assertThat(findings(OutsideBackend.of("b", ServiceKind.SUPABASE, peer.url() + "/api"), ""))
                        .endsWith("answers at " + peer.url() + ".");
            }
        }
    }

    @Test
    void postGraphile() throws Exception {
        Peers.program("POSTGRAPHILE");
        try (PostgresServer postgres = new PostgresServer(folder)) {
            String database = postgres.create("shop");
            postgres.run("shop", TABLES);
            try (Peer peer = Peers.postGraphile(folder, database, true)) {
                OutsideSchema schema = schemaOf(OutsideBackend.of("b", ServiceKind.GRAPHQL, peer.url()), "");
                Fields operations = schema.table("Item").orElseThrow().extras().fields("operations");

                assertThat(Outline.of(schema, "Item"))
                        .containsExactly(
                                "id integer unique",
                                "title string required",
                                "code string",
                                "price float",
                                "mood enum [CALM, WILD]",
                                "tags array",
                                "extra json",
                                "createdAt datetime",
                                "authorId relation-one Author");
                assertThat(operations.text("filter")).contains("full");
                assertThat(operations.fields("order").text("createdAt")).contains("CREATED_AT");
                assertThat(schema.table("Like")
                                .orElseThrow()
                                .extras()
                                .fields("operations")
                                .keys())
                        .contains("create")
                        .doesNotContain("update", "delete");
                assertThat(run(peer, operations, "create", "{\"data\":{\"title\":\"One\"}}"))
                        .contains("\"row\":{\"title\":\"One\"}");
                assertThat(run(peer, operations, "update", "{\"id\":1,\"data\":{\"title\":\"Two\"}}"))
                        .contains("Two");
                assertThat(run(peer, operations, "list", "{\"where\":{\"title\":{\"includes\":\"w\"}}}"))
                        .contains("\"rows\":[{\"title\":\"Two\"}],\"total\":1");
                assertThat(run(peer, operations, "delete", "{\"id\":1}")).contains("Two");
                assertThat(new Discovery(
                                        OutsideBackend.of(
                                                "b",
                                                ServiceKind.GRAPHQL,
                                                peer.url().replace("/graphql", "")),
                                        Optional.empty())
                                .test()
                                .betterUrl())
                        .contains(peer.url());
            }
            try (Peer peer = Peers.postGraphile(folder, database, false)) {
                Fields operations = schemaOf(OutsideBackend.of("b", ServiceKind.GRAPHQL, peer.url()), "")
                        .table("Item")
                        .orElseThrow()
                        .extras()
                        .fields("operations");

                assertThat(operations.text("filter")).contains("equality");
                assertThat(run(peer, operations, "list", "{\"where\":{\"title\":\"None\"}}"))
                        .contains("\"total\":0");
            }
        }
    }

    private static String run(Peer peer, Fields operations, String name, String variables) throws Exception {
        JsonNode query = Json.of(operations.text(name).orElseThrow().replace("...F", "title"));
        return peer.admin("POST", "", "{\"query\":%s,\"variables\":%s}".formatted(query, variables))
                .path("data")
                .toString();
    }

    @Test
    void parseServer() throws Exception {
        Peers.program("PARSE_SERVER");
        try (PostgresServer postgres = new PostgresServer(folder);
                Peer peer = Peers.parseServer(
                        folder,
                        postgres.create("parse"),
                        JsonNodeFactory.instance.objectNode().put("javascriptKey", "js"))) {
            peer.admin("POST", "/schemas/Item", """
                    {"fields":{"title":{"type":"String","required":true},"place":{"type":"GeoPoint"},
                     "owner":{"type":"Pointer","targetClass":"_User"},"fans":{"type":"Relation","targetClass":"_User"}}}""");
            OutsideBackend nameless = OutsideBackend.of("b", ServiceKind.PARSE, peer.url());
            OutsideBackend backend = nameless.withOption("appId", Peers.PARSE_APP_ID);
            OutsideSchema schema = schemaOf(backend, Peers.PARSE_MASTER_KEY);

            assertThat(Outline.of(schema, "Item"))
                    .containsExactlyInAnyOrder(
                            "createdAt datetime readOnly",
                            "updatedAt datetime readOnly",
                            "title string required",
                            "place geopoint",
                            "owner relation-one _User",
                            "fans relation-many _User");
            assertThat(schema.table("_User").orElseThrow().extras().has("isSystem"))
                    .isTrue();
            assertThatThrownBy(() -> schemaOf(nameless, Peers.PARSE_MASTER_KEY)).hasMessageContaining("--app-id");
            assertThat(findings(withKey(backend, AuthMethod.PUBLIC_KEY, "js"), Peers.PARSE_MASTER_KEY))
                    .doesNotContain("FAILURE", "WARNING");
            assertThat(findings(withKey(backend, AuthMethod.PUBLIC_KEY, "wrong"), ""))
                    .contains("It refuses the app");
            assertThat(findings(withKey(backend, AuthMethod.PUBLIC_KEY, Peers.PARSE_MASTER_KEY), ""))
                    .contains("has admin rights");
            assertThat(findings(
                            OutsideBackend.of("b", ServiceKind.PARSE, peer.url().replace("/parse", "")), ""))
                    .contains("answers at " + peer.url());
        }
    }

    @Test
    void directus() throws Exception {
        try (Peer peer = Peers.directus(folder)) {
            for (String name : List.of("authors", "items")) {
                peer.admin("POST", "/collections", """
                        {"collection":"%s","schema":{},"meta":{},"fields":[
                         {"field":"id","type":"integer","schema":{"is_primary_key":true,"has_auto_increment":true}},
                         {"field":"title","type":"string","meta":{"required":true}},
                         {"field":"line","type":"alias","meta":{"special":["alias","no-data"]}},
                         {"field":"made","type":"timestamp","meta":{"special":["date-created"]}}]}""".formatted(name));
            }
            peer.admin(
                    "POST", "/fields/items", "{\"field\":\"author\",\"type\":\"integer\",\"schema\":{},\"meta\":{}}");
            peer.admin(
                    "POST",
                    "/fields/authors",
                    "{\"field\":\"works\",\"type\":\"alias\",\"meta\":{\"special\":[\"o2m\"]}}");
            peer.admin(
                    "POST",
                    "/relations",
                    "{\"collection\":\"items\",\"field\":\"author\",\"related_collection\":\"authors\",\"meta\":{\"one_field\":\"works\"}}");
            peer.admin("POST", "/users", "{\"email\":\"app@example.com\",\"token\":\"modest\"}");
            OutsideBackend backend = OutsideBackend.of("b", ServiceKind.DIRECTUS, peer.url());
            OutsideSchema schema = schemaOf(backend, Peers.DIRECTUS_TOKEN);

            assertThat(Outline.of(schema, "items"))
                    .containsExactlyInAnyOrder(
                            "id integer unique",
                            "title string required",
                            "made datetime readOnly",
                            "author relation-one authors");
            assertThat(Outline.of(schema, "authors")).contains("works relation-many items");
            assertThat(findings(withKey(backend, AuthMethod.STATIC_TOKEN, "modest"), Peers.DIRECTUS_TOKEN))
                    .contains("accepts the app's key", "shows 2 tables")
                    .doesNotContain("FAILURE", "WARNING");
            assertThat(findings(withKey(backend, AuthMethod.STATIC_TOKEN, Peers.DIRECTUS_TOKEN), ""))
                    .contains("has admin rights");
            assertThat(findings(withKey(backend, AuthMethod.STATIC_TOKEN, "wrong"), "wrong"))
                    .contains("refuses the app's key", "refused the admin secret");
        }
    }

    @Test
    void firestore() throws Exception {
        try (Peer peer = Peers.firestore(folder)) {
            peer.admin("POST", "/documents/items", """
                    {"fields":{"price":{"integerValue":"1"},"note":{"nullValue":null},"odd":{"stringValue":"a"},
                     "author":{"referenceValue":"projects/demo-soba/databases/(default)/documents/authors/ann"}}}""");
            peer.admin("POST", "/documents/items", """
                    {"fields":{"price":{"doubleValue":1.5},"note":{"stringValue":"b"},"odd":{"booleanValue":true},
                     "made":{"timestampValue":"2024-01-01T00:00:00Z"}}}""");
            OutsideBackend backend = OutsideBackend.of("b", ServiceKind.FIREBASE, peer.url());

            assertThat(Outline.of(schemaOf(backend, Peers.FIRESTORE_TOKEN), "items"))
                    .containsExactly(
                            "author relation-one authors",
                            "made datetime",
                            "note string",
                            "odd unknown",
                            "price float");
            assertThat(findings(backend, Peers.FIRESTORE_TOKEN))
                    .contains("shows 1 table")
                    .doesNotContain("FAILURE", "WARNING");
        }
    }
}
