package dev.soba.core.outside;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.BackendAddress;
import java.util.List;
import java.util.Optional;

/**
 * One entry of a project's {@code backends}. All that it holds is public, since exports carry it.
 *
 * @param id what nodes call it, which outlasts a change of name
 */
public record OutsideBackend(String id, ServiceKind kind, Fields fields) {
    /** What the names of admin secrets start with. */
    public static final String SECRETS = "admin/";

    private static final String AUTH = "auth";
    private static final String ENVIRONMENTS = "environments";

    public static OutsideBackend of(String id, ServiceKind kind, String url) {
        return new OutsideBackend(id, kind, Fields.EMPTY.with("type", kind.id()).with("url", url));
    }

    public String name() {
        return fields.text("name").orElse(kind.label());
    }

    /** With no slash at its end. */
    public String url() {
        return fields.text("url").orElse("").strip().replaceFirst("/+$", "");
    }

    public BackendAddress address() {
        return new BackendAddress(url(), options().text("appId").orElse(""), Optional.empty());
    }

    /** The {@code method}, and what that needs: {@code key}, {@code header}, {@code oauth} or {@code from}. */
    public Fields auth() {
        return fields.fields(AUTH);
    }

    public AuthMethod authMethod() {
        return AuthMethod.named(auth().text("method").orElse(""));
    }

    /** The key or token that the app sends. */
    public Optional<String> key() {
        return authMethod() == AuthMethod.NONE ? Optional.empty() : auth().text("key");
    }

    /** What only one kind of service has. */
    public Fields options() {
        return fields.fields("options");
    }

    public OutsideSchema schema() {
        return OutsideSchema.read(fields.get("schema"));
    }

    public OutsideBackend with(Fields changed) {
        return new OutsideBackend(id, kind, changed);
    }

    public OutsideBackend withSchema(OutsideSchema schema) {
        return with(fields.with("schema", schema.toJson()));
    }

    public OutsideBackend withOption(String name, String value) {
        return with(fields.withAt(List.of("options", name), value.isEmpty() ? Json.MISSING : Json.of(value)));
    }

    public boolean hasAddressFor(Environment environment) {
        return environment == Environment.DEVELOPMENT
                || fields.fields(ENVIRONMENTS)
                        .fields(environment.id())
                        .text("url")
                        .isPresent();
    }

    /** With the {@code url} and {@code key} of an environment in place of its own, as far as that has them. */
    public OutsideBackend in(Environment environment) {
        Fields given = fields.fields(ENVIRONMENTS).fields(environment.id());
        Fields placed = given.text("url").map(url -> fields.with("url", url)).orElse(fields);
        return with(given.text("key")
                .map(key -> placed.withAt(List.of(AUTH, "key"), Json.of(key)))
                .orElse(placed));
    }

    /** Where the secret store has its admin secret. It goes by the address, so no project can have it sent to another. */
    public String secretName() {
        return SECRETS + url().replaceFirst("(?i)^https?://", "");
    }
}
