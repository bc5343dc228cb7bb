package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PocketBaseContractTest extends BackendContract {
    private static final String OPEN = "listRule: '', viewRule: '', createRule: '', updateRule: '', deleteRule: ''";

    @Override
    void startService(Path scratch) throws Exception {
        Peer server = closing(Peers.pocketBase(scratch));
        String authors = create(server, "Author", OPEN, "{name: 'name', type: 'text'}");
        create(server, "Item", OPEN, """
                {name: 'title', type: 'text'}, {name: 'note', type: 'text'}, {name: 'amount', type: 'number'}, {name: 'done', type: 'bool'},
                {name: 'due', type: 'date'}, {name: 'photo', type: 'file', options: {maxSelect: 1, maxSize: 1000}},
                {name: 'author', type: 'relation', options: {collectionId: '%1$s', maxSelect: 1}},
                {name: 'readers', type: 'relation', options: {collectionId: '%1$s'}}""".formatted(authors));
        create(server, "Private", "listRule: null", "{name: 'name', type: 'text'}");
        has("live", "increments", "blankText");
        traits().put("rows", 230);
        discover(
                OutsideBackend.of("pb", ServiceKind.POCKETBASE, server.url()),
                Optional.of(Peers.ADMIN_EMAIL + ":" + Peers.ADMIN_PASSWORD));
    }

    private static String create(Peer server, String name, String rules, String fields) throws Exception {
        return server.admin(
                        "POST",
                        "/api/collections",
                        json("{name: '%s', type: 'base', %s, schema: [%s]}".formatted(name, rules, fields)))
                .path("id")
                .asText();
    }

    @Test
    void usersAndFilesWork() throws IOException {
        checkAccounts("name");
        checkFiles();
    }

    @Test
    void onlyAWorkflowHasTheAdminsRights() throws Exception {
        assertThat(inWorkflow("return Noodl.Records.count('Private')").toString())
                .isEqualTo("0");
        assertThat(inApp("return Noodl.Records.count('Private').catch(error => error.message)"))
                .asString()
                .contains("Only admins");
    }

    @Test
    void recordsAreLinkedAndFoundThroughTheirRelation() throws IOException {
        assertThat(inApp("""
                const {Records} = Noodl;
                const item = await Records.create('Item', {title: 'shared'});
                const [a, b, c] = await Records.createMany('Author', [{name: 'A'}, {name: 'B'}, {name: 'C'}]);
                for (const one of [a, b, c]) await Records.addRelation({recordId: item.id, key: 'readers', targetRecordId: one.id});
                await Records.removeRelation({recordId: item.id, key: 'readers', targetRecordId: b.id});
                return (await Records.query('Author', {relatedTo: {id: item.id, key: 'readers'}}, {sort: ['name']})).map(one => one.name).join()""")).isEqualTo("A,C");
    }

    @Test
    void aFieldThatItWouldDropIsRefused() throws IOException {
        assertThat(inApp("return Noodl.Records.create('Item', {titel: 'x'}).catch(error => error.message)"))
                .asString()
                .contains("“Item” has no field “titel”");
    }
}
