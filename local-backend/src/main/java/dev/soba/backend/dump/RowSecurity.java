package dev.soba.backend.dump;

import dev.soba.backend.dump.SqlLayout.SqlTable;
import dev.soba.backend.records.Mode;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The access rules and ACLs as Supabase's row-level security. Where it cannot say the same, it allows less. */
record RowSecurity(SqlLayout layout, Mode mode) {
    private static final String HELPERS = """

-- Links each user to a Supabase account. Fill it in as people sign up there.
CREATE SCHEMA soba;
CREATE TABLE soba.accounts (
  account uuid PRIMARY KEY REFERENCES auth.users (id) ON DELETE CASCADE,
  user_id text NOT NULL UNIQUE REFERENCES %1$s ("objectId") ON DELETE CASCADE
);

CREATE FUNCTION soba.user_id() RETURNS text LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public AS $$
  SELECT coalesce((SELECT user_id FROM soba.accounts WHERE account = auth.uid()), auth.uid()::text)
$$;

-- The keys of rules and ACLs that mean the caller: everyone, the user, and the user's roles.
CREATE FUNCTION soba.audiences() RETURNS text[] LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public AS $$
  WITH RECURSIVE held (id) AS (
    SELECT owner FROM %3$s WHERE target = soba.user_id()
    UNION SELECT owner FROM %4$s JOIN held ON target = held.id
  )
  SELECT array_remove(ARRAY['*', soba.user_id()], NULL)
    || ARRAY(SELECT 'role:' || name FROM %2$s WHERE "objectId" IN (SELECT held.id FROM held))
$$;

CREATE FUNCTION soba.permits(acl jsonb, audiences text[], what text) RETURNS boolean LANGUAGE sql IMMUTABLE AS $$
  SELECT acl IS NULL OR EXISTS (SELECT FROM unnest(audiences) AS audience WHERE acl -> audience -> what = 'true')
$$;
GRANT USAGE ON SCHEMA soba TO anon, authenticated;
""";
    private static final String USER = "(SELECT soba.user_id())";
    private static final String AUDIENCES = "(SELECT soba.audiences())";
    private static final SqlDialect SQL = new Postgres();

    String statements() {
        SqlTable roles = layout.table(SystemTables.ROLE).orElseThrow();
        StringBuilder sql = new StringBuilder(HELPERS.formatted(
                layout.table(SystemTables.USER).orElseThrow().name(),
                roles.name(),
                roles.join("users"),
                roles.join("roles")));
        layout.tables().forEach(table -> protect(table, sql));
        return sql.toString();
    }

    private void protect(SqlTable table, StringBuilder sql) {
        String name = table.name();
        sql.append(enable(name));
        if (table.source().rules().isEmpty()) {
            sql.append("-- This table has no access rules in Soba. Check that these policies suit it.\n");
        }
        sql.append(policy(name, "SELECT USING", condition(table, Action.FIND)))
                .append(policy(name, "INSERT WITH CHECK", condition(table, Action.CREATE)))
                .append(policy(name, "UPDATE USING", condition(table, Action.UPDATE)))
                .append(policy(name, "DELETE USING", condition(table, Action.DELETE)));
        Set<String> hidden = hiddenFields(table.source());
        if (!hidden.isEmpty()) {
            sql.append(
                    "REVOKE SELECT ON %s FROM anon, authenticated;\nGRANT SELECT (%s) ON %1$s TO anon, authenticated;\n"
                            .formatted(
                                    name,
                                    table.list(table.stored().stream()
                                            .filter(column -> !hidden.contains(column.name()))
                                            .toList())));
        }
        for (Column relation : table.relations()) {
            String join = table.join(relation.name());
            sql.append(enable(join));
            if (!hidden.contains(relation.name())) {
                String owned = "owner IN (SELECT \"objectId\" FROM " + name;
                String changeable = owned + " WHERE " + condition(table, Action.UPDATE) + ")";
                sql.append(policy(join, "SELECT USING", owned + ")"))
                        .append(policy(join, "INSERT WITH CHECK", changeable))
                        .append(policy(join, "DELETE USING", changeable));
            }
        }
    }

    private static Set<String> hiddenFields(Table table) {
        Set<String> hidden = table.rules().stream()
                .flatMap(rules -> rules.protectedFields().values().stream())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(HashSet::new));
        if (table.name().equals(SystemTables.USER) && table.rules().isPresent()) {
            hidden.add(SystemTables.EMAIL);
        }
        return hidden;
    }

    private static String enable(String table) {
        return "\nALTER TABLE %s ENABLE ROW LEVEL SECURITY;\n".formatted(table);
    }

    private static String policy(String table, String command, String condition) {
        return "CREATE POLICY soba_%s ON %s FOR %s (%s);\n"
                .formatted(
                        command.substring(0, command.indexOf(' ')).toLowerCase(Locale.ROOT), table, command, condition);
    }

    private String condition(SqlTable table, Action action) {
        Table source = table.source();
        boolean ofUsers = source.name().equals(SystemTables.USER);
        String ownAccount = "\"objectId\" = " + USER;
        if (source.rules().isEmpty() && ofUsers) {
            return ownAccount;
        }
        // A table that is open only while prototyping must not be open to the whole internet.
        Rules unset = mode == Mode.PROTOTYPING && !source.name().equals(SystemTables.ROLE)
                ? Rules.allowing(Rules.LOGGED_IN, Action.values())
                : Rules.CLOSED;
        String granted = granted(table, source.rules().orElse(unset).grant(action));
        if (ofUsers && !action.reads()) {
            granted = "(%s) AND %s".formatted(granted, ownAccount);
        }
        return action == Action.CREATE
                ? granted
                : "(%s) AND soba.permits(\"ACL\", %s, '%s')"
                        .formatted(granted, AUDIENCES, action.reads() ? Acl.READ : Acl.WRITE);
    }

    private static String granted(SqlTable table, Rules.Grant grant) {
        List<String> ways = new ArrayList<>();
        for (String audience : grant.audiences()) {
            if (!audience.equals(Rules.LOGGED_IN)) {
                ways.add(
                        audience.equals(Rules.EVERYONE)
                                ? "true"
                                : "ARRAY[%s] <@ %s".formatted(SQL.text(audience), AUDIENCES));
            } else if (grant.ownerFields().isEmpty()) {
                ways.add(USER + " IS NOT NULL");
            }
        }
        for (String field : grant.ownerFields()) {
            String column = table.column(field);
            ways.add(
                    table.source().requireColumn(field).type() == ColumnType.ARRAY
                            ? "(%2$s IS NOT NULL AND (%1$s @> to_jsonb(%2$s) OR %1$s @> jsonb_build_array(jsonb_build_object('objectId', %2$s))))"
                                    .formatted(column, USER)
                            : column + " = " + USER);
        }
        return ways.isEmpty() ? "false" : String.join(" OR ", ways);
    }
}
