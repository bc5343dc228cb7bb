package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import java.util.Collection;
import java.util.Set;

/** A record's own access list: user ids, {@code role:<name>} and {@code *}, each with {@code read} and {@code write}. */
public final class Acl {
    public static final String READ = "read";
    public static final String WRITE = "write";

    private Acl() {}

    /** Refuses what is not an access list. Null, which restricts nobody, stays null. */
    public static JsonNode checked(JsonNode acl) {
        boolean valid = acl.isObject()
                && acl.valueStream()
                        .allMatch(rights -> rights.isObject()
                                && rights.propertyStream()
                                        .allMatch(right -> right.getValue().isBoolean()
                                                && Set.of(READ, WRITE).contains(right.getKey())));
        if (!valid && !acl.isNull()) {
            throw Reason.INVALID_ACL.because(
                    "An ACL must look like {\"<user id>\": {\"read\": true, \"write\": true}, \"*\": {\"read\": true}}.");
        }
        return acl;
    }

    public static boolean allows(JsonNode acl, Collection<String> audiences, String right) {
        return !acl.isObject()
                || audiences.stream()
                        .anyMatch(audience -> acl.path(audience).path(right).booleanValue());
    }

    /** A copy of the list, or a new one, in which the user may read and write. */
    public static ObjectNode withOwner(JsonNode acl, String userId) {
        ObjectNode copy = acl instanceof ObjectNode list ? list.deepCopy() : JsonNodeFactory.instance.objectNode();
        copy.putObject(userId).put(READ, true).put(WRITE, true);
        return copy;
    }
}
