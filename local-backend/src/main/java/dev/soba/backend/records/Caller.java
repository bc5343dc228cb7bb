package dev.soba.backend.records;

import dev.soba.backend.schema.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Who sent a request. */
public record Caller(boolean admin, Optional<User> user) {
    public static final Caller ADMIN = new Caller(true, Optional.empty());
    public static final Caller ANONYMOUS = new Caller(false, Optional.empty());

    /**
     * A logged-in user.
     *
     * @param roles the names of all roles that the user has, also through other roles
     */
    public record User(String id, String sessionId, List<String> roles) {}

    public boolean isUser(String id) {
        return user.filter(known -> known.id().equals(id)).isPresent();
    }

    /** The keys of ACLs and rules that mean this caller. */
    public List<String> audiences() {
        List<String> audiences = new ArrayList<>(List.of(Rules.EVERYONE));
        user.ifPresent(known -> {
            audiences.add(known.id());
            known.roles().forEach(role -> audiences.add(Rules.ROLE_PREFIX + role));
        });
        return audiences;
    }
}
