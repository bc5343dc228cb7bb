package dev.soba.app.data;

import dev.soba.core.project.Project;
import java.nio.file.Path;

/** The local backend is what the others are held to. */
class LocalContractTest extends BackendContract {
    @Override
    void startService(Path scratch) throws Exception {
        has("live", "increments", "accessRules", "usualLimit");
        inWorkflow("""
                const author = await Noodl.Records.create('Author', {name: 'x'});
                await Noodl.Records.create('Item', {title: 'x', note: 'x', amount: 1, done: true, due: new Date(), author})""");
    }

    @Override
    Project connected(Project project) {
        return super.connected(declaredTables().toCache().storeIn(project));
    }
}
