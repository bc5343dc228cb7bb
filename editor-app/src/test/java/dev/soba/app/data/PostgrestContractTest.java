package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.PostgresServer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PostgrestContractTest extends BackendContract {
    @Override
    void startService(Path scratch) throws Exception {
        Peers.program("POSTGREST");
        PostgresServer postgres = closing(new PostgresServer(scratch));
        String database = postgres.create("rest");
        postgres.run("rest", TABLES + """
                create role anon nologin;
                grant all on all tables in schema public to anon;
                create table "Message" (id serial primary key, body text);
                grant insert on "Message" to anon;
                grant all on all sequences in schema public to anon;
                create function twice(n integer) returns integer language sql as 'select 2 * n';
                """);
        discover(
                OutsideBackend.of(
                        "pg",
                        ServiceKind.SUPABASE,
                        closing(Peers.postgrest(scratch, database)).url()),
                Optional.empty());
    }

    @Test
    void aFunctionRunsAndATableThatCannotBeReadTakesRecords() throws IOException {
        assertThat(inApp("""
                const {body} = await Noodl.Records.create('Message', {body: 'Hello'});
                return [body, await Noodl.CloudFunctions.run('twice', {n: 21})].join()""")).isEqualTo("Hello,42");
    }

    @Test
    void equalKeysOfTwoTablesAreTwoRecordsAndABareKeyFindsOne() throws IOException {
        inApp("""
                await Noodl.Records.create('Author', {id: 7000, name: 'Ann'});
                await Noodl.Records.create('Item', {id: 7000, title: 'Tea', author: '7000'})""");
        Probe probe = openProbed(
                API
                        + ", {id: 'root', type: 'Group'}, {id: 'item', type: 'DbModel2', parameters: {collectionName: 'Item', modelId: '7000'}},"
                        + "{id: 'author', type: 'DbModel2', parameters: {collectionName: 'Author'}}",
                "probe.out-go > item.fetch",
                "item.prop-author > author.modelId",
                "item.fetched > author.fetch",
                "item.prop-createdAt > probe.in-made",
                "item.id > probe.in-id",
                "author.prop-name > probe.in-name");
        probe.until("window.probe");
        probe.signal("go");

        probe.await("name", "'Ann'");
        assertThat(probe.history("id")).containsOnly("Item:7000");
        probe.until("heard.made.at(-1) > '2020' && !('name' in Noodl.Objects['Item:7000'])");
    }
}
