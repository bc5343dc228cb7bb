package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.backend.PostgresServer;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One graph, with nothing changed but the active backend. */
class SwitchingBackendsTest extends WithBackend {
    private static final String TO_DO = """
            {components: {
              '/Main': {nodes: [
                {id: 'root', type: 'Group', children: [
                  {id: 'title', type: 'net.noodl.controls.textinput'},
                  {id: 'add', type: 'net.noodl.controls.button', parameters: {label: 'Add'}},
                  {id: 'list', type: 'For Each', parameters: {template: '/Row'}}]},
                {id: 'new', type: 'NewDbModelProperties', parameters: {collectionName: 'Task', 'prop-done': false}},
                {id: 'open', type: 'DbCollection2', parameters: {collectionName: 'Task', visualSort: [{property: 'createdAt', order: 'descending'}],
                  visualFilter: {combinator: 'and', rules: [{property: 'done', operator: 'equal to', value: false}]}}}],
                wires: ['title.onTextChanged > new.prop-title', 'add.onClick > new.store', 'open.items > list.items']},
              '/Row': {nodes: [
                {id: 'row', type: 'Group', children: [
                  {id: 'name', type: 'Text', parameters: {cssClassName: 'task'}},
                  {id: 'finish', type: 'net.noodl.controls.button', parameters: {label: 'Finish'}},
                  {id: 'drop', type: 'net.noodl.controls.button', parameters: {label: 'Drop'}}]},
                {id: 'task', type: 'DbModel2', parameters: {collectionName: 'Task', idSource: 'foreach'}},
                {id: 'set', type: 'SetDbModelProperties', parameters: {collectionName: 'Task', idSource: 'foreach', 'prop-done': true}},
                {id: 'delete', type: 'DeleteDbModelProperties', parameters: {collectionName: 'Task', idSource: 'foreach'}}],
                wires: ['task.prop-title > name.text', 'finish.onClick > set.store', 'drop.onClick > delete.store']}},
             rootNodeId: 'root',
             metadata: {dbCollections: [{name: 'Task', schema: {properties: {title: {type: 'String'}, done: {type: 'Boolean'}}}}]}}""";

    @Test
    void aToDoAppWorksOnTheLocalBackendPocketBaseAndPostgrest(@TempDir Path scratch) throws Exception {
        Peers.program("POSTGREST");
        try (Peer pocketBase = Peers.pocketBase(scratch);
                PostgresServer postgres = new PostgresServer(scratch)) {
            pocketBase.admin("POST", "/api/collections", StandIn.parse("""
                    {name: 'Task', type: 'base', listRule: '', viewRule: '', createRule: '', updateRule: '', deleteRule: '',
                     schema: [{name: 'title', type: 'text'}, {name: 'done', type: 'bool'}]}"""));
            String database = postgres.create("tasks");
            postgres.run("tasks", """
                    create table "Task" (id bigint generated always as identity primary key, title text, done boolean, created_at timestamptz default now());
                    create role anon; grant all on "Task" to anon;""");
            try (Peer postgrest = Peers.postgrest(scratch, database)) {
                Project project = Sketch.project(TO_DO);
                OutsideBackends backends = OutsideBackends.of(project)
                        .with(discovered(
                                OutsideBackend.of("pb", ServiceKind.POCKETBASE, pocketBase.url()),
                                Optional.of(Peers.ADMIN_EMAIL + ":" + Peers.ADMIN_PASSWORD)))
                        .with(discovered(
                                OutsideBackend.of("pg", ServiceKind.SUPABASE, postgrest.url()), Optional.empty()));

                for (String active : List.of(OutsideBackends.OWN, "pb", "pg")) {
                    open(backends.withActive(active).storedIn(project));
                    keepAList();
                }

                assertThat(postgres.run("tasks", "select title, done from \"Task\" order by id"))
                        .isEqualTo("Tea, 100%|t\n日本|f");
                assertThat(pocketBase
                                .admin("GET", "/api/collections/Task/records", "")
                                .findValuesAsText("title"))
                        .containsExactly("Tea, 100%", "日本");
            }
        }
    }

    private static OutsideBackend discovered(OutsideBackend backend, Optional<String> secret) throws IOException {
        Discovery discovery = new Discovery(backend, secret);
        return discovery.detected().withSchema(discovery.schema());
    }

    private void keepAList() {
        for (String title : List.of("Tea, 100%", "Bo's", "日本")) {
            page.locator("input").fill(title);
            page.getByText("Add").click();
            expect(".task >> nth=0").hasText(title);
        }
        page.waitForResponse(
                answer -> answer.request().method().matches("PUT|PATCH"),
                () -> page.getByText("Finish").last().click());
        expect(".task").hasText(new String[] {"日本", "Bo's"});
        page.getByText("Drop").last().click();
        expect(".task").hasText(new String[] {"日本"});
        page.reload();
        expect(".task").hasText(new String[] {"日本"});
    }
}
