package dev.soba.backend.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;

/** Sets the fields that every record has. What a client sends for them is ignored, so it can send a record back. */
public final class ManagedFields {
    public static final String ID = "objectId";

    private static final String CREATED_AT = "createdAt";
    private static final String UPDATED_AT = "updatedAt";
    static final List<String> NAMES = List.of(ID, CREATED_AT, UPDATED_AT);

    private static final String ID_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final int ID_LENGTH = 10;
    /** Always three decimals, so that times sort as text. */
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter();

    private final SecureRandom random = new SecureRandom();
    private final Clock clock;

    public ManagedFields(Clock clock) {
        this.clock = clock;
    }

    public ObjectNode forCreate(ObjectNode values) {
        String now = TIME.format(clock.instant());
        return userFields(values).put(ID, newId()).put(CREATED_AT, now).put(UPDATED_AT, now);
    }

    public ObjectNode forUpdate(ObjectNode values) {
        return userFields(values).put(UPDATED_AT, TIME.format(clock.instant()));
    }

    private static ObjectNode userFields(ObjectNode values) {
        ObjectNode copy = values.objectNode().setAll(values);
        return copy.remove(NAMES);
    }

    private String newId() {
        StringBuilder id = new StringBuilder(ID_LENGTH);
        random.ints(ID_LENGTH, 0, ID_ALPHABET.length()).forEach(index -> id.append(ID_ALPHABET.charAt(index)));
        return id.toString();
    }
}
