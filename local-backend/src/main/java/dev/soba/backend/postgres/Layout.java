package dev.soba.backend.postgres;

import dev.soba.backend.refusal.Reason;
import dev.soba.backend.sql.Sql;
import java.util.List;
import java.util.Objects;

/** Makes Soba's own tables in a schema that has no others, and checks their format. */
final class Layout {
    private static final int VERSION = 1;

    private static final String TABLES = """
            CREATE TABLE soba_format (version integer PRIMARY KEY);
            CREATE TABLE soba_schema (revision bigint PRIMARY KEY, definition text NOT NULL);
            CREATE TABLE soba_relations (
                table_name text COLLATE "C", field text COLLATE "C", owner text COLLATE "C", target text COLLATE "C",
                PRIMARY KEY (table_name, field, owner, target));
            CREATE INDEX ON soba_relations (table_name, field, target);
            CREATE SEQUENCE ages;
            CREATE TABLE head (single boolean PRIMARY KEY DEFAULT true, number bigint NOT NULL);
            CREATE TABLE commits (number bigint PRIMARY KEY, at timestamptz NOT NULL DEFAULT now(), changes text NOT NULL);
            CREATE INDEX ON commits (at);
            CREATE TABLE tasks (
                id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, at timestamptz NOT NULL DEFAULT clock_timestamp(),
                origin text NOT NULL, topic text NOT NULL, detail text NOT NULL);
            CREATE TABLE claims (occasion text PRIMARY KEY, at timestamptz NOT NULL DEFAULT now());
            CREATE INDEX ON claims (at);
            CREATE TABLE servers (seat integer PRIMARY KEY, holder text, seen timestamptz NOT NULL DEFAULT '-infinity');
            CREATE TABLE settings (name text PRIMARY KEY, value text NOT NULL);
            CREATE TABLE files (key text COLLATE "C" PRIMARY KEY, content bytea NOT NULL);
            ALTER TABLE files ALTER content SET STORAGE EXTERNAL;
            CREATE TABLE runs (
                id bigint PRIMARY KEY, workflow text, cause text, status text, duration bigint, error text, bytes bigint);
            CREATE INDEX ON runs (workflow, id);
            CREATE INDEX ON runs (status, id);
            CREATE TABLE details (id bigint PRIMARY KEY, json text);
            CREATE TABLE totals (single boolean PRIMARY KEY DEFAULT true, runs bigint, bytes bigint);
            INSERT INTO soba_format VALUES (%d);
            INSERT INTO soba_schema VALUES (0, '{}');
            INSERT INTO head (number) VALUES (0);
            INSERT INTO totals (runs, bytes) VALUES (0, 0);
            INSERT INTO servers (seat) SELECT generate_series(0, %d)
            """.formatted(VERSION, Seat.COUNT - 1);

    private Layout() {}

    /** Of servers that start at the same moment, one makes the tables while the others wait. */
    static void prepare(Link link, String schema) {
        link.execute(new Sql("SELECT pg_advisory_xact_lock(")
                .value(("soba " + schema).hashCode())
                .add(")"));
        String encoding = link.query(new Sql("SHOW server_encoding"), row -> row.getString(1))
                .get(0);
        if (!encoding.equals("UTF8")) {
            throw Reason.INVALID_REQUEST.because(
                    "Its encoding is %s. Make a database with the encoding UTF8.".formatted(encoding));
        }
        List<String> present = link.query(
                new Sql(
                                "SELECT relname FROM pg_namespace AS home LEFT JOIN pg_class ON relnamespace = home.oid WHERE nspname = ")
                        .value(schema),
                row -> Objects.requireNonNullElse(row.getString(1), ""));
        if (present.contains("soba_format")) {
            checkVersion(
                    link.number(new Sql("SELECT version FROM ").name(schema).add(".soba_format")));
            return;
        }
        if (present.isEmpty()) {
            link.execute(new Sql("CREATE SCHEMA ").name(schema));
        } else if (!present.equals(List.of(""))) {
            throw Reason.INVALID_REQUEST.because(
                    "Its schema “%s” has tables that are not Soba's. Name another, by adding ?schema=NAME to the address."
                            .formatted(schema));
        }
        link.execute(TABLES);
    }

    private static void checkVersion(long version) {
        if (version > VERSION) {
            throw Reason.INVALID_REQUEST.because(
                    "It has format version %d and this Soba knows up to %d. Update Soba.".formatted(version, VERSION));
        }
    }
}
