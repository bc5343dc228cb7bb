package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.soba.app.product.Product;
import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Sketch;
import dev.soba.extension.LoadedExtension;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.BundleWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void aContentScriptFollowsItThroughTheWorker(@TempDir Path scratch) throws Exception {
        Project project = connected(Sketch.project("""
                {rootNodeId: 'popup', components: {'/Main': {nodes: [{id: 'popup', type: 'Group'}]}, '/Guest': {nodes: [
                   {id: 'text', type: 'Text', parameters: {cssClassName: 'count'}},
                   {id: 'found', type: 'DbCollection2', parameters: {collectionName: 'Item', live: true, search: 'guest'}}],
                  wires: ['found.count > text.text']}},
                 targets: {extension: {contentScripts: [{component: '/Guest', matches: ['http://site.example/*']}]}}}"""));
        Exporter exporter =
                Product.create(new SobaHome(scratch.resolve("home"))).exporter(Target.EXTENSION);
        BundleWriter.write(exporter.bundle(project, new ProjectAssets(folder)), scratch.resolve("extension"), folder);

        try (LoadedExtension extension = new LoadedExtension(scratch.resolve("extension"), scratch)) {
            extension
                    .openPopup()
                    .context()
                    .route(
                            "http://site.example/**",
                            call -> call.fulfill(new Route.FulfillOptions()
                                    .setContentType("text/html")
                                    .setBody("<p>A site")));
            Page site = extension.visit("http://site.example/");
            for (int count = 1; count <= 2; count++) {
                inWorkflow("await Noodl.Records.create('Item', {title: 'for a guest'})");
                expect(site, ".count").hasText(String.valueOf(count));
            }
            assertThat(extension.errors()).isEmpty();
        }
    }

    @Test
    void aFieldThatItWouldDropIsRefused() throws IOException {
        assertThat(inApp("return Noodl.Records.create('Item', {titel: 'x'}).catch(error => error.message)"))
                .asString()
                .contains("“Item” has no field “titel”");
    }
}
