package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.PostgresServer;
import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ParseContractTest extends BackendContract {
    @Override
    void startService(Path scratch) throws Exception {
        Peers.program("PARSE_SERVER");
        String database = closing(new PostgresServer(scratch)).create("parse");
        Path cloud = Files.writeString(
                scratch.resolve("cloud.cjs"), "Parse.Cloud.define('twice', call => 2 * call.params.n)");
        Peer server = closing(Peers.parseServer(
                scratch,
                database,
                json("{liveQuery: {classNames: ['Item']}, startLiveQueryServer: true}")
                        .put("cloud", cloud.toString())));
        server.admin("POST", "/schemas/Author", json("{fields: {name: {type: 'String'}}}"));
        server.admin("POST", "/schemas/Item", json("""
                {fields: {title: {type: 'String'}, note: {type: 'String'}, amount: {type: 'Number'}, done: {type: 'Boolean'}, due: {type: 'Date'},
                  photo: {type: 'File'}, author: {type: 'Pointer', targetClass: 'Author'}, readers: {type: 'Relation', targetClass: 'Author'}}}"""));
        has("live", "increments", "accessRules");
        discover(
                OutsideBackend.of("parse", ServiceKind.PARSE, server.url()).withOption("appId", Peers.PARSE_APP_ID),
                Optional.of(Peers.PARSE_MASTER_KEY));
    }

    @Test
    void usersFilesAndFunctionsWork() throws IOException {
        checkAccounts("nickname");
        checkFiles();
        assertThat(inApp("return Noodl.CloudFunctions.run('twice', {n: 21})")).isEqualTo(42);
    }

    @Test
    void accessRulesAndRelationsAreItsOwn() throws Exception {
        assertThat(inApp("""
                const {Records} = Noodl;
                const item = await Records.create('Item', {title: 'shared'});
                const open = await Records.create('Author', {name: 'Open'});
                const hidden = await Records.create('Author', {name: 'Hidden'}, {acl: {'*': {write: true}}});
                for (const one of [open, hidden]) await Records.addRelation({recordId: item.id, key: 'readers', targetRecordId: one.id});
                return (await Records.query('Author', {relatedTo: {id: item.id, key: 'readers'}})).map(one => one.name).join()""")).isEqualTo("Open");
        assertThat(inWorkflow("return Noodl.Records.count('Author', {name: {equalTo: 'Hidden'}})")
                        .asInt())
                .isEqualTo(1);
    }
}
