package dev.soba.extension;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.extension.nodes.ExtensionNodes;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.page.AppBundler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
    /** At its start the worker stores its version, and shows it on the badge. */
    private static final String PROJECT = """
            {'rootNodeId':'root','targets':{'extension':{'version':'%1$s'}},'components':[
              {'name':'/Popup','graph':{'roots':[{'id':'root','type':'Group'}]}},
              {'name':'/Worker','metadata':{'extensionContext':'background'},'graph':{'roots':[
                {'id':'start','type':'Switch','parameters':{'onFromStart':true}},
                {'id':'store','type':'extension.StorageSet','parameters':{'key':'first','value':'%1$s'}},
                {'id':'badge','type':'extension.Badge','parameters':{'text':'%1$s'}}],
               'connections':[
                {'fromId':'start','fromProperty':'switchedToOn','toId':'store','toProperty':'set'},
                {'fromId':'start','fromProperty':'switchedToOn','toId':'badge','toProperty':'update'}]}}]}""";

    @TempDir
    Path project;

    @TempDir
    Path scratch;

    @Test
    void aNewVersionSetsItselfUpButRepeatsNoOneOffAction() throws IOException {
        try (LoadedExtension extension = new LoadedExtension(export("1"), scratch)) {
            Page first = extension.openPopup();
            first.waitForCondition(() -> "1".equals(stored(first)));
            Page manager = first.context().pages().get(0);
            manager.evaluate("chrome.developerPrivate.updateProfileConfiguration({inDeveloperMode: true})");

            export("2");
            manager.evaluate("id => chrome.developerPrivate.reload(id)", first.evaluate("chrome.runtime.id"));
            manager.waitForCondition(
                    () -> (Boolean)
                            manager.evaluate(
                                    "chrome.developerPrivate.getExtensionsInfo().then(all => all.some(one => one.version === '2' && one.state === 'ENABLED'))"));

            Page second = extension.openPopup();
            second.waitForCondition(() -> "2".equals(second.evaluate("chrome.action.getBadgeText({})")));
            assertThat(stored(second)).isEqualTo("1");
        }
    }

    private static Object stored(Page page) {
        return page.evaluate("chrome.storage.local.get('first').then(stored => stored.first)");
    }

    private Path export(String version) throws IOException {
        Catalogue catalogue = new Catalogue(Stream.concat(BuiltInNodes.all().stream(), ExtensionNodes.all().stream())
                .toList());
        Project source = ProjectCodec.decode(
                PROJECT.formatted(version).replace('\'', '"').getBytes(UTF_8));
        Path folder = scratch.resolve("export");
        BundleWriter.write(
                new ExtensionExporter(new AppBundler(catalogue), Browser.CHROME)
                        .bundle(source, new ProjectAssets(project)),
                folder,
                project);
        return folder;
    }
}
