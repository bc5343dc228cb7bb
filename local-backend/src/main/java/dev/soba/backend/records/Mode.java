package dev.soba.backend.records;

import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.util.List;
import java.util.Map;

/** How much a backend allows where nobody has set rules. */
public enum Mode {
    /** Such tables are open to all, and a write creates the table and fields that it needs. */
    PROTOTYPING,
    /** Such tables are closed, and only the admin's writes create anything. */
    PRODUCTION;

    /** Users and sessions are still kept apart by their ACLs. */
    private static final Rules OWN_ACCOUNT = new Rules(
            Map.of(
                    Action.CREATE, new Rules.Grant(List.of(Rules.EVERYONE), List.of()),
                    Action.GET, new Rules.Grant(List.of(Rules.LOGGED_IN), List.of()),
                    Action.UPDATE, new Rules.Grant(List.of(Rules.LOGGED_IN), List.of()),
                    Action.DELETE, new Rules.Grant(List.of(Rules.LOGGED_IN), List.of())),
            Map.of());

    private static final Rules OWN_SESSIONS =
            Rules.allowing(Rules.LOGGED_IN, Action.GET, Action.FIND, Action.COUNT, Action.DELETE);

    /** The rules that hold for a table. */
    public Rules rulesOf(Table table) {
        return table.rules().orElseGet(() -> switch (table.name()) {
            case SystemTables.SESSION -> OWN_SESSIONS;
            case SystemTables.USER -> this == PRODUCTION ? OWN_ACCOUNT : Rules.OPEN;
            default -> this == PRODUCTION ? Rules.CLOSED : Rules.OPEN;
        });
    }
}
