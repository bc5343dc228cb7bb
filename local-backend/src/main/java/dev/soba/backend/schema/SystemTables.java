package dev.soba.backend.schema;

import java.util.List;
import java.util.Set;

/** The tables that every backend has. Any other table whose name starts with “_” is out of every caller's reach. */
public final class SystemTables {
    public static final String USER = "_User";
    public static final String ROLE = "_Role";
    public static final String SESSION = "_Session";

    public static final String USERNAME = "username";
    public static final String EMAIL = "email";
    public static final String EMAIL_VERIFIED = "emailVerified";

    public static final List<Table> VISIBLE = List.of(
            Table.named(
                    USER,
                    Column.of(USERNAME, ColumnType.STRING).withUnique(true),
                    Column.of(EMAIL, ColumnType.STRING),
                    Column.of(EMAIL_VERIFIED, ColumnType.BOOLEAN)),
            Table.named(
                    ROLE,
                    Column.of("name", ColumnType.STRING).withRequired(true).withUnique(true),
                    Column.of("users", ColumnType.RELATION, USER),
                    Column.of("roles", ColumnType.RELATION, ROLE)),
            Table.named(
                    SESSION,
                    Column.of("user", ColumnType.POINTER, USER),
                    Column.of("expiresAt", ColumnType.DATE),
                    Column.of("createdWith", ColumnType.OBJECT)));

    /** What a user sends or gets that is never a column, so that no list can show it. */
    private static final Set<String> USER_SECRETS = Set.of("password", "sessionToken", "authData");

    private SystemTables() {}

    public static boolean isVisible(String table) {
        return table.equals(USER) || table.equals(ROLE) || table.equals(SESSION);
    }

    public static boolean isHidden(String table) {
        return table.startsWith("_") && !isVisible(table);
    }

    public static boolean isSecret(String table, String field) {
        return (table.equals(USER) || table.equals(SESSION)) && USER_SECRETS.contains(field);
    }

    /** Whether this is one of the fields that a system table comes with. */
    public static boolean needs(String table, String field) {
        return VISIBLE.stream()
                .anyMatch(system ->
                        system.name().equals(table) && system.column(field).isPresent());
    }
}
