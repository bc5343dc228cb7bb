package dev.soba.app.data;

import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DirectusContractTest extends BackendContract {
    private static final String KEY =
            "{field: 'id', type: 'integer', schema: {is_primary_key: true, has_auto_increment: true}}";

    @Override
    void startService(Path scratch) throws Exception {
        Peer server = closing(Peers.directus(scratch));
        server.admin(
                "POST",
                "/collections",
                json("{collection: 'Author', schema: {}, meta: {}, fields: [%s, {field: 'name', type: 'string'}]}"
                        .formatted(KEY)));
        server.admin("POST", "/collections", json("""
                {collection: 'Item', schema: {}, meta: {}, fields: [%s, {field: 'title', type: 'string'}, {field: 'note', type: 'text'},
                  {field: 'amount', type: 'float'}, {field: 'done', type: 'boolean', meta: {special: ['cast-boolean']}}, {field: 'due', type: 'timestamp', meta: {}},
                  {field: 'author', type: 'integer'}, {field: 'photo', type: 'uuid', meta: {special: ['file']}}]}""".formatted(KEY)));
        server.admin("POST", "/relations", json("{collection: 'Item', field: 'author', related_collection: 'Author'}"));
        server.admin(
                "POST",
                "/relations",
                json("{collection: 'Item', field: 'photo', related_collection: 'directus_files'}"));
        String everyone = server.admin("GET", "/policies?filter%5Badmin_access%5D%5B_eq%5D=false", "")
                .at("/data/0/id")
                .asText();
        server.admin(
                "POST",
                "/permissions",
                json("{policy: '%s', collection: 'directus_files', action: 'read', fields: ['*']}"
                        .formatted(everyone)));
        String role = server.admin("GET", "/roles", "").at("/data/0/id").asText();
        server.admin(
                "PATCH",
                "/settings",
                json(
                        "{public_registration: true, public_registration_verify_email: false, public_registration_role: '%s'}"
                                .formatted(role)));
        has("live");
        OutsideBackend service = OutsideBackend.of("cms", ServiceKind.DIRECTUS, server.url());
        discover(
                service.with(service.fields()
                        .with("auth", json("{method: 'static-token', key: '%s'}".formatted(Peers.DIRECTUS_TOKEN)))),
                Optional.of(Peers.DIRECTUS_TOKEN));
    }

    @Test
    void usersAndFilesWork() throws IOException {
        checkAccounts("first_name");
        checkFiles();
    }
}
