package dev.soba.app.schema;

import dev.soba.backend.schema.Rules;
import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Somebody whom access rules speak of. The key is as in the rules, with an owner as {@code userField:<field>}. */
record Audience(String key) {
    static final Audience EVERYONE = new Audience(Rules.EVERYONE);
    static final Audience LOGGED_IN = new Audience(Rules.LOGGED_IN);

    static Audience role(String name) {
        return new Audience(Rules.ROLE_PREFIX + name);
    }

    static Audience owner(String field) {
        return new Audience(Rules.OWNER_PREFIX + field);
    }

    static Audience ofHiddenFields(String key) {
        return key.equals(Rules.LOGGED_IN_READERS) ? LOGGED_IN : new Audience(key);
    }

    /** Those to whom a grant gives something. Next to an owner, being logged in is only a condition. */
    static List<Audience> of(Rules.Grant grant) {
        return Stream.concat(
                        grant.audiences().stream()
                                .map(Audience::new)
                                .filter(audience -> grant.ownerFields().isEmpty() || !audience.equals(LOGGED_IN)),
                        grant.ownerFields().stream().map(Audience::owner))
                .toList();
    }

    static Rules.Grant grantTo(List<Audience> audiences) {
        return new Rules.Grant(
                audiences.stream()
                        .filter(audience -> !audience.isOwner())
                        .map(Audience::key)
                        .toList(),
                audiences.stream().filter(Audience::isOwner).map(Audience::name).toList());
    }

    String keyOfHiddenFields() {
        return equals(LOGGED_IN) ? Rules.LOGGED_IN_READERS : key;
    }

    /** Whether this one includes all who are logged in, so that naming anybody beside it would mean nothing. */
    boolean isBroad() {
        return equals(EVERYONE) || equals(LOGGED_IN);
    }

    boolean isOwner() {
        return key.startsWith(Rules.OWNER_PREFIX);
    }

    boolean isRole() {
        return key.startsWith(Rules.ROLE_PREFIX);
    }

    String words() {
        if (isBroad()) {
            return equals(EVERYONE) ? "Everyone" : "Anyone who is logged in";
        }
        return (isOwner() ? "The user in “%s”" : isRole() ? "Members of “%s”" : "The user with the id %s")
                .formatted(name());
    }

    Ikon icon() {
        if (isBroad()) {
            return equals(EVERYONE) ? Feather.GLOBE : Feather.LOG_IN;
        }
        return isRole() ? Feather.SHIELD : Feather.USER;
    }

    private String name() {
        return key.substring(key.indexOf(':') + 1);
    }
}
