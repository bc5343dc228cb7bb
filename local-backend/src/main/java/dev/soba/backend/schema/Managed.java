package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The fields that every record has. */
public final class Managed {
    public static final String ID = "objectId";
    public static final String CREATED_AT = "createdAt";
    public static final String UPDATED_AT = "updatedAt";
    public static final String ACL = "ACL";

    public static final List<Column> COLUMNS = List.of(
            Column.of(ID, ColumnType.STRING),
            Column.of(CREATED_AT, ColumnType.DATE),
            Column.of(UPDATED_AT, ColumnType.DATE),
            Column.of(ACL, ColumnType.OBJECT));

    private static final String ID_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int ID_LENGTH = 10;
    private static final long ID_COUNT = 839_299_365_868_340_224L; // 62 to the power of 10
    private static final SecureRandom RANDOM = new SecureRandom();

    private Managed() {}

    public static boolean includes(String field) {
        return field.equals(ID) || field.equals(CREATED_AT) || field.equals(UPDATED_AT) || field.equals(ACL);
    }

    public static String idOf(JsonNode record) {
        return record.path(ID).asText();
    }

    /** Ten letters and digits that cannot be guessed, as a rule may allow getting a record but not listing it. */
    public static String newId() {
        return idFor(RANDOM.nextLong(ID_COUNT));
    }

    /**
     * Makes about that many ids in ascending order, which an index takes much faster. Each is drawn from its own share
     * of all ids, so knowing some makes it no easier to hit on another. For one thread at a time.
     */
    public static Supplier<String> newIds(long count) {
        long share = ID_COUNT / Math.max(1, count);
        PrimitiveIterator.OfLong starts =
                LongStream.iterate(0, start -> (start + share) % ID_COUNT).iterator();
        ByteBuffer bytes = ByteBuffer.allocate(8192).limit(0);
        return () -> {
            if (!bytes.hasRemaining()) {
                RANDOM.nextBytes(bytes.clear().array());
            }
            return idFor(starts.nextLong() + Math.floorMod(bytes.getLong(), share));
        };
    }

    private static String idFor(long number) {
        char[] id = new char[ID_LENGTH];
        long rest = number;
        for (int place = ID_LENGTH - 1; place >= 0; place--, rest /= ID_ALPHABET.length()) {
            id[place] = ID_ALPHABET.charAt((int) (rest % ID_ALPHABET.length()));
        }
        return new String(id);
    }

    /** A record with only its id and times. */
    public static ObjectNode newRecord(String id, Instant now) {
        String time = Times.format(now);
        return JsonNodeFactory.instance
                .objectNode()
                .put(ID, id)
                .put(CREATED_AT, time)
                .put(UPDATED_AT, time);
    }
}
