package dev.soba.backend.schema;

/** What a table's rules can allow. */
public enum Action {
    GET("get", "read records of"),
    FIND("find", "list"),
    COUNT("count", "count"),
    CREATE("create", "add records to"),
    UPDATE("update", "change records of"),
    DELETE("delete", "delete records of"),
    ADD_FIELD("addField", "add fields to");

    private final String id;
    private final String verb;

    Action(String id, String verb) {
        this.id = id;
        this.verb = verb;
    }

    public String id() {
        return id;
    }

    /** Fits between “may” and “the table”. */
    public String verb() {
        return verb;
    }

    public boolean reads() {
        return this == GET || this == FIND || this == COUNT;
    }
}
